import { isCut, partedAt, type CellRow } from '../cells';
import { CUT } from '../pages';
import type { Found } from '../search';
import { CLIN } from './schedule';

// ITIMP and PADDS print their schedule on continuation sheets, each under the same heading.
const LATER_SECTION = /^(PART I+V? - |SECTION [C-M]\b(?! [a-z]))/;

/** The rows under the heading, on each page that has it. `CUT` stands where pages are missing. */
export function scheduleSheets(rows: CellRow[], heading: RegExp): CellRow[] {
  let page: number | undefined;
  return rows.filter((row) => {
    if (heading.test(row.text)) page = row.page;
    else if (LATER_SECTION.test(row.text)) page = undefined;
    else return row.page === page || isCut(row);
    return false;
  });
}

const NUMBERED = new RegExp(`^(${CLIN})(?: (.*))?$`);

/** A line's number stands at the margin, left of all its text. With no columns, it must follow the one before. */
function startsItem(rows: CellRow[]): (row: CellRow) => boolean {
  const indents = new Map<number, number>();
  for (const { page, text, x = 0 } of rows)
    if (!NUMBERED.test(text) && text !== CUT) indents.set(page, Math.min(x, indents.get(page) ?? x));
  let last = '';
  return ({ page, text, x = 0 }) => {
    const clin = NUMBERED.exec(text)?.[1] ?? '';
    const indent = indents.get(page) ?? Infinity;
    const step = parseInt(clin) - (parseInt(last) || 0);
    const follows =
      clin > last && (step <= 1 || /^(\d00\d|\d{4}[A-Z]{2}|99\d\d)$/.test(clin) || / NSN /.test(text));
    const isStart = !!clin && (indent ? x < indent : follows);
    if (isStart) last = clin;
    return isStart;
  };
}

export interface ItemRows {
  clin: Found;
  /** Its text, from what follows the number on its own row. */
  lines: CellRow[];
}

/** Parts the sheets into items. `outside` is what comes before the first, or after missing pages. */
export function itemsOnSheets(rows: CellRow[]): { items: ItemRows[]; outside: CellRow[] } {
  const isItem = startsItem(rows);
  const [outside, ...parts] = partedAt(rows, (row) => isCut(row) || isItem(row));
  const items: ItemRows[] = [];
  for (const [first, ...rest] of parts as [CellRow, ...CellRow[]][]) {
    const [, clin, text] = NUMBERED.exec(first.text) ?? [];
    if (!clin) outside.push(...rest);
    else
      items.push({
        clin: { value: clin, groups: [], source: first },
        lines: text ? [{ ...first, text }, ...rest] : rest,
      });
  }
  return { items, outside };
}
