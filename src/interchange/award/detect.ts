/** Some mail programs put a few bytes before the PDF's own mark. */
export const isPdf = (bytes: Uint8Array): boolean =>
  /^[^]{0,64}?%PDF-|^%PDF/.test(String.fromCharCode(...bytes.subarray(0, 72)));

const HEAD = 20_000;

/** The government forms that begin a contract, by their titles. */
const FORM_TITLES = {
  'DD 1155': /ORDER ?FOR ?SUPPLIES ?OR ?SERVICES|DD ?FORM ?1155/,
  'SF 18': /REQUEST ?FOR ?QUOTATIONS?/,
  'SF 30': /AMENDMENT ?OF ?SOLICITATION ?\/ ?MODIFICATION ?OF ?CONTRACT/,
  'SF 1449': /SOLICITATION ?\/ ?CONTRACT ?\/ ?ORDER ?FOR ?COMMERCIAL/,
  'SF 1447': /SOLICITATION ?\/ ?CONTRACT(?! ?(\/|FORM))|STANDARD ?FORM ?1447/,
  'SF 33': /SOLICITATION, ?OFFER,? ?AND ?AWARD/,
  'SF 26': /AWARD ?\/ ?CONTRACT(?! ?(NO|NUMBER|EFF))/,
} as const;
export type FormName = keyof typeof FORM_TITLES;

/** The form whose title comes first: a later one is only mentioned. */
export function formNamedIn(text: string): FormName | undefined {
  const places = Object.entries(FORM_TITLES).map(([name, title]) => ({
    name: name as FormName,
    at: text.search(title),
  }));
  return places.filter(({ at }) => at >= 0).sort((a, b) => a.at - b.at)[0]?.name;
}

const TITLE_FIRST = new RegExp(
  `^(?:PAGE ?1 ?OF ?\\d+ ?)?(?:${Object.values(FORM_TITLES)
    .map(({ source }) => source)
    .join('|')})`,
);

export const startsWithTitle = (line: string): boolean =>
  TITLE_FIRST.test(line) && !/^(DD|STANDARD) ?FORM/.test(line);

const ROW_HEADINGS = /^ ?(CLIN ?PR ?PRLI|ITEM ?NO\. ?SUPPLIES\/SERVICES|CLIN ?BASIC ?QUANTITY)/m;
const NUMBERED_BLOCK = /^ ?\d{1,2}[A-Za-z]?\. ?[A-Z]{4}/gm;

/** Text copied from an award: a form's title among its numbered blocks, or the headings of DLA's Section B. */
export function looksLikeAward(text: string): boolean {
  const spaced = text.slice(0, 100 * HEAD).replace(/[^\S\n]+/g, ' ');
  const head = spaced.slice(0, HEAD);
  return ROW_HEADINGS.test(spaced) || (!!formNamedIn(head) && (head.match(NUMBERED_BLOCK)?.length ?? 0) >= 3);
}
