// Puts a service's schedule into the award, and says what is doubtful.
import { newRow, type Line } from '../../../model/document/record';
import { LINE_FIELDS } from '../../../model/fields/line';
import { endsAnAddress } from '../../../model/shipping/address';
import { addressLines, isGoods, isOption } from '../../../model/shipping/shipment';
import { formatMoney, readNumber, toCents } from '../../../model/values/decimal';
import { groupedBy } from '../../../model/values/groups';
import { joined, listed, lookUp, quoted } from '../../../model/values/text';
import type { SourceLine } from '../award';
import type { AwardDraft } from '../draft';
import type { Found } from '../search';
import { checkTotal, refuseTooManyLines, warnOfRepeat, warnOfUnread } from './checks';
import { askAboutProse } from './contradictions';
import { keptText } from './kept-text';
import { readMarking, sentencesOf } from './marking';
import { askIfGoods, kindOtherThanGoods } from './not-goods';
import { deliveriesIn, orderedItems } from './outline';
import { readPart } from './parts';
import {
  foundAt,
  without,
  type ScheduleItem,
  type LineKey,
  type Particulars,
  type Schedule,
} from './schedule';
import { MONTH_NAMES, calendarDate, daysAfter, isoDate } from '../../../model/values/dates';

const PERIOD = /(?:^|\s)0*(\d{1,4}) ?(calendar days?|days?|dys?|weeks?|wks?|months?|mths?)\b\.?(.*)/i;
/** ADC is after the date of the contract, and ADO after the date of the order. A bare period counts from the award too. */
const FROM_AWARD = /^ ?(ADC|ADO|((after|from) )?(the )?(date of )?(contract )?award( date)?)?\.?$/i;

function monthsAfter(date: string, months: number): string {
  const { year = 0, month = 0, day = 0 } = calendarDate(date) ?? {};
  const count = year * MONTH_NAMES.length + month - 1 + months;
  const due = { year: Math.floor(count / MONTH_NAMES.length), month: (count % MONTH_NAMES.length) + 1 };
  const lastDay = new Date(Date.UTC(due.year, due.month, 0)).getUTCDate();
  return isoDate({ ...due, day: Math.min(day, lastDay) });
}

const isPeriod = (text: string): boolean => /\b(days?|dys?|weeks?|wks?|months?|mths?|DARO)\b/i.test(text);

/** The end of a period that counts from the award. Blank for one that counts from anything else. */
function endOfPeriod(text: string, awarded: string): string {
  const [, count, unit = '', event = ''] = PERIOD.exec(text) ?? [];
  if (!count || !calendarDate(awarded) || !FROM_AWARD.test(event)) return '';
  if (/^m/i.test(unit)) return monthsAfter(awarded, Number(count));
  return daysAfter(awarded, Number(count) * (/^w/i.test(unit) ? 7 : 1));
}

/** Guards against a misread price: where an amount is stated, quantity times price must equal it. */
function provenPrice(draft: AwardDraft, { clin, values }: ScheduleItem): Found | undefined {
  const { quantity, unitPrice, statedAmount } = values;
  if (unitPrice?.value === 'NSP' || !statedAmount) return unitPrice;
  const [count, price, amount] = [quantity, unitPrice, statedAmount].map((found) =>
    readNumber(found?.value ?? ''),
  );
  if (count && price && amount?.eq(toCents(count.times(price)))) return unitPrice;
  const cause =
    count && price
      ? `${count.toFixed()} times ${formatMoney(price)} is not its amount, ${formatMoney(amount) || statedAmount.value}`
      : `only one sum, ${statedAmount.value}, was found for it`;
  draft.warn(
    '',
    `The price of line ${clin.value} is left blank: ${cause}. Type it from page ${statedAmount.source.page}.`,
  );
  return undefined;
}

