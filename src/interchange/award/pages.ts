import { straightened, withPlainSpaces } from '../../model/values/text';
import type { SourceLine } from './award';
import { PIID, loose } from './search';

/** A longer line is a paragraph that was pasted whole, and is wrapped. The bound keeps every search quick. */
const LONGEST = 400;

const LIGATURE = /[\ufb00-\ufb06]/g;

/** DLA's system writes a comma as `<(>,<)>`. */
export const plainLine = (text: string): string =>
  (/[^ -~]/.test(text)
    ? straightened(withPlainSpaces(text)).replace(LIGATURE, (letters) => letters.normalize('NFKC'))
    : text
  )
    .replace(/<\(>(.)<\)>/g, '$1')
    .replace(/[\s\x00-\x1f]{2,}|[^\S ]|[\x00-\x1f]/g, ' ')
    .trim();

export const tidied = (text: string): string => plainLine(text.slice(0, 10 * LONGEST)).slice(0, LONGEST);

const PIECE = new RegExp(`.{1,${LONGEST - 1}}(?: |$)|.{${LONGEST}}`, 'g');

const PAGE_NUMBER = loose(/PAGE (\d{1,4}) OF \d{1,4} PAGES/);
const SHEET_HEADING = loose(
  /CONTINUATION SHEET|REFERENCE NO\. OF DOCUMENT BEING CONTINUED:?|CONTINUED ON NEXT PAGE|PAGE \d{1,4} OF \d{1,4} PAGES/g,
);
const SECTION_B = loose(/^SECTION B$/);
export const OTHER_SECTION = loose(/^SECTION [A-M] -/);
const OTHER_HEAD = loose(/^SECTION [AC-M]$/);
const RUNNING_HEAD = loose(
  new RegExp(`^(${PIID}(-${PIID}|-\\w{4})?|SECTION B|(CLIN:|PR:|SUPPLY/SERVICE:).{0,80}CONT'?D)?$`),
);

const BOTH_NUMBERS = new RegExp(`^${PIID}-(${PIID}|\\w{4})$`);

/** Ends a CLIN, as DLA's own row of stars does. */
export const CUT = '* * * *';

export interface AwardText {
  /** Every line as it was given. */
  lines: { text: string; page?: number }[];
  /** The form on page 1, with its spacing as it was. */
  first: string[];
  /** The rest, without what a page break puts between two lines. */
  body: SourceLine[];
  /** Those of its lines that stand under the heading of Section B. */
  schedule: Set<SourceLine>;
  /** The contract and order that head the continuation sheets, if they name both. */
  numbers?: SourceLine;
  /** The pages after which some are missing. Section B is cut off there. */
  gaps: number[];
}

/** Lines with no page of their own take it from the headings of the continuation sheets. */
export function awardText(lines: AwardText['lines']): AwardText {
  const first: string[] = [];
  const body: SourceLine[] = [];
  const gaps: number[] = [];
  const schedule = new Set<SourceLine>();
  let isSchedule = false;
  let numbers: SourceLine | undefined;
  let [page, printed, hasBegun] = [1, 0, false];
  for (const line of lines) {
    const [text = '', ...wrapped] =
      line.text.length > LONGEST
        ? (plainLine(line.text).match(PIECE) ?? []).map((piece) => piece.trim())
        : [plainLine(line.text)];
    const rest = text.replace(SHEET_HEADING, '').trim();
    const heading = Number(PAGE_NUMBER.exec(text)?.[1] ?? printed);
    if (printed && heading > printed + 1 && gaps.push(printed)) body.push({ page, text: CUT });
    printed = heading;
    page = line.page ?? (printed || page);
    if (BOTH_NUMBERS.test(rest)) numbers ??= { page, text: rest };
    hasBegun ||= page > 1 || SECTION_B.test(text) || text.startsWith('CONTINUATION');
    isSchedule =
      SECTION_B.test(rest) ||
      (isSchedule && !OTHER_SECTION.test(rest) && !OTHER_HEAD.test(rest) && !text.startsWith('CONTINUATION'));
    if (!hasBegun) first.push(line.text.slice(0, LONGEST));
    else if (!RUNNING_HEAD.test(rest))
      for (const part of [...rest.split(/ (?=NSN\/MATERIAL:|RDD:)/), ...wrapped]) {
        const own = { page, text: part };
        body.push(own);
        if (isSchedule) schedule.add(own);
      }
  }
  // Text that begins in the middle of Section B has no page 1.
  return hasBegun
    ? { lines, first, body, schedule, numbers, gaps }
    : {
        lines,
        first,
        gaps,
        schedule,
        body: first.map((text) => ({ page, text: tidied(text) })).filter(({ text }) => text),
      };
}
