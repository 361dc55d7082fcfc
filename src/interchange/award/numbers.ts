import { bareNumber } from '../../model/identifiers/contract';
import type { AwardDraft } from './draft';
import { onFirstPage } from './first-page/blocks';
import { tidied } from './pages';
import { PIID, distinctBy, type Found } from './search';

export const numbersIn = (first: string[]): Found[] =>
  distinctBy(
    onFirstPage(first.map(tidied)).flatMap((source) =>
      (source.text.match(new RegExp(`(?<![\\w-])(?=[A-Z]|\\d\\d[A-Z])${PIID}(?![\\w-])`, 'g')) ?? []).map(
        (value) => ({ value, groups: [], source }),
      ),
    ),
    ({ value }) => bareNumber(value),
  );

/** By their ninth character (FAR 4.1603, and DLA's T and U). */
export const isSolicitation = ({ value }: Found): boolean => /^.{8}[BQRTU]/.test(bareNumber(value));
export const isOrder = ({ value }: Found): boolean => /^.{8}F/.test(bareNumber(value));

/** On a form whose blocks are not known, a number is sure only when it is the one of its kind. */
export function readSureNumbers(draft: AwardDraft, first: string[]): void {
  const numbers = numbersIn(first).filter((number) => !isSolicitation(number));
  const contracts = numbers.filter((number) => !isOrder(number));
  const orders = numbers.filter(isOrder);
  if (contracts.length === 1) draft.put('contract', contracts[0]);
  if (orders.length === 1) draft.put('order', orders[0]);
  draft.number = draft.terms.order || draft.terms.contract;
}