/** A period stays in the award's words too, beside the date that follows from it. */
function withDueDate(draft: AwardDraft, own: Particulars): Particulars {
  const due = own.values.dueDate ?? draft.due;
  if (!due || !isPeriod(due.value)) return { ...own, values: { ...own.values, dueDate: due } };
  const date =
    draft.kind === 'award' || draft.kind === 'order' ? endOfPeriod(due.value, draft.terms.orderDate) : '';
  return {
    ...own,
    values: { ...own.values, dueDate: foundAt(due.source, date) },
    onShipping: [{ ...due.source, text: `Due: ${due.value}` }, ...own.onShipping],
  };
}

const NAMES_A_PLACE =
  /\b(?:deliver|ship)\w*\b.{0,60}?\b(?:address(?: will be| is|:)|to:?) .{0,40}?\b(\d{2,6} \w+)/i;

function warnOfOtherAddress(
  draft: AwardDraft,
  at: string,
  line: Line,
  { onItem, onShipping }: Particulars,
): void {
  for (const { page, text } of [...onShipping, ...onItem].slice(0, 200)) {
    const street = NAMES_A_PLACE.exec(text)?.[1]?.toUpperCase();
    if (street && !isPeriod(street) && !line.destination.toUpperCase().includes(street))
      return draft.warn(
        `${at}.destination`,
        `Page ${page} gives another delivery address than its table does: "${text}". The table's is used. Ask the contracting officer which is right.`,
      );
  }
}

function enterLine(
  draft: AwardDraft,
  schedule: Schedule,
  item: ScheduleItem,
  particulars: Particulars,
  number: string,
): void {
  const line = newRow('lines', { delivery: number });
  const at = `lines.${draft.terms.lines.push(line) - 1}`;
  const own = withDueDate(draft, particulars);
  const values = {
    ...own.values,
    clin: item.clin,
    unitPrice: item.values.unitPrice,
    statedAmount: undefined,
  };
  for (const [key, found] of Object.entries(values)) draft.put(`${at}.${key}`, found);
  // The contract's own address outranks whatever the library has under the same code.
  const { shipTo } = draft.terms.parties;
  const source = draft.sources['parties.shipTo.name'];
  if (!line.destination && source)
    draft.put(`${at}.destination`, foundAt(source, joined([shipTo.code, ...addressLines(shipTo)], '\n')));
  if (!line.notGoods) draft.put(`${at}.notGoods`, values.noun ?? item.clin, kindOtherThanGoods(values) ?? '');
  readPart(draft, at, item.parts, line.noun || `line ${line.clin}`);
  draft.put(`${at}.awardOnItem`, keptText(own.onItem));
  draft.put(`${at}.awardOnPacking`, keptText(own.onPacking));
  draft.put(`${at}.awardOnShipping`, keptText(own.onShipping));
  if (!isGoods(line)) return;
  askIfGoods(draft, at, own.values.noun);
  warnOfOtherAddress(draft, at, line, own);
  const index = draft.terms.lines.length - 1;
  const sentences = (lines: SourceLine[]): SourceLine[] =>
    without(sentencesOf(lines, lines), /marked (in accordance with|IAW|per) MIL-STD-129/i);
  const general = new Set(schedule.general.onPacking);
  const ofItem = sentences(own.onPacking.filter((words) => !general.has(words)));
  readMarking(draft, index, [...sentences(own.onItem), ...sentences([...general])], ofItem);
  askAboutProse(draft, index, ofItem);
}

/** What a line should have given, and did not. */
function lackedBy(draft: AwardDraft, line: Line): LineKey[] {
  const { kind, terms } = draft;
  const isOrdered = kind === 'award' || kind === 'order';
  const ofGoods: LineKey[] = ['inspectionPoint', 'acceptancePoint', 'fob'];
  if (!terms.parties.shipTo.code) ofGoods.push('destination');
  if (isOrdered) ofGoods.push('dueDate');
  const expected: LineKey[] = ['noun', 'quantity', 'unit', ...(isGoods(line) ? ofGoods : [])];
  if (isOrdered) expected.push('unitPrice');
  return isOption(line) ? [] : expected.filter((key) => !line[key]);
}

