import { tcnFrom } from '../../../../model/identifiers/tcn';
import type { SourceLine } from '../../award';
import type { CellRow } from '../../cells';
import type { AwardDraft } from '../../draft';
import { find, findAll, matchOf, type Found } from '../../search';
import { addressBlock } from '../address';
import {
  FIGURES,
  foundAt,
  foundIn,
  newItem,
  newParticulars,
  setFigures,
  take,
  takeValues,
  without,
  type ScheduleItem,
  type Particulars,
  type Schedule,
} from '../schedule';
import { itemsOnSheets, scheduleSheets, type ItemRows } from '../sheets';
import { consignees } from './address';
import { takePackaging } from './packaging';

// NAVSUP's layout. A four-digit line names the item, and its sublines say how many go where.
const HEADING = /^ITEM NO\. SUPPLIES\/SERVICES/;
const NOTES = /^[A-Z/ ]{0,30}NOTES?:/;
const STANDARD =
  /^(SHIP TO|FOR REFERENCE ONLY|PACKAGING IS IN ACCORDANCE WITH MIL-STD-2073|POC (EMAIL|FAX):)$/;
/** The cognizance code stands before the number, and the SMIC after it. */
const NSN = /^NSN (?:\w{2,3} )?(\d{4}-\w\w-\w{3}-\w{4})(?: \w\w)?/;
const SOURCE = /^((?=[A-Z]{0,4}\d)[0-9A-HJ-NP-Z]{5}) (\S.{0,31})$/;
const SUBLINE = new RegExp(
  `^(?:RQN: ?)?(\\w{6}-\\w{2,4}-\\w[\\w-]{3,6}|(?=[A-Z]*\\d)\\w{13,15}) ([A-Z0-9]{6})(?:/\\w{6})? ${FIGURES}$`,
);
const OTHER_LINE = new RegExp(`^(.*?) ?(?<![^ ])(?=\\d[\\d,]* [A-Z]{2}\\b)${FIGURES}$`);
const OF_PACKING = /^SUP PKG:|^PACKAGING /;
/** This layout cuts an item's name off at this many characters. */
const NOUN_ROOM = 19;

const OF_REQUISITION = {
  transportPriority: /^TP: ?(\d)?(?= |$)/,
  project: /\bPROJ: ?(?!RDD:)(\w{3}\b)?/,
  requiredDelivery: /\bRDD: ?(?!FMS)(\w{3}\b)?/,
  markFor: /\bMARK FOR: ?(?!SUPPL)(\w{6}\b)?/,
  supplementaryAddress: /\bSUPPL ADDRESS: ?(\w{6}\b)?/,
};

const point = (what: string): RegExp =>
  new RegExp(
    `^(?:INSPECTION (?:AND|&|/) ACCEPTANCE|${what})(?: (?:IS|WILL BE|SHALL BE))?(?: AT|:) (ORIGIN|SOURCE|DESTINATION)\\.?$`,
    'i',
  );

/** Reads the inspection, acceptance and FOB points. The first two may share a sentence. */
function readPoints(lines: SourceLine[], { values }: Particulars): void {
  values.inspectionPoint = find(lines, point('INSPECTION'));
  values.acceptancePoint = take(lines, point('ACCEPTANCE'));
  take(lines, point('INSPECTION'));
  values.fob = take(lines, /^F\.?O\.?B\.?(?: POINT)?(?: IS| AT|:)? (ORIGIN|DESTINATION)\.?$/i);
}

