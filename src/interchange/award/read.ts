import { error } from '../../model/finding';
import { groupedBy } from '../../model/values/groups';
import type { Award, SourceLine } from './award';
import { readIuidTables } from './clauses/iuid';
import { readRoutingTable } from './clauses/routing';
import { formNamedIn, type FormName } from './detect';
import { AwardDraft } from './draft';
import { onFirstPage } from './first-page/blocks';
import { blocksByCaptions } from './first-page/by-captions';
import { blocksByPosition } from './first-page/by-position';
import { blocksFromText } from './first-page/from-text';
import { readAsAward, readAsSolicitation, readFirstPage, reportGaps } from './first-page/read';
import { DLA, layoutOf } from './layouts/known';
import { foundAt } from './layouts/schedule';
import { readModification } from './modification/read';
import { isOrder, isSolicitation, numbersIn, readSureNumbers } from './numbers';
import { runsOf, tidied, type AwardText } from './pages';
import { find, findAcross, loose, type Found } from './search';

/** The clause itself, by number and title. Every award's WAWF clause mentions its number alone. */
const FAST_PAY = loose(/^(?:FAR )?(52\.213-0?1)[ ,-]*FAST PAY/i);

function askAboutFastPay(draft: AwardDraft, body: SourceLine[]): void {
  const source = findAcross(body, FAST_PAY)?.source;
  if (source)
    draft.ask({
      text: 'The award lists the fast payment clause, FAR 52.213-1. Do you invoice it as fast pay?',
      options: [
        { label: 'Yes, fast pay', values: { termsType: 'FSTPAY' }, source },
        { label: 'No', values: { termsType: '' } },
      ],
    });
}

const FORM_LINES = 120;

/** The number that heads the continuation sheets, if it heads several. */
function runningNumber({ sheets }: AwardText): Found | undefined {
  const heads = sheets.filter(
    (line, i) => sheets[i - 2]?.page !== line.page || sheets[i + 2]?.page !== line.page,
  );
  const numbers = heads.flatMap((line) => {
    const text = tidied(line.text);
    const [number] = numbersIn([text]);
    const isHead =
      number && /^((CONTINUATION SHEET|PAGE|PAGES|OF|\d+) ?)*$/i.test(text.replace(number.value, '').trim());
    return isHead ? { ...number, source: { page: line.page, text, y: line.y } } : [];
  });
  const [only, other] = groupedBy(numbers, ({ value }) => value);
  return only && only.length > 1 && !other ? only[0] : undefined;
}

/** For a page 1 whose blocks cannot be told apart, or that is missing. */
function readWhatIsSure(draft: AwardDraft, form: FormName | undefined, text: AwardText): void {
  // With no page break to end it, the first page would be the whole text.
  const first = text.first.slice(0, form ? 3 * FORM_LINES : FORM_LINES / 3).map((line) => line.text);
  const running = runningNumber(text);
  if (form !== 'SF 18' && !(running && isSolicitation(running))) readSureNumbers(draft, first);
  const solicitation = [...numbersIn(first), running].find((number) => number && isSolicitation(number));
  if (form !== 'SF 18' && !draft.number && running && !isSolicitation(running))
    draft.put(isOrder(running) ? 'order' : 'contract', running);
  const issuer = find(onFirstPage(first.map(tidied)), /\bISSUED BY CODE:? ((?=[A-Z]{0,5}\d)[A-Z0-9]{6})\b/);
  // A number starts with its issuer's code (FAR 4.1603), which may also stand alone on the page.
  const start = (draft.number || solicitation?.value || '').slice(0, 6);
  const alone = onFirstPage(first.map(tidied)).find((line) => line.text === start);
  draft.put('parties.issuedBy.code', issuer ?? (alone && foundAt(alone, start)));
  if (draft.terms.contract || draft.terms.order) readAsAward(draft);
  else if (solicitation || form === 'SF 18') return readAsSolicitation(draft, solicitation?.value ?? '');
  if (form)
    draft.warn(
      '',
      `The blocks of this ${form} could not be told apart. What is sure is offered here; take the rest from page 1.`,
    );
}

