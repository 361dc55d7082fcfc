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
  /** What leads up to the row outside the description, and what follows the Government's own table. */
  around: SourceLine[];
}

export const MATERIAL = loose(/^NSN\/MATERIAL: (.*)/);
export const SUPPLIES = loose(/^SUPPLIES\/SERVICES: (.*)/);
const ITEM_DESCRIPTION = loose(/^ITEM DESCRIPTION/);
const GOVERNMENT_TABLE = loose(/^GOVT USE$/);
const END_OF_ITEM = loose(/^\* \* \* \*/);
const TEST_TITLE = /FIRST ?ARTICLE|LOT ?TEST/i;
const OTHER_SECTION = loose(/^SECTION [A-M] -/);

/** Parts the text into CLINs. `unread` are lines that stand where a row should, and fit no layout. */
export function splitEntries(body: SourceLine[]): { entries: Entry[]; unread: SourceLine[] } {
  const entries: Entry[] = [];
  const unread: SourceLine[] = [];
  let description: SourceLine[] = [];
  let open: SourceLine[] | undefined;
  let lead: SourceLine[] = [];
  let sinceHeading = Infinity;
  body.forEach((line, i) => {
    const row = rowIn(line);
    // A request for quotation heads its item with the caption that an award puts below the row.
    const startsItem =
      SUPPLIES.test(line.text) ||
      (MATERIAL.test(line.text) && body.slice(i + 1, i + 3).some(({ text }) => ITEM_DESCRIPTION.test(text)));
    sinceHeading++;
    if (row) {
      entries.push({ row, description, terms: (open = []), around: lead });
      lead = [];
      sinceHeading = Infinity;
    } else if (startsItem) open = description = [line];
    else if (ROW_HEADING.test(line.text)) {
      // A test is named just above its row, with nothing to end the item before it.
      if (open && open === entries.at(-1)?.terms && TEST_TITLE.test(open.at(-1)?.text ?? ''))
        lead.push(...open.splice(-1));
      open = lead;
      sinceHeading = 0;
    } else if (GOVERNMENT_TABLE.test(line.text)) open = entries.at(-1)?.around;
    // Stars also part the clauses that come before the first item.
    else if (END_OF_ITEM.test(line.text)) open = entries.length ? (lead = []) : undefined;
    else if (OTHER_SECTION.test(line.text)) {
      open = undefined;
      lead = [];
    } else if (sinceHeading <= 3 && /^\d{4}/.test(line.text)) {
      unread.push(line);
      open = undefined;
      sinceHeading = Infinity;
    } else open?.push(line);
  });
  return { entries, unread };
}
