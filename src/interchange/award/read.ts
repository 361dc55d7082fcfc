import { Refusal, error } from '../../model/finding';
import { bareNumber } from '../../model/identifiers/contract';
import { joined } from '../../model/values/text';
import type { Award } from './award';
import { askAboutFastPay, readRoutingTable } from './clauses';
import { formNamedIn, type FormName } from './detect';
import { AwardDraft } from './draft';
import { onFirstPage } from './first-page/blocks';
import { blocksByPosition } from './first-page/by-position';
import { blocksFromText } from './first-page/from-text';
import { readFirstPage, reportGaps } from './first-page/read';
import { tidied, type AwardText } from './pages';
import type { Run } from './runs';
import { PIID, distinctBy, type Found } from './search';
import { readSectionB } from './section-b/read';

const numbersIn = (first: string[]): Found[] =>
  distinctBy(
    onFirstPage(first.map(tidied)).flatMap((source) =>
      (source.text.match(new RegExp(`(?<![\\w-])(?=[A-Z]|\\d\\d[A-Z])${PIID}(?![\\w-])`, 'g')) ?? []).map(
        (value) => ({ value, groups: [], source }),
      ),
    ),
    ({ value }) => bareNumber(value),
  );

/** By their ninth character (FAR 4.1603, and DLA's T and U). */
const isSolicitation = ({ value }: Found): boolean => /^.{8}[BQRTU]/.test(bareNumber(value));
const isOrder = ({ value }: Found): boolean => /^.{8}F/.test(bareNumber(value));

/** On a form whose blocks are not known, a number is sure only when it is the one of its kind. */
function readSureNumbers(draft: AwardDraft, first: string[]): void {
  const numbers = numbersIn(first).filter((number) => !isSolicitation(number));
  const [contracts, orders] = [numbers.filter((number) => !isOrder(number)), numbers.filter(isOrder)];
  if (contracts.length === 1) draft.put('contract', contracts[0]);
  if (orders.length === 1) draft.put('order', orders[0]);
  draft.number = draft.terms.order || draft.terms.contract;
}

function readHead(
  draft: AwardDraft,
  form: FormName | undefined,
  { first, numbers }: AwardText,
  runs?: Run[],
): void {
  if (form === 'SF 18' || (!form && numbersIn(first).slice(0, 1).some(isSolicitation))) {
    [draft.kind, draft.number] = ['rfq', numbersIn(first).find(isSolicitation)?.value ?? ''];
    const which = joined(['request for quotation', draft.number]);
    draft.warn(
      'contract',
      `This is ${which}, not an award. It has no contract number and no prices, and the award may differ from it. Do not ship on it.`,
    );
  } else if (form && form !== 'DD 1155') {
    readSureNumbers(draft, first);
    draft.warn(
      '',
      `This is an ${form}, and Dockmark reads page 1 only of the DD 1155. What is sure is offered here; type the rest from the document.`,
    );
  } else readFirstPage(draft, runs ? blocksByPosition(runs) : blocksFromText(first), numbers);
}

/** `runs` are page 1's text with its places, when it comes from a PDF. */
export function readAward(text: AwardText, today: string, runs?: Run[]): Award {
  const { first, body, gaps } = text;
  const form = formNamedIn(first.map(tidied).join('\n'));
  const draft = new AwardDraft(form === 'SF 30' ? 'modification' : 'other', today);
  if (form === 'SF 30') {
    readSureNumbers(draft, first);
    const which = joined(['a modification (SF 30)', draft.number && `of ${draft.number}`]);
    draft.findings.push(
      error(
        '',
        `This is ${which}. It gives its changes in prose, so none was applied. Read it, and change the contract in the library by hand.`,
      ),
    );
    return draft.finished();
  }

  readHead(draft, form, text, runs);
  if (gaps[0])
    draft.warn(
      '',
      `The pages are not all here: some are missing after page ${gaps.slice(0, 5).join(', ')}. What stood on them was not read.`,
    );
  const hasFirstPage = draft.kind !== 'other' && draft.kind !== 'rfq';
  readSectionB(draft, body);
  if (!form && !draft.terms.lines.length && !draft.findings.some(({ field }) => field === 'lines'))
    throw new Refusal(
      'This is no award that Dockmark knows: it has neither a DD 1155 on page 1 nor a Section B. Drop the award as DIBBS gives it.',
    );
  readRoutingTable(draft, body);
  if (draft.kind !== 'rfq') askAboutFastPay(draft, body);
  if (hasFirstPage) reportGaps(draft);
  if (!draft.terms.lines.length)
    draft.findings.unshift(
      error(
        'lines',
        `No line item was found in this ${form ?? 'text'}: its schedule is missing, or is another agency's layout and not one of DLA's three. Type the lines into the contract.`,
      ),
    );
  return { ...draft.finished(), findings: distinctBy(draft.findings, ({ message }) => message) };
}
