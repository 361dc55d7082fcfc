import { plainMoney, readNumber } from '../../../model/values/decimal';
import { ROLES } from '../../../model/fields/party';
import { bareNumber } from '../../../model/identifiers/contract';
import { listed, quoted } from '../../../model/values/text';
import type { SourceLine } from '../award';
import type { AwardDraft } from '../draft';
import { DATE, PIID, find, matchOf } from '../search';
import { OFFICES, addressIn, type Blocks } from './blocks';

const NUMBER = new RegExp(`(${PIID})`);

function readPaymentTerms(draft: AwardDraft, [source]: SourceLine[]): void {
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

/** The DD 1155's page 1. `heading` is what the later pages call the document, when that is an order. */
export function readFirstPage(draft: AwardDraft, blocks: Blocks, heading?: SourceLine): void {
  const { terms } = draft;
  const block = (name: keyof Blocks): SourceLine[] => blocks[name] ?? [];
  draft.put('contract', find(block('contract'), NUMBER) ?? find(block('contract'), /^([A-Z0-9-]{8,19})$/));
  draft.put('order', find(block('order'), NUMBER) ?? find(block('order'), /^([A-Z0-9]{4})$/));
  const both = heading && matchOf(heading, new RegExp(`^(${PIID})-(.+)`));
  if (!terms.contract) draft.put('contract', both);
  if (!terms.order && bareNumber(both?.value ?? '') === bareNumber(terms.contract))
    draft.put('order', both, both?.groups[1]);
  draft.put('orderDate', find(block('date'), new RegExp(`(${DATE})`)));
  for (const role of OFFICES) {
    draft.put(
      `parties.${role}.code`,
      find(block(role), role === 'prime' ? /^(?:CODE ?)?([A-Z0-9]{5})\b/ : /^(?:CODE ?)?([A-Z0-9]{6})\b/),
    );
    draft.putAddress(role, addressIn(block(`${role}Address`)));
  }
  readPaymentTerms(draft, block('terms'));
  const total = find(block('total'), /([\d,]+\.\d\d)/);
  const amount = readNumber(total?.value ?? '');
  if (total && amount) [draft.total, draft.sources.total] = [plainMoney(amount), total.source];

  draft.number = terms.order.length > 4 ? terms.order : terms.contract;
  // The ninth character says what kind of instrument it is (FAR 4.1603).
  draft.kind = terms.order ? 'order' : /^.{8}[ADG]/.test(bareNumber(terms.contract)) ? 'basic' : 'award';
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
