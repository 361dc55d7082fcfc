// Lines with their columns, whether they come from a PDF or from text that keeps them by spaces, tabs or bars.
import type { SourceLine } from './award';
import { CUT, PAGE_HEAD, plainLine, type AwardText, type GivenLine } from './pages';
import { phrasesIn } from './runs';
import { PIID } from './search';

export interface Cell {
  text: string;
  x: number;
  width: number;
}

export interface CellRow extends SourceLine {
  cells: Cell[];
  /** The distance from the row above, in lines. It is infinite at the top of a page. */
  gap: number;
}

/** In points, so that text and PDF share their tolerances. */
const CHARACTER_WIDTH = 4;
const CELL_WIDTH = 200;
const LINE_SPACING = 1.1;
/** In characters. A longer row is cut into pieces, to keep pattern searches quick. */
const LONGEST_ROW = 4000;

export function cellsOf({ text, runs }: GivenLine): Cell[] {
  const cells = runs
    ? phrasesIn(runs)
    : /^\s*\||\t/.test(text)
      ? text.split(/[|\t]/).map((own, i) => ({ text: own, x: i * CELL_WIDTH, width: own.length }))
      : [...text.matchAll(/\S+(?: \S+)*/g)].map(({ 0: own, index }) => ({
          text: own,
          x: index * CHARACTER_WIDTH,
          width: own.length * CHARACTER_WIDTH,
        }));
  return cells
    .map(({ text: own, x, width }) => ({ text: plainLine(own), x, width }))
    .filter((cell) => cell.text);
}

/** Where a character of a cell stands. */
export const xAt = ({ text, x, width }: Cell, index: number): number => x + (width * index) / text.length;

/** Where a row has these words. */
export function xOf({ cells }: CellRow, pattern: RegExp): number | undefined {
  const cell = cells.find(({ text }) => pattern.test(text));
  return cell && xAt(cell, cell.text.search(pattern));
}

/** The row with only some of its cells. Nothing when none is left. */
export function narrowed(row: CellRow, cells: Cell[]): CellRow[] {
  return cells[0] ? [{ ...row, cells, x: cells[0].x, text: cells.map(({ text }) => text).join(' ') }] : [];
}

/** What the services print at the head of every page. */
const FURNITURE = new RegExp(
  `^(?:(?:${[
    'CONTINUATION SHEET',
    'REFERENCE NO\\. OF DOCUMENT BEING CONTINUED',
    'PIIN/SIIN',
    'MOD/AMD(?: \\w{2,6})?',
    'REPRINT',
    'PAGE OF',
    `${PIID}[\\w/-]{0,14}(?: \\d{1,4} \\d{1,4} PAGES)?`,
    'PAGE \\d{1,4} OF \\d{1,4}(?: PAGES)?',
  ].join('|')}) ?){1,5}$|^NAME OF OFFEROR OR CONTRACTOR`,
  'i',
);
/** How many rows a page's heading takes. */
const HEAD_ROWS = 6;

/** The continuation sheets, without their headings and rules. */
export function sheetRows({ sheets }: AwardText): CellRow[] {
  const all = sheets.flatMap((line) => {
    const { page, y, runs } = line;
    const cells = cellsOf(line)
      .map((cell) => ({
        ...cell,
        text: cell.text
          .replace(/\$? ?_{2,}|^-{4,}$/g, ' ')
          .replace(/ +/g, ' ')
          .trim(),
      }))
      .filter(({ text }) => text);
    const height = runs ? (runs[0]?.size || 1) * LINE_SPACING : 1;
    return narrowed({ page, y, text: '', cells, gap: 0 }, cells).map((row) => ({ row, height }));
  });
  const nearHead = new Set<number>();
  all.forEach(({ row }, i) => {
    if (row.page !== all[i - 1]?.row.page || PAGE_HEAD.test(row.text) || /BEING CONTINUED/i.test(row.text))
      for (let near = i - 2; near < i + HEAD_ROWS; near++) nearHead.add(near);
  });
  const kept = all.filter(({ row }, i) => !nearHead.has(i) || !FURNITURE.test(row.text));
  return kept.flatMap(({ row, height }, i) => {
    const above = kept[i - 1]?.row;
    const gap = above?.page === row.page ? ((row.y ?? 0) - (above.y ?? 0)) / height : Infinity;
    const pieces = row.text.length > LONGEST_ROW ? (row.text.match(/.{1,400}/g) ?? []) : undefined;
    return (
      pieces?.map((text) => ({ ...row, text, cells: [{ text, x: 0, width: 0 }], gap })) ?? { ...row, gap }
    );
  });
}

export const isCut = ({ text }: SourceLine): boolean => text === CUT;

/** The rows from the first that matches `start`, up to the next that matches `end`. */
export function section<Line extends SourceLine>(rows: Line[], start: RegExp, end: RegExp): Line[] {
  const from = rows.findIndex(({ text }) => start.test(text));
  const rest = from < 0 ? [] : rows.slice(from);
  const to = rest.findIndex(({ text }, i) => i > 0 && end.test(text));
  return to < 0 ? rest : rest.slice(0, to);
}

/** Parts the rows before each one that starts a part. The first part is what comes before them all. */
export function partedAt<Line>(
  rows: Line[],
  isStart: (row: Line, i: number) => boolean,
): [Line[], ...Line[][]] {
  const parts: [Line[], ...Line[][]] = [[]];
  rows.forEach((row, i) => {
    if (isStart(row, i)) parts.push([]);
    parts.at(-1)?.push(row);
  });
  return parts;
}
