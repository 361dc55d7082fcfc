import { newRow, type Line } from '../../../model/document/record';
import { LINE_FIELDS } from '../../../model/fields/line';
import { Refusal, notice } from '../../../model/finding';
import { LIMITS } from '../../../model/limits';
import { isGoods, lineAmount } from '../../../model/shipping/shipment';
import { decimal, formatMoney, readNumber, sum } from '../../../model/values/decimal';
import { listed, quoted } from '../../../model/values/text';
import type { AwardText } from '../pages';
import type { AwardDraft } from '../draft';
import { readAddresses } from './addresses';
import { checkStockNumber, readItem } from './item';
import { ProseKeeper, notesCitedIn } from './keep-prose';
import { readPackaging } from './packaging';
import { splitEntries, type Entry } from './split';
import { readTerms } from './terms';

type Key = keyof typeof LINE_FIELDS;

/** What a line of this kind of document should have given. */
function expectedKeys({ kind }: AwardDraft, line: Line): Key[] {
  if (!isGoods(line)) return [];
  const item: Key[] = line.preservation ? ['nsn', 'noun', 'unitPack'] : ['nsn', 'noun'];
  if (kind === 'basic') return item;
  const priced: Key[] = kind === 'rfq' ? [] : ['unitPrice', 'dueDate'];
  return [...item, ...priced, 'destination', 'inspectionPoint', 'acceptancePoint', 'fob'];
}

function readEntry(draft: AwardDraft, entry: Entry, prose: ProseKeeper): void {
  draft.placed = [];
  const { row } = entry;
  const line = newRow('lines');
  const at = `lines.${draft.terms.lines.push(line) - 1}`;
  const found = { value: '', groups: [], source: row.source };
  draft.put(`${at}.clin`, found, row.clin);
  // A basic contract orders nothing itself.
  if (draft.kind !== 'basic' || readNumber(row.quantity)?.gt(0))
    draft.put(`${at}.quantity`, found, row.quantity);
  if (draft.kind === 'basic' && line.quantity)
    draft.warn(
      'order',
      'This has the number of a basic contract, but its lines have quantities. If it is a delivery order, enter its number.',
    );
  draft.put(`${at}.unit`, found, row.unit);
  draft.put(`${at}.unitPrice`, found, row.price);
  for (const read of [readItem, readTerms, readPackaging, readAddresses]) read(draft, at, entry);
  prose.keep(entry, draft.terms.lines.length - 1);

  const [stated, amount] = [readNumber(row.amount ?? ''), lineAmount(line)];
  if (stated && amount && !stated.eq(amount))
    draft.warn(
      `${at}.unitPrice`,
      `Line ${line.clin} is printed as ${formatMoney(stated)}, but quantity times price is ${formatMoney(amount)}.`,
    );
  const lacking = expectedKeys(draft, line).filter((key) => !line[key] && !draft.isAsked(`${at}.${key}`));
  if (lacking[0])
    draft.warn(
      `${at}.${lacking[0]}`,
      `For line ${line.clin}, nothing was found for ${listed(lacking.map((key) => quoted(LINE_FIELDS[key].caption)))}. Type it from the award.`,
    );
  if (!isGoods(line))
    draft.findings.push(
      notice(`${at}.isTest`, `Line ${line.clin} is a test. It has no NSN, and gets no labels.`),
    );
  else if (!line.unitPack && !line.preservation)
    draft.warn(
      `${at}.preservation`,
      `Line ${line.clin} has no packaging data${draft.kind === 'order' ? '. It is taken from the basic contract, once you add that' : ' that could be read'}.`,
    );
}

function checkTotal(draft: AwardDraft, entries: Entry[]): void {
  if (draft.kind === 'rfq' || draft.kind === 'basic') return;
  const [total, added] = [decimal(draft.total), sum(entries.map(({ row }) => readNumber(row.amount ?? '')))];
  if (!total)
    draft.warn(
      '',
      `The award's total could not be read, so nothing shows that every line was found. Those found add up to ${formatMoney(added)}.`,
    );
  else if (!total.eq(added))
    draft.warn(
      '',
      `The lines add up to ${formatMoney(added)}, but the award's total is ${formatMoney(total)}. A line may be missing: compare them with Section B.`,
    );
}

/** DLA's schedule, in any of its three layouts. */
export function readSectionB(draft: AwardDraft, { body, schedule }: AwardText): void {
  const { entries, unread, outside } = splitEntries(body);
  if (entries.length > LIMITS.awardLines)
    throw new Refusal(
      `This award has more than ${LIMITS.awardLines} lines, which is more than Dockmark reads.`,
    );
  const ofItems = new Set(entries.flatMap(({ terms }) => terms));
  const prose = new ProseKeeper(
    draft,
    notesCitedIn(body.filter((line) => !ofItems.has(line))),
    outside.filter((line) => schedule.has(line)),
  );
  const clins = new Set<string>();
  for (const [i, entry] of entries.entries()) {
    const { clin, source } = entry.row;
    if (clins.size === clins.add(clin).size)
      draft.warn('lines', `Line ${clin} comes again on page ${source.page}. Both are kept: check them.`);
    readEntry(draft, entry, prose);
    if (entry.description !== entries[i - 1]?.description) checkStockNumber(draft, i, entry);
  }
  for (const { page, text } of unread.slice(0, 20))
    draft.warn('lines', `The row ${quoted(text)} on page ${page} could not be read. Add its line by hand.`);
  if (entries.length) checkTotal(draft, entries);
}
