import { readFileSync, statSync } from 'node:fs';
import { parse } from 'node:path';
import type { ImportedDocument } from '../interchange/imported';
import { readFile } from '../interchange/read-file';
import { Refusal } from '../model/finding';
import type { Job } from '../model/job';
import { refuseOversize } from '../model/limits';

const CAUSES: Record<string, string> = {
  ENOENT: 'There is no such file.',
  EISDIR: 'It is a folder.',
  EACCES: 'Permission was denied.',
};

export async function readDocuments(path: string, { today, settings }: Job): Promise<ImportedDocument[]> {
  try {
    refuseOversize(statSync(path).size);
    const options = { today, referenceMethod: settings.referenceMethod, fallbackReference: parse(path).name };
    return (await readFile(readFileSync(path), options)).documents;
  } catch (cause) {
    const { code, message } = cause as NodeJS.ErrnoException;
    if (cause instanceof Refusal || code) throw new Refusal(`${path}: ${CAUSES[code ?? ''] ?? message}`);
    throw cause;
  }
}
