import { bareNumber } from '../../model/identifiers/contract';
import type { AwardDraft } from './draft';
import { onFirstPage } from './first-page/blocks';
import { tidied } from './pages';
import { PIID, distinctBy, type Found } from './search';

/** An amended solicitation's number may have four digits more. */
const NUMBER = new RegExp(
  `(?<![\\w-])(?=[A-Z]|\\d\\d[A-Z])${PIID}(?:(?<=[BQRT]-?\\w{4})\\d{4})?(?![\\w-])`,
  'g',
);
export const JOINING_HYPHEN = new RegExp(`(?<=${PIID})-`);

/** Words before a number that make it another document's. */
const MENTIONED =
  /\b(e\.g\.|i\.e\.|example|such as|previous(ly)?|prior|earlier|former|predecessor|follow-on|replaces|supersedes|under|reference|ref\.?|requisition|RQN|purchase request)(?![a-z]).{0,40}$/i;

/** X, Y and Z mark no contract (FAR 4.1603). The Navy's stock requisitions have an X there. */
const isInstrument = (number: string): boolean => !/^.{8}[XYZ]/.test(bareNumber(number));

export const numbersIn = (first: string[]): Found[] =>
  distinctBy(
    onFirstPage(first.map(tidied)).flatMap((source) =>
      [...source.text.matchAll(NUMBER)]
        .filter(({ 0: value }) => isInstrument(value))
        .map(({ 0: value }) => ({ value, groups: [], source })),
    ),
    ({ value }) => bareNumber(value),
  );

/** It stands in a sentence, or after words such as "e.g.", which may end the line above. */
function isMentioned({ value, source: { text } }: Found, above = ''): boolean {
  const before = text.slice(0, text.indexOf(value));
  const isCaptioned =
    /\b(CONTRACT|ORDER|AWARD|PIID) ?(NO\.?|NUMBER|#)? ?:? ?$/i.test(before) && before.length < 30;
  const isProse = (text.match(/\b[a-z]{2,}\b/g)?.length ?? 0) > 2;
  return (
    isProse ||
    MENTIONED.test(before) ||
    (!isCaptioned && !before && /[a-z,(]\.?,?$/.test(above) && MENTIONED.test(above))
  );
}

/** A number's ninth character gives its kind (FAR 4.1603, and DLA's T and U). */
export const isSolicitation = ({ value }: Found): boolean => /^.{8}[BQRTU]/.test(bareNumber(value));
export const isOrder = ({ value }: Found): boolean => /^.{8}F/.test(bareNumber(value));

/** Where the form's blocks are not known, takes a contract or order number only if the page has no other of its kind. */
export function readSureNumbers(draft: AwardDraft, first: string[]): void {
  const lines = first.map(tidied).filter(Boolean);
  const numbers = distinctBy(
    lines.flatMap((line, i) =>
      numbersIn([line]).filter((one) => !isSolicitation(one) && !isMentioned(one, lines[i - 1])),
    ),
    ({ value }) => bareNumber(value),
  );
  const contracts = numbers.filter((number) => !isOrder(number));
  const orders = numbers.filter(isOrder);
  if (contracts.length === 1) draft.put('contract', contracts[0]);
  if (orders.length === 1) draft.put('order', orders[0]);
  draft.number = draft.terms.order || draft.terms.contract;
}
