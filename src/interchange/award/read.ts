import { error } from '../../model/finding';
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
import { readSectionB } from './section-b/read';

function readHead(
  draft: AwardDraft,
  form: FormName | undefined,
  { first, numbers: heading }: AwardText,
  runs?: Run[],
): void {
  const numbers = numbersIn(first);
  if (
    form === 'SF 18' ||
    (form
      ? numbers.length > 0 && numbers.every(isSolicitation) && form !== 'DD 1155'
      : numbers.slice(0, 1).some(isSolicitation))
  ) {
    [draft.kind, draft.number] = ['rfq', numbers.find(isSolicitation)?.value ?? ''];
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
  } else readFirstPage(draft, runs ? blocksByPosition(runs) : blocksFromText(first), heading);
}

function whyNoLines({ findings, number }: AwardDraft, { body }: AwardText, form?: FormName): string {
  const isAlone = (heading: RegExp): boolean => body.some(({ text }) => heading.test(text));
  if (isAlone(/^(ITEM NO\.|CLIN)$/) && isAlone(/^QUANTITY$/) && number.startsWith('SP'))
    return 'This text was copied column by column, so its rows have come apart. Drop the PDF itself.';
  const cause = findings.some(({ field }) => field === 'lines')
    ? 'its rows could not be read'
    : !number.startsWith('SP') ||
        body.some(({ text }) => /SUPPLIES ?\/ ?SERVICES?|QUANTITY|\bQTY\b/i.test(text))
      ? `its schedule is missing, or is in ${number.startsWith('SP') ? 'a layout that Dockmark does not know' : "another agency's layout, and not one of DLA's three"}`
      : 'the pages of its schedule are missing';
  return `No line item was found in this ${form ?? 'text'}: ${cause}. Type the lines into the order.`;
}

/** `runs` are page 1's text with its places, when it comes from a PDF. Nothing for a text that is no award. */
export function readAward(text: AwardText, today: string, runs?: Run[]): Award | undefined {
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
  readSectionB(draft, text);
  if (!form && !draft.terms.lines.length && !draft.findings.some(({ field }) => field === 'lines'))
    return undefined;
  readRoutingTable(draft, body);
  if (draft.kind !== 'rfq') askAboutFastPay(draft, body);
  if (hasFirstPage) reportGaps(draft);
  if (!draft.terms.lines.length) draft.findings.unshift(error('lines', whyNoLines(draft, text, form)));
  return draft.finished();
}
