import type { SourceLine } from '../award';
import { loose } from '../search';
import { ROW_HEADING, rowIn, type Row } from './rows';

/** One CLIN's part of Section B. */
export interface Entry {
  row: Row;
  /** The item's description, which stands once above all its CLINs. It starts at the stock number. */
  description: SourceLine[];
  /** The lines below the row. */
  terms: SourceLine[];
}

export const MATERIAL = loose(/^NSN\/MATERIAL: (.*)/);
export const SUPPLIES = loose(/^SUPPLIES\/SERVICES: (.*)/);
const ITEM_DESCRIPTION = loose(/^ITEM DESCRIPTION/);
const END = loose(/^(\* \* \* \*|GOVT USE$|SECTION [A-M] -)/);

/** Parts the text into CLINs. `unread` are lines that stand where a row should, and fit no layout. */
export function splitEntries(body: SourceLine[]): { entries: Entry[]; unread: SourceLine[] } {
  const entries: Entry[] = [];
  const unread: SourceLine[] = [];
  let description: SourceLine[] = [];
  let open: SourceLine[] | undefined;
  let sinceHeading = Infinity;
  body.forEach((line, i) => {
    const row = rowIn(line);
    // A request for quotation heads its item with the caption that an award puts below the row.
    const startsItem =
      SUPPLIES.test(line.text) ||
      (MATERIAL.test(line.text) && ITEM_DESCRIPTION.test(body[i + 1]?.text ?? ''));
    sinceHeading++;
    if (row) {
      entries.push({ row, description, terms: (open = []) });
      sinceHeading = Infinity;
    } else if (startsItem) open = description = [line];
    else if (ROW_HEADING.test(line.text)) [open, sinceHeading] = [undefined, 0];
    else if (END.test(line.text)) open = undefined;
    else if (sinceHeading <= 3 && /^\d{4}/.test(line.text)) {
      unread.push(line);
      sinceHeading = Infinity;
    } else open?.push(line);
  });
  return { entries, unread };
}