function readHeading(draft: AwardDraft, item: ScheduleItem, lines: CellRow[]): void {
  const { values } = item;
  const [first] = lines;
  values.nsn = first && matchOf(first, NSN);
  // Labels do not print the cognizance code or the SMIC, so a row with more than the NSN is kept as text.
  if (first && !/^NSN \S+$/.test(first.text)) item.onItem.push(first);
  lines.shift();
  values.shelfCode = take(lines, /\bSHELF LIFE (\w)-(?:00\b|(?=\w))/);
  values.noun = foundIn(lines.splice(0, 1));
  if (values.noun?.value.length === NOUN_ROOM)
    draft.note(
      '',
      `The award may have cut the name "${values.noun.value}" short. It is kept as the award has it.`,
    );
  const end = lines.findIndex(({ text }) => !SOURCE.test(text) && !STANDARD.test(text));
  item.parts = findAll(lines.splice(0, end < 0 ? lines.length : end), SOURCE).map(
    ({ groups: [cage = '', number = ''], source }) => ({ cage, number, maker: '', source }),
  );
}

function readSubline(
  item: ScheduleItem,
  row: Found,
  lines: CellRow[],
  addresses: Map<string, SourceLine[]>,
): void {
  const [requisition = '', code = '', ...figures] = row.groups;
  setFigures(item, row.source, figures);
  item.values.destination = addressBlock(foundAt(row.source, code), addresses.get(code) ?? []);
  // A stock requisition has 13 characters, and WAWF takes it for no MILSTRIP number.
  if (tcnFrom(requisition)) item.values.requisition = foundAt(row.source, requisition);
  else item.onItem.push({ ...row.source, text: `Requisition ${requisition}` });
  if (row.source.text.includes(`${code}/`)) item.onShipping.push(row.source);
  takeValues(lines, OF_REQUISITION, item);
}

function readItem(
  draft: AwardDraft,
  { clin, lines }: ItemRows,
  addresses: Map<string, SourceLine[]>,
): ScheduleItem {
  const item = newItem(clin);
  const [first] = lines;
  const subline = first && matchOf(first, SUBLINE);
  if (first && NSN.test(first.text)) readHeading(draft, item, lines);
  else if (subline) {
    lines.shift();
    readSubline(item, subline, lines, addresses);
  } else if (first) {
    const [name = first.text, ...figures] = matchOf(first, OTHER_LINE)?.groups ?? [];
    setFigures(item, first, figures);
    // A subline that starts with a number is an unread requisition, and no name.
    if (clin.value.length > 4 && /^(RQN:|\S*\d)/.test(name)) item.onShipping.push(first);
    else item.values.noun = foundAt(first, name);
    lines.shift();
  }
  const option = find(
    first ? [first, ...lines] : [],
    /^(?:UNEXERCISED )?(OPTION)(?: QUANTITY| QTY| ITEM)?(?:$| \d[\d,]* [A-Z]{2}\b)/,
  );
  item.values.notGoods = option;
  takePackaging(draft, lines, item);
  readPoints(lines, item);
  const rest = without(lines, STANDARD);
  item.onPacking.push(...rest.filter(({ text }) => OF_PACKING.test(text)));
  item.onShipping.push(...rest.filter(({ text }) => /^FMS CASE/.test(text)));
  item.onItem.push(...without(without(rest, OF_PACKING), /^FMS CASE/));
  const fms = find(rest, /FMS CASE: ?(\w+)/);
  if (fms)
    draft.note(
      'fmsCase',
      `Line ${clin.value} is a foreign military sale, on case ${fms.value}. Enter the case on its shipment.`,
    );
  return item;
}

export function readItimp(rows: CellRow[], draft: AwardDraft): Schedule {
  const { items, outside } = itemsOnSheets(scheduleSheets(rows, HEADING));
  // The notes under the schedule hold for all its lines.
  for (const { lines } of items.slice(-1)) {
    const start = lines.findIndex(
      ({ text, gap }, i) =>
        i > 0 && (NOTES.test(text) || (gap > 2 && gap < Infinity && !/^HM QUP/.test(text))),
    );
    if (start > 0) outside.push(...lines.splice(start));
  }
  const general = newParticulars();
  readPoints(outside, general);
  general.onItem = without(outside, STANDARD);
  const addresses = consignees(rows);
  return { items: items.map((item) => readItem(draft, item, addresses)), general, unread: [] };
}
