import { CAP_HEIGHT } from '../drawing/font';
import { between, frame, verticalRule, type Box, type Mark } from '../drawing/page';
import { flowed, sizeForOneLine, textLine, wrapped, type Style } from '../drawing/text';
import type { Overflow, Sheet } from './sheet';

export interface Column {
  heading: string;
  left: number;
  right: number;
  align?: Style['align'];
}

interface Cell {
  column: Column;
  text: string;
  style: Style;
}

/** One printed line of a form's body. */
export type FormRow = Cell[];

/** Rows that belong together, such as a line item's. */
export interface Group<Owner = unknown> {
  rows: FormRow[];
  startsPage?: boolean;
  owner?: Owner;
}

export const ROW_HEIGHT = 9.6;
const TEXT: Style = { size: 8 };
const LEAST_SIZE = 5.5;
const PADDING = 3;

const roomIn = ({ left, right }: Column): number => right - left - 2 * PADDING;

/** Text as lines of a column. One word, such as a UII or an amount, shrinks before it is broken. */
function cellLines(column: Column, text: string, bold?: boolean): Cell[] {
  const style = { ...TEXT, bold, align: column.align };
  const longest = text.split(' ').reduce((a, b) => (b.length > a.length ? b : a));
  const size = sizeForOneLine(longest, roomIn(column), style, LEAST_SIZE) ?? LEAST_SIZE;
  return wrapped(text, roomIn(column), { ...style, size }).map((line) => ({
    column,
    text: line,
    style: { ...style, size },
  }));
}

/** Sets texts side by side in their columns, on as many rows as the longest needs. */
export function rowsOf(entries: [Column, string | string[]][], bold?: boolean): FormRow[] {
  const rows: FormRow[] = [];
  for (const [column, texts] of entries) {
    [texts]
      .flat()
      .flatMap((text) => cellLines(column, text, bold))
      .forEach((cell, i) => (rows[i] ??= []).push(cell));
  }
  return rows;
}

/** A caption and a list after it, with no entry split between lines. */
export function listLines(column: Column, caption: string, entries: string[]): string[] {
  const pieces = entries.map((entry, i) => (i < entries.length - 1 ? `${entry},` : entry));
  return entries.length ? flowed([caption, ...pieces], ' ', roomIn(column), TEXT) : [];
}

export const overflowGroups = <Owner>(column: Column, overflows: Overflow[]): Group<Owner>[] =>
  overflows.map(({ name, lines }) => ({
    rows: [...rowsOf([[column, `${name}:`]], true), ...rowsOf([[column, lines]])],
  }));

export interface BodyPage<Owner = unknown> {
  rows: FormRow[];
  /** The owners of the groups that start on this page. */
  owners: Owner[];
}

/** Breaks groups into pages, with a blank row between them. A short group stays whole. */
export function paginate<Owner>(
  groups: Group<Owner>[],
  firstCapacity: number,
  laterCapacity: number,
): BodyPage<Owner>[] {
  let page: BodyPage<Owner> = { rows: [], owners: [] };
  const pages = [page];
  const room = (): number => (pages.length > 1 ? laterCapacity : firstCapacity) - page.rows.length;
  const turn = (): void => void pages.push((page = { rows: [], owners: [] }));

  for (const { rows, startsPage, owner } of groups.filter((group) => group.rows.length)) {
    const needed = rows.length <= 6 ? rows.length : 3;
    if (page.rows.length && (startsPage || room() < needed + 1)) turn();
    if (page.rows.length) page.rows.push([]);
    if (owner) page.owners.push(owner);
    for (const row of rows) {
      if (!room()) turn();
      page.rows.push(row);
    }
  }
  return pages;
}

export const capacityOf = (body: Box): number => Math.floor((body.height - 3) / ROW_HEIGHT);

export const rowMarks = (rows: FormRow[], top: number): Mark[] =>
  rows.flatMap((row, i) =>
    row
      .filter(({ text }) => text)
      .map(({ column, text, style }) =>
        textLine(
          text,
          column.left + PADDING,
          top + 3 + TEXT.size * CAP_HEIGHT + i * ROW_HEIGHT,
          style,
          roomIn(column),
        ),
      ),
  );

/** Column headings from `top` down to the body, and the body's rules. */
export function drawColumns(sheet: Sheet, columns: Column[], top: number, body: Box, style?: Style): void {
  for (const { heading, left, right } of columns) {
    const box = between(left, top, right, body.y);
    sheet.add(...frame(box), verticalRule(left, body.y, body.y + body.height));
    sheet.heading(heading, box, style);
  }
  sheet.add(...frame(body));
}
