import { readFileSync, statSync } from 'node:fs';
import { parse } from 'node:path';
import type { ImportedDocument } from '../interchange/imported';
import { readFile } from '../interchange/read-file';
import { columnsText } from '../interchange/table/column';
import { Refusal, notice, worstFirst } from '../model/finding';
import type { Job } from '../model/job';
import { refuseOversize } from '../model/limits';
import { quoted } from '../model/values/text';
import { withRepeats } from '../outputs/import-findings';
import type { Flags } from './arguments';
import { withSettings, withShelfDate } from './completing';
import { printable } from './report';

const CAUSES: Record<string, string> = {
  ENOENT: 'There is no such file.',
  EISDIR: 'It is a folder.',
  EACCES: 'Permission was denied.',
};

export async function readDocuments(
  path: string,
  { today, settings }: Job,
  flags: Flags,
): Promise<ImportedDocument[]> {
  try {
    refuseOversize(statSync(path).size);
    const options = {
      today,
      referenceMethod: settings.referenceMethod,
      shipmentPrefix: settings.shipmentPrefix,
      fallbackReference: parse(path).name,
    };
    const { documents, columns, awards, isUidList } = await readFile(readFileSync(path), options);
    if (columns) documents[0]?.findings.unshift(notice('', printable(columnsText(columns.settled))));
    if (documents.length)
      return withRepeats(
        isUidList
          ? documents
          : withShelfDate(withSettings(documents, settings), String(flags['shelf-date'] ?? '')),
      );
    if (awards?.[0]) throw new Refusal(worstFirst(awards[0].findings)[0]?.message);
    const headings = printable(columns?.headings.slice(0, 8).map(quoted).join(', ') ?? '');
    throw new Refusal(
      `This seems to be a table, but none of its headings (${headings}) says what is shipped. Use headings such as CLIN, Part # and Qty, or map the columns in the app.`,
    );
  } catch (cause) {
    const { code, message } = cause as NodeJS.ErrnoException;
    if (cause instanceof Refusal || code) throw new Refusal(`${path}: ${CAUSES[code ?? ''] ?? message}`);
    throw cause;
  }
}
