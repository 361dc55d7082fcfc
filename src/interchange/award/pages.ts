import { straightened, withPlainSpaces } from '../../model/values/text';
import type { SourceLine } from './award';
import type { Run } from './runs';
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
const NUMBER = `${PIID}\\S{0,14}`;
/** The services' page headings. */
export const PAGE_HEAD = new RegExp(
  `^(?:Reference No\\. of Document Being Continued |${NUMBER} )?Page (\\d{1,4}) of (\\d{1,4})(?:$| ${PIID})`,
  'i',
);
/** ITIMP's continuation sheet has its numbers below their captions. */
const BARE_PAGE_HEAD = new RegExp(`^${NUMBER} (\\d{1,4}) (\\d{1,4}) PAGES$`);
const AFTER_THE_FORM =
  /^(Section (SF|DD) \d+ - CONTINUATION|SF ?1449 CONTINUATION$|(Section B - )?Supplies or Services (&|and) Prices|Solicitation\/Contract Form$|Routing Data Table)/;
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

/** A line as the file has it. Only a PDF's has a page and runs. */
export interface GivenLine {
  text: string;
  y: number;
  page?: number;
  runs?: Run[];
}

export interface AwardText {
  lines: GivenLine[];
  /** The form on page 1. */
  first: GivenLine[];
  /** The rest, each with its page, and with `CUT` where pages are missing. */
  sheets: (GivenLine & SourceLine)[];
  /** The same in plain text, without what a page break puts between two lines. */
  body: SourceLine[];
  /** Those of its lines that stand under the heading of Section B. */
  schedule: Set<SourceLine>;
  /** The contract and order that head the continuation sheets, if they name both. */
  numbers?: SourceLine;
  /** The pages after which some are missing. The schedule is cut off there. */
  gaps: number[];
}

const piecesOf = (text: string): string[] =>
  text.length > LONGEST
    ? (plainLine(text).match(PIECE) ?? []).map((piece) => piece.trim())
    : [plainLine(text)];

/** Gives the number in a page's heading. An attachment counts its own pages, and is passed over. */
function pageCounter(): (text: string) => number | undefined {
  let total: string | undefined;
  return (text) => {
    if (!/PAGE/i.test(text)) return undefined;
    const ofDla = PAGE_NUMBER.exec(text)?.[1];
    if (ofDla) return Number(ofDla);
    const [, number, of] = PAGE_HEAD.exec(text) ?? BARE_PAGE_HEAD.exec(text) ?? [];
    if (Number(number) > 1) total ??= of;
    return number && of === total ? Number(number) : undefined;
  };
}

/** Lines with no page of their own take it from the headings of the continuation sheets. */
export function awardText(given: GivenLine[]): AwardText {
  // Text that was copied from a web page or an e-mail keeps its columns with no-break spaces.
  const lines = given.map((line) =>
    line.text.includes('\xa0') ? { ...line, text: line.text.replaceAll('\xa0', ' ') } : line,
  );
  const award: AwardText = { lines, first: [], sheets: [], body: [], schedule: new Set(), gaps: [] };
  const pageNumberIn = pageCounter();
  let page = 1;
  let printed = 0;
  let hasBegun = false;
  let isSchedule = false;
  for (const line of lines) {
    const { y } = line;
    const pieces = piecesOf(line.text);
    const text = pieces[0] ?? '';
    const heading = pageNumberIn(text) ?? printed;
    if (printed && heading > printed + 1) {
      award.gaps.push(printed);
      award.body.push({ page, text: CUT });
      award.sheets.push({ page, text: CUT, y });
    }
    printed = heading;
    page = line.page ?? (printed || page);
    const rest = text.replace(SHEET_HEADING, '').trim();
    if (BOTH_NUMBERS.test(rest)) award.numbers ??= { page, text: rest, y };
    const isSheetHead = text.startsWith('CONTINUATION');
    hasBegun ||= page > 1 || SECTION_B.test(text) || isSheetHead || AFTER_THE_FORM.test(text);
    isSchedule =
      SECTION_B.test(rest) ||
      (isSchedule && !OTHER_SECTION.test(rest) && !OTHER_HEAD.test(rest) && !isSheetHead);
    if (!hasBegun) {
      award.first.push(...(pieces.length > 1 ? pieces.map((piece) => ({ text: piece, y })) : [line]));
      continue;
    }
    award.sheets.push({ text: line.text, y, page, runs: line.runs });
    if (RUNNING_HEAD.test(rest)) continue;
    for (const part of [...rest.split(/ (?=NSN\/MATERIAL:|RDD:)/), ...pieces.slice(1)]) {
      const own = { page, text: part, y };
      award.body.push(own);
      if (isSchedule) award.schedule.add(own);
    }
  }
  if (hasBegun) return award;
  // Text that begins in the middle of a schedule has no page 1.
  const sheets = award.first.map((line) => ({ ...line, page }));
  const body = sheets.map(({ text, y }) => ({ page, text: tidied(text), y })).filter(({ text }) => text);
  return { ...award, sheets, body };
}

/** Nothing for lines that are not from a PDF. */
export const runsOf = (lines: GivenLine[]): Run[] | undefined =>
  lines[0]?.runs && lines.flatMap(({ runs }) => runs ?? []);
