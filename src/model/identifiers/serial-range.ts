import { LIMITS } from '../limits';

export interface SerialRange {
  count: number;
  serials: () => string[];
}

/** Splits a serial around its last run of digits. */
function splitAtCounter(serial: string): [string, string, string] | undefined {
  const parts = serial.length <= 48 ? /^(.*?)(\d+)(\D*)$/.exec(serial) : null;
  return parts ? [parts[1] ?? '', parts[2] ?? '', parts[3] ?? ''] : undefined;
}

/**
 * The run from one serial to another, or nothing when they do not count upward under the same letters.
 * The count comes first so that a vast range can be refused before it is made.
 */
export function serialRange(first: string, last: string): SerialRange | undefined {
  const from = splitAtCounter(first);
  const to = splitAtCounter(last);
  if (!from || !to || from[0] !== to[0] || from[2] !== to[2]) return undefined;
  const [prefix, digits, suffix] = from;
  const start = BigInt(digits);
  const count = Number(BigInt(to[1]) - start) + 1;
  if (count < 1) return undefined;
  const serialAt = (offset: number): string =>
    `${prefix}${String(start + BigInt(offset)).padStart(digits.length, '0')}${suffix}`;
  return { count, serials: () => Array.from({ length: count }, (_, offset) => serialAt(offset)) };
}

/** M12 sets a range's hyphen off with spaces, since serials hold hyphens of their own. */
export function rangeEnds(text: string): [string, string] | undefined {
  const [first, last, ...rest] = text.split(/ (?:-|THRU|THROUGH|TO) /i).map((end) => end.trim());
  return first && last && !rest.length ? [first, last] : undefined;
}

/** `A1001-A1012` or `A1001-12` with its hyphen set off, if it could be a range. It could as well be one serial. */
export function possibleRange(text: string): (SerialRange & { spaced: string }) | undefined {
  if (text.length > 100 || rangeEnds(text)) return undefined;
  for (const { index } of text.matchAll(/-/g)) {
    const first = text.slice(0, index).trim();
    const end = text.slice(index + 1).trim();
    const [prefix = '', digits = ''] = splitAtCounter(first) ?? [];
    const last =
      /^\d\d+$/.test(end) && end.length <= digits.length ? prefix + digits.slice(0, -end.length) + end : end;
    const range = serialRange(first, last);
    // Counting adds a digit or two at most, and never a leading zero: 24-0117 is a year and a number.
    const growth = last.length - first.length;
    const isCounted = range && range.count > 1 && range.count <= LIMITS.items && growth >= 0 && growth <= 2;
    if (isCounted && (!growth || !splitAtCounter(last)?.[1].startsWith('0')))
      return { ...range, spaced: `${first} - ${last}` };
  }
  return undefined;
}