/** What there is to say of a line: its field, whether it is a warning, and the words after the line's number. */
function remarksOn(draft: AwardDraft, line: Line): [key: LineKey, isWarning: boolean, words: string][] {
  const remarks: [LineKey, boolean, string][] = [];
  const lacking = lackedBy(draft, line);
  const captions = listed(lacking.map((key) => quoted(LINE_FIELDS[key].caption)));
  if (lacking[0])
    remarks.push([lacking[0], true, `nothing was found for ${captions}. Type it from the contract.`]);
  const kind = lookUp(LINE_FIELDS.notGoods.choices, line.notGoods)?.toLowerCase();
  if (kind)
    remarks.push([
      'notGoods',
      false,
      `it is ${kind}, so it gets no labels${isOption(line) ? ' and is not shipped' : ''}.`,
    ]);
  if (!isGoods(line)) return remarks;
  const place = line.destination.split('\n');
  if (line.destination && !place.some(endsAnAddress))
    remarks.push([
      'destination',
      true,
      `no whole address was found for ${place[0]}. Check it, and type what is missing.`,
    ]);
  else if (line.destination && !/^[A-Z0-9]{6}$/.test(place[0] ?? ''))
    remarks.push([
      'destination',
      true,
      `the ship-to, ${quoted(place[0] ?? '')}, has no code of six characters. Check it.`,
    ]);
  if (line.noun.length > LINE_FIELDS.noun.length)
    remarks.push(['noun', true, 'the name is longer than a label or WAWF takes. Shorten it on the order.']);
  if (!line.preservation)
    remarks.push([
      'preservation',
      false,
      "no method of preservation is coded. See the contract's words on packaging.",
    ]);
  return remarks;
}

/** Each remark once, with all the lines that it holds for. */
function report(draft: AwardDraft): void {
  const remarks = draft.terms.lines.flatMap((line, i) =>
    remarksOn(draft, line).map(([key, isWarning, words]) => ({
      path: `lines.${i}.${key}`,
      line,
      isWarning,
      words,
    })),
  );
  for (const group of groupedBy(remarks, ({ words }) => words)) {
    const [{ path, isWarning, words }] = group;
    const clins = [...new Set(group.map(({ line }) => line.clin))];
    const named = listed(clins.length > 20 ? [...clins.slice(0, 19), `${clins.length - 19} more`] : clins);
    draft[isWarning ? 'warn' : 'note'](
      clins.length > 1 ? '' : path,
      `For ${clins.length > 1 ? 'lines' : 'line'} ${named}, ${words}`,
    );
  }
}

export function enterSchedule(draft: AwardDraft, schedule: Schedule): void {
  refuseTooManyLines(schedule.items.length);
  const items = orderedItems(draft, schedule);
  const amounts: (string | undefined)[] = [];
  const clins = new Set<string>();
  for (const printed of items) {
    const { clin, values } = printed;
    if (clins.has(clin.value)) warnOfRepeat(draft, clin.value, clin.source);
    clins.add(clin.value);
    if (values.notGoods?.value !== 'OPTION') amounts.push(values.statedAmount?.value);
    const item = { ...printed, values: { ...values, unitPrice: provenPrice(draft, printed) } };
    const deliveries = deliveriesIn(draft, item);
    refuseTooManyLines(draft.terms.lines.length + deliveries.length);
    deliveries.forEach((own, i) =>
      enterLine(draft, schedule, item, own, deliveries.length > 1 ? String(i + 1) : ''),
    );
  }
  warnOfUnread(draft, schedule.unread);
  report(draft);
  if (!items.length) return;
  if (draft.kind !== 'other' || amounts.some(Boolean)) checkTotal(draft, amounts);
  else
    draft.warn(
      'contract',
      'This has no contract number and no prices, so it seems to be a solicitation, not an award. Do not ship on it.',
    );
}
