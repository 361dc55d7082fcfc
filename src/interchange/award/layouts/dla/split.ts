import type { SourceLine } from '../../award';
import { CUT, OTHER_SECTION } from '../../pages';
import { loose } from '../../search';
import { ROW_HEADING, rowIn, type ItemRow } from './rows';

/** One CLIN's part of Section B. */
export interface Entry {
  row: ItemRow;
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
const OF_ITEM = loose(
  /^(PREP FOR DELIVERY|DELIVER FOB|(INSPECTION|ACCEPTANCE) POINT|(PARCEL POST|FREIGHT SHIPPING) ADDRESS|PKGING DATA)/,
);
const FOR_ALL = /\bALL (LINE )?(ITEMS|LINES|CLINS)\b/i;
/** How far below a row of stars the item may go on. */
const BOX_LINES = 40;

function startsItem(body: SourceLine[], i: number): boolean {
  const text = body[i]?.text ?? '';
  // A request for quotation heads its item with the caption that an award puts below the row.
  return (
    /^$|\d/.test(SUPPLIES.exec(text)?.[1] ?? '-') ||
    (MATERIAL.test(text) && body.slice(i + 1, i + 3).some((line) => ITEM_DESCRIPTION.test(line.text)))
  );
}

/** Stars also frame a note within an item, whose own captions then go on below them. */
function goesOnBelow(body: SourceLine[], at: number): boolean {
  for (const [i, line] of body.slice(at, at + BOX_LINES).entries()) {
    const { text } = line;
    if (text === CUT || startsItem(body, at + i) || ROW_HEADING.test(text) || rowIn(line)) break;
    if (OTHER_SECTION.test(text)) break;
    if (OF_ITEM.test(text)) return true;
  }
  return false;
}

interface Schedule {
  entries: Entry[];
  /** Lines that stand where a row should, and fit no layout. */
  unread: SourceLine[];
  /** Lines that are no one item's. */
  outside: SourceLine[];
}

/** Parts the text into CLINs. */
export function splitEntries(body: SourceLine[]): Schedule {
  const entries: Entry[] = [];
  const unread: SourceLine[] = [];
  const outside: SourceLine[] = [];
  let description: SourceLine[] = [];
  let open: SourceLine[] | undefined = outside;
  let lead: SourceLine[] = [];
  let sinceHeading = Infinity;
  body.forEach((line, i) => {
    const row = rowIn(line);
    sinceHeading++;
    if (row) {
      if (lead.some(({ text }) => FOR_ALL.test(text))) for (const one of lead.splice(0)) outside.push(one);
      entries.push({ row, description, terms: (open = []), around: lead });
      lead = [];
      sinceHeading = Infinity;
    } else if (startsItem(body, i)) open = description = [line];
    else if (ROW_HEADING.test(line.text)) {
      // A test is named just above its row, with nothing to end the item before it.
      if (open && open === entries.at(-1)?.terms && TEST_TITLE.test(open.at(-1)?.text ?? ''))
        lead.push(...open.splice(-1));
      open = lead;
      sinceHeading = 0;
    } else if (GOVERNMENT_TABLE.test(line.text)) open = entries.at(-1)?.around;
    else if (END_OF_ITEM.test(line.text)) {
      const isInItem =
        line.text !== CUT &&
        (open === description || (open === entries.at(-1)?.terms && goesOnBelow(body, i)));
      // Stars also part the clauses that come before the first item.
      if (!isInItem) open = entries.length ? lead : outside;
    } else if (OTHER_SECTION.test(line.text)) {
      for (const one of lead.splice(0)) outside.push(one);
      open = outside;
    } else if (sinceHeading <= 3 && /^\d{4}/.test(line.text)) {
      unread.push(line);
      open = undefined;
      sinceHeading = Infinity;
    } else open?.push(line);
  });
  return { entries, unread, outside: [...outside, ...lead] };
}
