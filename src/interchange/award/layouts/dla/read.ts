import { newRow, type Line } from '../../../../model/document/record';
import { LINE_FIELDS } from '../../../../model/fields/line';
import { notice } from '../../../../model/finding';
import { isGoods, lineAmount } from '../../../../model/shipping/shipment';
import { formatMoney, readNumber } from '../../../../model/values/decimal';
import { listed, quoted } from '../../../../model/values/text';
import type { AwardDraft } from '../../draft';
import type { AwardText } from '../../pages';
import { checkTotal, refuseTooManyLines, warnOfRepeat, warnOfUnread } from '../checks';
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

  const stated = readNumber(row.amount ?? '');
  const amount = lineAmount(line);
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

/** DLA's schedule, in any of its three layouts. */
export function readDla(draft: AwardDraft, { body, schedule }: AwardText): void {
  const { entries, unread, outside } = splitEntries(body);
  refuseTooManyLines(entries.length);
  const ofItems = new Set(entries.flatMap(({ terms }) => terms));
  const prose = new ProseKeeper(
    draft,
    notesCitedIn(body.filter((line) => !ofItems.has(line))),
    outside.filter((line) => schedule.has(line)),
  );
  const clins = new Set<string>();
  for (const [i, entry] of entries.entries()) {
    const { clin, source } = entry.row;
    if (clins.has(clin)) warnOfRepeat(draft, clin, source);
    clins.add(clin);
    readEntry(draft, entry, prose);
    if (entry.description !== entries[i - 1]?.description) checkStockNumber(draft, i, entry);
  }
  warnOfUnread(draft, unread);
  if (entries.length)
    checkTotal(
      draft,
      entries.map(({ row }) => row.amount),
    );
}
