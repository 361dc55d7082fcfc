import { Refusal, notice, warning, type Finding } from '../../../model/finding';
import { quoted } from '../../../model/values/text';
import { notReadable } from '../../decode';
import type { ImportOptions } from '../../imported';
import { gridScore } from '../headings';
import { readTable, type ReadTable } from '../read';
import { isTypedRows } from '../typed-rows';
import { uidListOf } from '../uid-list';
import { markupKind } from './detect';
import { readWorkbook, type Sheet } from './sheets';
import { pageOfArchive } from './web-page';

const scoreOf = ({ grid }: Sheet): number =>
  Math.max(gridScore(grid), isTypedRows(grid) || uidListOf(grid) ? 2 : 0);

/** A table in sight comes before any that is hidden. */
function rankOf(sheet: Sheet): number {
  const score = scoreOf(sheet);
  if (!sheet.grid.rows.length) return -2;
  if (sheet.isHidden) return score > 1 ? score : -1;
  return score > 1 ? 1000 + score : score;
}

function sheetFindings(sheet: Sheet, others: Sheet[]): Finding[] {
  const findings = [...sheet.findings];
  if (sheet.isHidden)
    findings.unshift(
      warning(
        '',
        `The sheet ${quoted(sheet.name)} is hidden, but was read since no other has a table. Check that it is the right one.`,
      ),
    );
  if (!others.length) return findings;
  const unread = others.map(
    ({ name, isHidden, isDamaged }) =>
      quoted(name) + (isDamaged ? ' (damaged)' : isHidden ? ' (hidden)' : ''),
  );
  const report = others.some((other) => other.isDamaged || scoreOf(other) > 1) ? warning : notice;
  return [
    report(
      '',
      `Only the sheet ${quoted(sheet.name)} was read, and not ${unread.join(', ')}. To import another, copy its cells and paste them in.`,
    ),
    ...findings,
  ];
}

/** Reads the sheet that is most like a table of line items. */
export async function readSpreadsheet(
  file: Uint8Array | string,
  options: ImportOptions,
): Promise<ReadTable & { sourceText: (line: number) => string }> {
  const source = typeof file === 'string' && markupKind(file) === 'mhtml' ? await pageOfArchive(file) : file;
  const [sheet, ...others] = readWorkbook(source).sort((a, b) => rankOf(b) - rankOf(a));
  if (!sheet) throw new Refusal('This workbook is empty.');
  try {
    const table = readTable(sheet.grid, options);
    if (!table)
      throw notReadable(
        `${typeof source === 'string' ? 'a web page or ' : ''}a workbook with no table of line items`,
      );
    table.documents[0]?.findings.unshift(...sheetFindings(sheet, others));
    const rows = new Map(sheet.grid.rows.map(({ line, cells }) => [line, cells]));
    return { ...table, sourceText: (line) => rows.get(line)?.join(' | ') ?? '' };
  } catch (cause) {
    // What is hidden may be why there is nothing to read.
    const [first] = sheet.findings;
    throw cause instanceof Refusal && first ? new Refusal(`${cause.message} ${first.message}`) : cause;
  }
}
