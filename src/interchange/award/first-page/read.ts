import { ROLES } from '../../../model/fields/party';
import { readDate } from '../../../model/fields/read-date';
import { bareNumber, takesOrders } from '../../../model/identifiers/contract';
import { usDate } from '../../../model/values/dates';
import { plainMoney, readNumber } from '../../../model/values/decimal';
import { joined, listed, quoted } from '../../../model/values/text';
import type { SourceLine } from '../award';
import type { AwardDraft } from '../draft';
import { without } from '../layouts/schedule';
import { JOINING_HYPHEN, isOrder, isSolicitation, numbersIn } from '../numbers';
import { DATE, PIID, find, matchOf, type Found } from '../search';
import { OFFICES, PARTIES, addressIn, type Blocks } from './blocks';

const NUMBER = new RegExp(`(${PIID})`);

const ANY_DATE = new RegExp(
  `(${DATE}|\\d\\d?[- ][A-Z]{3,9}[- ]\\d{4}|\\d\\d?/\\d\\d?/\\d{4}|\\d{4}-\\d\\d-\\d\\d|[A-Z]{3,9} \\d\\d?, \\d{4})`,
  'i',
);

function readPaymentTerms(draft: AwardDraft, block: SourceLine[]): void {
  // The SF 33 prints its own "10 CALENDAR DAYS (%)" in the block.
  const source = block.find(({ text }) => /\bnet|\d ?%|\d days/i.test(text));
  if (!source) return;
  const net = find([source], /net ?(\d{1,3})/i);
  const [, days, percent] = /^(\d{1,3}) ?days? ?([\d.]+) ?%/i.exec(source.text) ?? [];
  const [, percentFirst, daysAfter] = /^([\d.]+) ?% ?,? ?(\d{1,3})/.exec(source.text) ?? [];
  const found = { value: '', groups: [], source };
  draft.put('netDays', net);
  draft.put('discountPercent', found, percent ?? percentFirst);
  draft.put('discountDays', found, days ?? daysAfter);
  const discounts = source.text.split('%').length - 1;
  if (discounts > (draft.terms.discountPercent ? 1 : 0) || !(net || discounts))
    draft.warn(
      'discountPercent',
      `The payment terms, ${quoted(source.text)}, were not all read. Enter the rest on the invoice.`,
    );
}

/** `heading` is what the later pages call the document, when that is an order. */
function readNumbers(draft: AwardDraft, { contract = [], order = [] }: Blocks, heading?: SourceLine): void {
  const { terms } = draft;
  // The SF 26 has one block for both numbers.
  const [first, second] = numbersIn(contract.map(({ text }) => text.replace(JOINING_HYPHEN, ' ')));
  const number = find(contract, NUMBER) ?? find(contract, /^((?=.*\d)[A-Z0-9-]{8,19})$/);
  const isBoth = first && second && isOrder(first) !== isOrder(second);
  draft.put('contract', number, isBoth && isOrder(first) ? second.value : number?.value);
  if (isBoth) draft.put('order', number, isOrder(first) ? first.value : second.value);
  const ordered = find(order, NUMBER);
  if (!ordered || !isSolicitation(ordered))
    draft.put('order', ordered ?? find(order, /^((?=.*\d)[A-Z0-9]{4})$/));
  const both = heading && matchOf(heading, new RegExp(`^(${PIID})-(.+)`));
  if (!terms.contract) draft.put('contract', both);
  if (!terms.order && bareNumber(both?.value ?? '') === bareNumber(terms.contract))
    draft.put('order', both, both?.groups[1]);
}

function readParties(draft: AwardDraft, blocks: Blocks): void {
  for (const role of PARTIES) {
    const code = role === 'prime' ? /^(?:CODE ?)?([A-Z0-9]{5})\b/ : /^(?:CODE ?)?([A-Z0-9]{6})\b/;
    draft.put(`parties.${role}.code`, find(blocks[role] ?? [], code));
    const lines = blocks[`${role}Address`] ?? [];
    const address = addressIn(lines);
    // On a solicitation, keep the issuer's name even when no whole address was found.
    const name = role === 'issuedBy' && blocks.solicitation ? lines.slice(0, 1) : [];
    draft.putAddress(role, address.length ? address : without(name, /^SEE /i));
  }
}

/** A solicitation has a number of its own, where an award has the contract's. */
function solicitationIn({ contract = [], order = [], solicitation = [] }: Blocks): string | undefined {
  const number = find(contract, NUMBER);
  if (number) return isSolicitation(number) ? number.value : undefined;
  const isAwarded = [...contract, ...order].some(({ text }) => /\d{3}/.test(text));
  return isAwarded ? undefined : find(solicitation, /((?=\S*\d)[A-Z0-9][\w-]{5,})/)?.value;
}

export function readAsSolicitation(draft: AwardDraft, number: string, issued?: Found): void {
  draft.kind = 'rfq';
  draft.number = number;
  const what = /^.{8}[BR]/.test(bareNumber(number)) ? 'solicitation' : 'request for quotation';
  const date = readDate(issued?.value ?? '', '');
  const which = joined([what, number, !date.problem && `of ${usDate(date.value)}`]);
  draft.warn(
    'contract',
    `This is ${which}, not an award. It has no contract number and no prices, and the award may differ from it. Do not ship on it.`,
  );
}

export function readAsAward(draft: AwardDraft): void {
  const { contract, order } = draft.terms;
  draft.number = order.length > 4 ? order : contract;
  draft.kind = order ? 'order' : takesOrders(contract) ? 'basic' : 'award';
}

export function readFirstPage(draft: AwardDraft, blocks: Blocks, heading?: SourceLine): void {
  const block = (name: keyof Blocks): SourceLine[] => blocks[name] ?? [];
  readParties(draft, blocks);
  draft.due = find(block('due'), ANY_DATE) ?? find(block('due'), /^(\d+ DAYS.*)/i);
  const solicitation = solicitationIn(blocks);
  if (solicitation) return readAsSolicitation(draft, solicitation, find(block('issued'), ANY_DATE));

  readNumbers(draft, blocks, heading);
  draft.put('orderDate', find(block('date'), ANY_DATE));
  readPaymentTerms(draft, block('terms'));
  const total = find(block('total'), /([\d,]+\.\d\d)/);
  const amount = readNumber(total?.value ?? '');
  if (total && amount) {
    draft.total = plainMoney(amount);
    draft.sources.total = total.source;
  }
  readAsAward(draft);
}

/** What page 1 should have given. The routing table may have filled a code in since. */
export function reportGaps(draft: AwardDraft): void {
  const { contract, orderDate, parties } = draft.terms;
  const report = (path: string, what: string): void =>
    draft.warn(path, `${what} could not be read from page 1. Type it from the award.`);
  if (!contract) report('contract', 'The contract number');
  if (!orderDate) report('orderDate', 'The date of the award');
  for (const role of OFFICES.filter((office) => !parties[office].code))
    report(`parties.${role}.code`, `The code of "${ROLES[role].caption}"`);
  const nameless = OFFICES.filter((role) => role !== 'issuedBy' && !parties[role].name);
  if (nameless[0])
    report(
      `parties.${nameless[0]}.name`,
      `The address of ${listed(nameless.map((role) => `"${ROLES[role].caption}"`))}`,
    );
}