/** Whether page 1 gave its blocks. */
function readHead(draft: AwardDraft, form: FormName | undefined, text: AwardText, isDla: boolean): boolean {
  const first = text.first.map((line) => line.text);
  const runs = runsOf(text.first);
  const isDlaForm =
    isDla && (form === 'DD 1155' || (!form && !numbersIn(first).slice(0, 1).some(isSolicitation)));
  const byCaptions = form && !isDlaForm ? blocksByCaptions(text.first) : undefined;
  const blocks =
    byCaptions ??
    (isDlaForm || form === 'DD 1155' ? (runs ? blocksByPosition(runs) : blocksFromText(first)) : undefined);
  const isRequest = form === 'SF 18';
  if (blocks && (!isRequest || blocks.solicitation?.length)) readFirstPage(draft, blocks, text.numbers);
  else readWhatIsSure(draft, form, text);
  return !!blocks;
}

const BY_HAND = 'Take the lines from its pages, or type them into the order.';

function whyNoLines({ findings, number }: AwardDraft, { body }: AwardText, form?: FormName): string {
  const isAlone = (heading: RegExp): boolean => body.some(({ text }) => heading.test(text));
  if (isAlone(/^(ITEM NO\.|CLIN)$/) && isAlone(/^QUANTITY$/) && number.startsWith('SP'))
    return 'This text was copied column by column, so its rows have come apart. Drop the PDF itself.';
  const cause = findings.some(({ field }) => field === 'lines')
    ? 'its rows could not be read'
    : !number.startsWith('SP') || isAlone(/SUPPLIES ?\/ ?SERVICES?|QUANTITY|\bQTY\b/i)
      ? 'its schedule is missing, or is in a layout that Dockmark does not know'
      : 'the pages of its schedule are missing';
  return `No line item was found in this ${form ?? 'document'}: ${cause}. ${BY_HAND}`;
}

/** A table's heading is the surest sign, and a section's title the next. Page 1 has an empty table of its own. */
function scheduleIn({ body, first }: AwardText): SourceLine | undefined {
  const signs = [
    /\b(ITEM|CLIN|LINE)\b.{0,80}\b(QUANTITY|QTY)\b(?!.{80})|^(QUANTITY|QTY)\b.{0,20}\b(U\/I|UNIT)\b/i,
    /^(ITEM( NO\.?)?|CLIN|LINE( ITEM)?) ?0001\b|^0001\b/i,
    /SCHEDULE OF SUPPLIES|SUPPLIES OR SERVICES|^SECTION B\b/i,
  ];
  const isHeading = ({ text }: SourceLine): boolean => !/\b(shall|must|will|is|are)\b/.test(text);
  const lines = [body, first.map(({ text, y }) => ({ page: 1, text: tidied(text), y }))];
  return lines
    .flatMap((own) => signs.map((sign) => own.find((line) => sign.test(line.text) && isHeading(line))))
    .find(Boolean);
}

export function readAward(text: AwardText, today: string): Award {
  const { first, body, gaps } = text;
  const form = formNamedIn(first.map((line) => tidied(line.text)).join('\n'));
  if (form === 'SF 30') return readModification(text, today);

  const draft = new AwardDraft('other', today);
  const layout = layoutOf(text);
  const hasBlocks = readHead(draft, form, text, layout === DLA);
  if (gaps[0])
    draft.warn(
      '',
      `The pages are not all here: some are missing after page ${gaps.slice(0, 5).join(', ')}. What stood on them was not read.`,
    );
  (layout ?? DLA).read(draft, text);
  readRoutingTable(draft, body);
  readIuidTables(draft, body);
  if (draft.kind !== 'rfq') askAboutFastPay(draft, body);
  const hasLines = draft.terms.lines.length > 0;
  const isUnknown = !form && !hasLines && !draft.findings.some(({ field }) => field === 'lines');
  if (hasBlocks && draft.kind !== 'rfq') reportGaps(draft);
  if (!hasLines) draft.findings.unshift(error('lines', whyNoLines(draft, text, form)));
  const schedule = draft.sources['lines.0.clin'] ?? scheduleIn(text);
  return { ...draft.finished(), schedule, isUnknown };
}

export function scannedAward(today: string): Award {
  const draft = new AwardDraft('other', today);
  draft.findings.push(
    error(
      'lines',
      'This PDF is a scan: it holds pictures of pages, and no text. Type the order beside its pages in the app, or get the PDF that has its text.',
    ),
  );
  return { ...draft.finished(), isUnknown: true };
}
