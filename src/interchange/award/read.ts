import { Refusal, error } from '../../model/finding';
import { joined } from '../../model/values/text';
import type { Award } from './award';
import { askAboutFastPay, readRoutingTable } from './clauses';
import { formNamedIn, type FormName } from './detect';
import { AwardDraft } from './draft';
import { blocksByPosition } from './first-page/by-position';
import { blocksFromText } from './first-page/from-text';
import { readFirstPage, reportGaps } from './first-page/read';
import { readModification } from './modification/read';
import { isSolicitation, numbersIn, readSureNumbers } from './numbers';
import { tidied, type AwardText } from './pages';
import type { Run } from './runs';
import { distinctBy } from './search';
import { readSectionB } from './section-b/read';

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
  if (form === 'SF 30') return readModification(text, today, runs);

  const draft = new AwardDraft('other', today);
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
