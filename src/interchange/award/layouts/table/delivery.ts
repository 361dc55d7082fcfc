import type Big from 'big.js';
import { readNumber, sum } from '../../../../model/values/decimal';
import { joined } from '../../../../model/values/text';
import type { SourceLine } from '../../award';
import { isCut, partedAt, xOf, type CellRow } from '../../cells';
import {
  foundAt,
  foundIn,
  itemFinder,
  newParticulars,
  take,
  without,
  type ScheduleItem,
  type Particulars,
  type Schedule,
} from '../schedule';
import { NO_CONTACT, startsAddress, takeAddress } from './address';
import { blocksOf, column, hasColumns, inColumns, type TableRow } from './columns';

const HEADING = /^(Line )?Item Delivery Schedule (Estimated )?(Quantity|QTY)|^Line Item$/i;
export const DELIVERY_START = new RegExp(`^Overall Contract Delivery|${HEADING.source}`, 'i');

const WHEN = 0;
const QUANTITY = 1;
const WHERE = 2;
const NOTES = 3;

const OPENING = /^(Delivery (On Or|Schedule$|Period|Requested)|Period of Performance)/i;
const PLACE = /^(Ship To|Place of Performance)$/;
const COUNT = /^([\d,]+(?:\.\d+)?) (?!Calendar|Business|Working|Days|Weeks)[A-Z][a-z]+$/;
const DATE = '\\d\\d? [A-Z][a-z]{2} \\d{4}';
const BY_DATE = new RegExp(
  `^(?:Delivery On Or Before |Delivery Requested By Date )?(?:Delivery Date )?(${DATE})$`,
  'i',
);
const UNTIL = new RegExp(`From ${DATE} To (${DATE})`, 'i');
const BY_PERIOD =
  /^(?:Delivery Schedule )?From date of lead time event to (?:delivery|completion of performance) (\d.*)/i;

function readWhen(lines: SourceLine[], own: Particulars): void {
  const when = foundIn(lines);
  if (!when) return;
  const exact = (BY_DATE.exec(when.value) ?? BY_PERIOD.exec(when.value))?.[1];
  own.values.dueDate = foundAt(when.source, exact ?? UNTIL.exec(when.value)?.[1]);
  if (!exact) own.onShipping.push({ ...when.source, text: when.value });
}

/** Who pays for carriage, and then the point. */
function readFob(lines: SourceLine[], own: Particulars): void {
  take(lines, /^FoB Details$/i);
  const party = take(lines, /^(Contractor|Government)$/);
  own.values.fob = take(lines, /^(Origin|Destination|Other)(?: \(.*\))?$/);
  const isUsual = party?.value === (own.values.fob?.value === 'Origin' ? 'Government' : 'Contractor');
  if (party && !isUsual)
    own.onShipping.push({
      ...party.source,
      text: joined([`FoB Details: ${party.value}`, own.values.fob?.value], ', '),
    });
}

function readWhere(lines: SourceLine[], own: Particulars): void {
  for (const [key, caption] of [
    ['destination', PLACE],
    ['markFor', /^Mark For$/],
  ] as const) {
    const at = lines.findIndex(({ text }) => caption.test(text));
    if (at < 0) continue;
    lines.splice(at, 1);
    own.values[key] = takeAddress(lines, at).address;
  }
}

const CELL_START = /(\b[\d,]+ [A-Z][a-z]+(?= Ship To)|\bShip To\b|\bFoB Details\b|\bDoDAAC: \w+)/;

/** Text with no columns may have the starts of several cells on one line. */
const partedAtCells = (row: CellRow): CellRow[] =>
  row.text.split(CELL_START).flatMap((text) => (text.trim() ? { ...row, text: text.trim() } : []));

