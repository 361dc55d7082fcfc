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
