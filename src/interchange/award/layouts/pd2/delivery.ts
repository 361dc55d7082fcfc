import { endsAnAddress } from '../../../../model/shipping/address';
import { joined } from '../../../../model/values/text';
import type { SourceLine } from '../../award';
import { isCut, partedAt, section, type CellRow } from '../../cells';
import { matchOf, type Found } from '../../search';
import { addressBlock } from '../address';
import {
  CAPTIONED,
  CLIN,
  foundAt,
  itemFinder,
  newParticulars,
  take,
  takeValues,
  without,
  type Schedule,
} from '../schedule';

const HEADING = /^CLIN DELIVERY DATE (ESTIMATED |MAX )?(QUANTITY|QTY)/;
const HEADING_REST = /^(CAGE|QUANTITY|QUANTITY CAGE)$/;
const DATE = '\\d\\d-[A-Za-z]{3}-\\d{4}';
const WHEN = `${DATE}|\\d+ \\w+\\.? [A-Z]{3,4}|POP ${DATE} TO(?: ${DATE})?|N/A`;
const FIRST_ROW = new RegExp(`^(${CLIN}) (${WHEN})(?: ([\\d,]+(?:\\.\\d+)?|N/A)(?= |$))?(?: (.*))?$`);
const SAME_PLACE = /^\(SAME AS PREVIOUS LOCATION\)$/;
const AFTER =
  /^(Section [A-M] - |CLAUSES INCORPORATED BY|ACCOUNTING AND APPROPRIATION DATA$|Routing Data Table)/;
const MOST_ROWS = 14;

/** The code ends the first row. With no columns to show it, it must have a digit or stand after "(SAME AS...)". */
function takeCode(row: CellRow, rest: string): { code?: Found; name: string } {
  const last = row.cells.length > 2 ? row.cells.at(-1)?.text : undefined;
  const [, name = rest, code] = /^(?:(.*) )?([A-Z0-9]{5,7})$/.exec(rest) ?? [];
  const isCode =
    code && (last ? last === code && rest !== code : /\d|\)$/.test(code + name.slice(-1).replace(/\d/, '')));
  return isCode ? { code: foundAt(row, code), name } : { name: rest };
}

export function readDeliveries(rows: CellRow[], schedule: Schedule): void {
  const table = without(without(section(rows, HEADING, AFTER), HEADING), HEADING_REST);
  const itemOf = itemFinder(schedule);
  const [lead, ...blocks] = partedAt(table, ({ text }) => FIRST_ROW.test(text));
  const isNumbered = ({ text }: CellRow): boolean => new RegExp(`^(${CLIN}) \\S`).test(text);
  schedule.unread.push(...lead.filter(isNumbered));
  let previous: SourceLine[] = [];
  for (const [first, ...below] of blocks as [CellRow, ...CellRow[]][]) {
    const row = matchOf(first, FIRST_ROW) as Found;
    const [, when = '', quantity = '', rest = ''] = row.groups;
    const fob = below.slice(0, MOST_ROWS).findIndex(({ text }) => /^FOB:/.test(text));
    const cut = below.findIndex(isCut);
    const lines = below.slice(0, Math.min(fob < 0 ? MOST_ROWS : fob + 1, cut < 0 ? Infinity : cut));
    schedule.unread.push(...below.slice(lines.length, lines.length + 1).filter(isNumbered));

    const own = newParticulars();
    const end = when.endsWith('TO')
      ? take(lines, new RegExp(`^(${DATE})`))?.value
      : when.split(' TO ').at(-1);
    own.values.dueDate = foundAt(first, end?.replace('N/A', ''));
    if (when.startsWith('POP'))
      own.onShipping.push({ ...first, text: joined([when, when.endsWith('TO') && end]) });
    own.values.quantity = foundAt(first, quantity.replace('N/A', ''));
    takeValues(lines, { fob: CAPTIONED.fob }, own);

    const { code, name } = takeCode(first, rest);
    const printed = [{ ...first, text: name }, ...lines].filter(({ text }) => text && text !== 'N/A');
    // A telephone number follows the city.
    const city = printed.findIndex(({ text }) => endsAnAddress(text));
    const isSame = SAME_PLACE.test(name);
    own.onShipping.push(...printed.splice(isSame ? 1 : city < 0 ? (fob < 0 ? 1 : Infinity) : city + 1));
    if (!isSame) previous = printed;
    own.values.destination = addressBlock(code, previous);
    itemOf(row)?.deliveries.push(own);
    if (cut >= 0) previous = [];
  }
}
