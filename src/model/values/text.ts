/** A user's value as a message shows it: in quotes, and short. */
export const quoted = (value: string): string =>
  `"${value.length > 60 ? `${value.slice(0, 57)}...` : value}"`;

export const withCommas = (count: number): string => String(count).replace(/\B(?=(\d{3})+$)/g, ',');

export const counted = (count: number, noun: string, plural = `${noun}s`): string =>
  `${withCommas(count)} ${count === 1 ? noun : plural}`;

export const linesOf = (text: string): string[] => (text ? text.split('\n') : []);

/** Joins the parts that are there. */
export const joined = (parts: (string | false | undefined)[], separator = ' '): string =>
  parts.filter(Boolean).join(separator);

/** A caption before its value, or nothing when there is no value. */
export const captioned = (caption: string, value: string | undefined): string =>
  value ? `${caption} ${value}` : '';

export function chunked<T>(list: readonly T[], size: number): T[][] {
  return Array.from({ length: Math.ceil(list.length / size) }, (_, i) =>
    list.slice(i * size, (i + 1) * size),
  );
}

/** Looks up a key that came from a user, without reaching `constructor` and its kin. */
export const lookUp = <T>(table: Readonly<Record<string, T>>, key: string): T | undefined =>
  Object.hasOwn(table, key) ? table[key] : undefined;

/** Undoes what word processors do to typed text. */
export const straightened = (text: string): string =>
  text
    .replace(/[\u2010-\u2015\u2212]/g, '-')
    .replace(/[\u2018-\u201b\u2032]/g, "'")
    .replace(/[\u201c-\u201f\u2033]/g, '"')
    .replace(/[\uff01-\uff5e]/g, (wide) => wide.normalize('NFKC'));

/** Turns odd spaces into plain ones, and drops what has no width. */
export const withPlainSpaces = (text: string): string =>
  text.replace(/[\u00ad\u200b-\u200f\u2060\ufeff]/g, '').replace(/[^\S\n ]/g, ' ');

// prettier-ignore
const SPELLED: Record<string, string> = {
  'ß': 'ss', 'Æ': 'AE', 'æ': 'ae', 'Œ': 'OE', 'œ': 'oe', 'Ø': 'O', 'ø': 'o', 'Ł': 'L', 'ł': 'l', 'Đ': 'D', 'đ': 'd',
  'ı': 'i', '°': ' DEG', 'µ': 'u', 'μ': 'u', 'Μ': 'U', 'Ω': 'OHM', '±': '+/-', '×': 'x', '⁄': '/', '≤': '<=',
  '≥': '>=', '€': 'EUR', '£': 'GBP', '®': '(R)', '©': '(C)', '•': '-', '→': '->', '⌀': 'DIA',
};

/** The nearest ASCII spelling of a character, or a question mark. */
export function transliterated(character: string): string {
  const parts = [...straightened(character).normalize('NFKD').replace(/\p{M}/gu, '')];
  const spelled = parts.map((part) => (/[ -~]/.test(part) ? part : (SPELLED[part] ?? '?'))).join('');
  // A fraction must not run into the number before it: 1½ is not 11/2.
  return /^\d+\/\d+$/.test(spelled) ? ` ${spelled}` : spelled;
}

/** Case, spaces and punctuation do not matter in a keyword, a heading or a choice. */
export const squashed = (text: string): string => text.toUpperCase().replace(/[^A-Z0-9]/g, '');

/** `A, B and C` */
export const listed = (parts: string[]): string =>
  joined([parts.slice(0, -1).join(', '), parts.at(-1)], ' and ');

/** Words without their case, spacing and punctuation. */
export const bareWords = (text: string): string => text.toUpperCase().replace(/[^\p{L}\p{N}]/gu, '');
