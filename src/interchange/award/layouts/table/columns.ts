import { groupedBy } from '../../../../model/values/groups';
import { narrowed, partedAt, type Cell, type CellRow } from '../../cells';
import type { Found } from '../../search';
import { CLIN, foundAt } from '../schedule';

/** In points: a value may start this far left of its column's heading. */
const SLACK = 10;

const ONLY_CLIN = new RegExp(`^(?:Option Line Item |Option )?(${CLIN})$`);
const LEADING_CLIN = new RegExp(`^(${CLIN})(?: (.*))?$`);
const OPTION_WORDS = /^(Option|Line|Item| )+$/;

/** A row of a table: its line number, if it stands on this row, and its other cells by column. */
export interface TableRow {
  row: CellRow;
  clin?: Found;
  isOption?: boolean;
  columns: CellRow[][];
}

/** Text that was copied from a PDF has each line at the margin. */
export const hasColumns = (heading: CellRow | undefined): boolean => (heading?.cells.length ?? 0) > 2;

function unpositioned(rows: CellRow[], count: number): TableRow[] {
  return rows.map((row, i) => {
    const [, clin, rest] = LEADING_CLIN.exec(row.text) ?? [];
    // A service code, a year and a house number look like a line number.
    const isValue = /(:|\bCode|\b\d\d [A-Z][a-z]{2})$/.test(rows[i - 1]?.text ?? '');
    const isClin = !!clin && !isValue && (!rest || /^(?!20[1-9]\d$)\d0[0-4]/.test(clin));
    const text = isClin ? rest : row.text;
    const own = text ? [{ ...row, text }] : [];
    return {
      row,
      clin: isClin ? foundAt(row, clin) : undefined,
      isOption: isClin && /^Option Line( Item)?$/.test(rows[i - 1]?.text ?? ''),
      columns: Array.from({ length: count }, () => own),
    };
  });
}

/** Where each column starts on a page. Text may indent each page differently, so the words that start a column outrank the heading. */
function edgesOn(rows: CellRow[], edges: number[], landmarks: RegExp[]): number[] {
  const cells = rows.flatMap((row) => row.cells);
  const found = landmarks.map((landmark) =>
    Math.min(...cells.filter(({ text }) => landmark.test(text)).map(({ x }) => x)),
  );
  let shift = 0;
  return edges.map((edge, i) => {
    if ((found[i] ?? Infinity) < Infinity) shift = (found[i] ?? 0) - edge;
    return edge + shift;
  });
}

/** Sorts cells into the columns that start at `edges`, each with its landmark. The line numbers stand left of the first. */
export function inColumns(rows: CellRow[], edges: number[] | undefined, landmarks: RegExp[]): TableRow[] {
  if (!edges) return unpositioned(rows, landmarks.length);
  const byPage = new Map(
    groupedBy(rows, ({ page }) => String(page)).map((own) => [own[0].page, edgesOn(own, edges, landmarks)]),
  );
  return rows.map((row) => {
    const columnOf = ({ x }: Cell): number =>
      (byPage.get(row.page) ?? edges).findLastIndex((edge) => x >= edge - SLACK);
    const margin = row.cells.filter((cell) => columnOf(cell) < 0);
    const number = margin.find(({ text }) => ONLY_CLIN.test(text));
    const option = margin.find(({ text }) => OPTION_WORDS.test(text));
    const others = row.cells.filter((cell) => cell !== number && cell !== option);
    return {
      row,
      clin: number && foundAt(row, ONLY_CLIN.exec(number.text)?.[1]),
      isOption: margin.some(
        ({ text }) => /^Option\b/.test(text) && (ONLY_CLIN.test(text) || OPTION_WORDS.test(text)),
      ),
      columns: edges.map((_, i) =>
        narrowed(
          row,
          others.filter((cell) => Math.max(0, columnOf(cell)) === i),
        ),
      ),
    };
  });
}

export const column = (rows: TableRow[], index: number): CellRow[] =>
  rows.flatMap(({ columns }) => columns[index] ?? []);

/** Parts a table before each row that starts a block. A line number that stands just above goes with it. */
export function blocksOf(
  rows: TableRow[],
  isStart: (row: TableRow) => boolean,
): [TableRow[], ...TableRow[][]] {
  const starts = rows.map(isStart);
  const leads = (i: number): boolean =>
    !!starts[i + 1] && !!rows[i]?.clin && !rows[i].columns.some(({ length }) => length) && !rows[i + 1]?.clin;
  return partedAt(rows, (_, i) => leads(i) || (!!starts[i] && !leads(i - 1)));
}
