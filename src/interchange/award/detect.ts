/** Some mail programs put a few bytes before the PDF's own mark. */
export const isPdf = (bytes: Uint8Array): boolean =>
  /^[^]{0,64}?%PDF-|^%PDF/.test(String.fromCharCode(...bytes.subarray(0, 72)));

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
