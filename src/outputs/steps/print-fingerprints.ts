import { fingerprintOfText } from '../../model/values/fingerprint';
import { memoized } from '../../model/values/memo';

/** A part with more different labels than this is remembered as a whole, to keep its record small. */
const MOST_DISTINCT = 100;

const keptFingerprint = memoized((content: object) => fingerprintOfText(JSON.stringify(content)));

/** An object's fingerprint is cached. An array's is not, since arrays are mostly made afresh each time. */
export const fingerprintOfOne = (content: unknown): string =>
  typeof content === 'object' && content && !Array.isArray(content)
    ? keptFingerprint(content)
    : fingerprintOfText(JSON.stringify(content));

/** A fingerprint of each label. */
export const fingerprintsOf = (contents: unknown[]): string[] => contents.map(fingerprintOfOne);

/** What is kept of a printed part: each fingerprint, and how many labels had it. */
export function recordOf(marks: string[]): string {
  const counts = new Map<string, number>();
  for (const mark of marks) {
    counts.set(mark, (counts.get(mark) ?? 0) + 1);
    if (counts.size > MOST_DISTINCT) return fingerprintOfOne(marks);
  }
  return [...counts].map(([mark, count]) => `${mark}*${count}`).join(' ');
}

export interface Reprints {
  /** The places of the labels that have not been printed as they are now. */
  due: number[];
  /** How many printed labels say what is true no more. */
  outdated: number;
}

export function differenceFrom(record: string | undefined, marks: string[]): Reprints {
  if (record === recordOf(marks)) return { due: [], outdated: 0 };
  const left = new Map(
    [...(record ?? '').matchAll(/(\S+)\*(\d+)/g)].map(([, mark, count]) => [mark, Number(count)]),
  );
  const due = marks.flatMap((mark, i) => {
    const count = left.get(mark);
    if (count) left.set(mark, count - 1);
    return count ? [] : [i];
  });
  return { due, outdated: [...left.values()].reduce((sum, count) => sum + count, 0) };
}