/** Text with no columns has the cells one after another. */
function readInTurn(lines: SourceLine[], own: Particulars): void {
  const place = lines.findIndex(({ text }) => PLACE.test(text));
  const code = lines.findIndex(startsAddress);
  // Text that runs across the cells mixes the address with its neighbours, so only the code is sure.
  if (place >= 0 && code > place + 1) {
    own.values.destination = take(lines, /^DoDAAC: (\w+)/);
    own.values.quantity = take(lines, COUNT);
    return void own.onShipping.push(...lines);
  }
  const end = lines.findIndex(({ text }) => COUNT.test(text) || PLACE.test(text));
  readWhen(lines.splice(0, end < 0 ? lines.length : end), own);
  own.values.quantity = take(lines, COUNT);
  readWhere(lines, own);
  readFob(lines, own);
  own.onShipping.push(...without(lines, NO_CONTACT));
}

function readInColumns(block: TableRow[], own: Particulars): void {
  const counts = column(block, QUANTITY);
  const place = column(block, WHERE);
  const notes = column(block, NOTES);
  readWhen(column(block, WHEN), own);
  own.values.quantity = take(counts, /^([\d,]+(?:\.\d+)?)(?: [A-Za-z ]+)?$/);
  readWhere(place, own);
  readFob(notes, own);
  own.onShipping.push(...without(counts, /^[A-Za-z]+$/), ...without(place, NO_CONTACT), ...notes);
}

/** Tells which rows start a delivery. Each has one `OPENING` and one `PLACE`, so a repeat of either starts the next. */
function deliveryStarts(): (row: TableRow) => boolean {
  let seen: Set<number> | undefined;
  return (row) => {
    const has = (index: number, pattern: RegExp): boolean =>
      pattern.test(column([row], index)[0]?.text ?? '');
    const signs = [has(WHEN, OPENING) && WHEN, has(WHERE, PLACE) && WHERE].filter((sign) => sign !== false);
    const isStart = signs.some((sign) => !seen || seen.has(sign));
    seen = isStart ? new Set(signs) : seen && new Set([...seen, ...signs]);
    return isStart;
  };
}

const totalOf = (all: Particulars[]): Big =>
  sum(all.map(({ values }) => readNumber(values.quantity?.value ?? '')));

export function readDeliveries(rows: CellRow[], schedule: Schedule): void {
  const [overall, ...pages] = partedAt(
    rows.filter((row) => !isCut(row)),
    ({ text }) => HEADING.test(text),
  );
  readInTurn(without(overall, /^Overall Contract Delivery/), schedule.general);
  const heading = pages[0]?.[0];
  const edges =
    heading && hasColumns(heading)
      ? [/Delivery/, /Estimated|Quantity|QTY/i, /Address/, /Special/].map(
          (words) => xOf(heading, words) ?? Infinity,
        )
      : undefined;
  const body = without(
    pages.flatMap((page) => page.slice(1)),
    /^(Handling\/)?Notes$/,
  );
  const table = inColumns(edges ? body : body.flatMap(partedAtCells), edges, [
    OPENING,
    COUNT,
    PLACE,
    /^FoB Details$/i,
  ]);
  const [lead, ...blocks] = blocksOf(table, deliveryStarts());
  schedule.unread.push(...lead.flatMap(({ clin }) => clin?.source ?? []));

  const itemOf = itemFinder(schedule);
  let item: ScheduleItem | undefined;
  let waiting: { own: Particulars; source: SourceLine }[] = [];
  for (const block of blocks) {
    const own = newParticulars();
    if (edges) readInColumns(block, own);
    else readInTurn(column(block, WHEN), own);
    const clin = block.find((row) => row.clin)?.clin;
    // A line's number is centred among its deliveries. Those below it are its own until its quantity is reached.
    const isShort = item && totalOf(item.deliveries).lt(totalOf([item]));
    if (clin) {
      item = itemOf(clin);
      item?.deliveries.push(...waiting.map((one) => one.own), own);
      waiting = [];
    } else if (isShort && !waiting.length) item?.deliveries.push(own);
    else waiting.push({ own, source: block[0]?.row as CellRow });
  }
  if (item) item.deliveries.push(...waiting.map((one) => one.own));
  else schedule.unread.push(...waiting.map(({ source }) => source));
}
