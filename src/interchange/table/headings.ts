import { squashed } from '../../model/values/text';
import { PATCH } from '../assemble/extra-fields';
import { TARGETS, type Target } from '../assemble/targets';
import type { Grid } from './grid';

/** What each column sets: a target's id, `IGNORE`, or blank for a column that is kept but not understood. */
export type Mapping = string[];
export const IGNORE = 'ignore';

/** `Part #`, `Part No.` and `part_number` are one heading. */
const normal = (heading: string): string =>
  squashed(
    heading
      .slice(0, 80)
      .replace(/#/g, ' NO')
      .replace(/[_\s.-]+(number|num|nbr)\b/gi, ' NO')
      .replace(/([a-z])(Number|Num)$/, '$1 NO'),
  );

export const COLUMN_TARGETS = TARGETS.filter(({ scope }) => scope !== 'sequence');

/** In a table a keyword means the row's own value. The document's namesake takes a prefix, as does its total. */
function isShadowed({ scope, keywords, caption }: Target): boolean {
  const name = keywords?.[0] ?? caption;
  return (
    scope === 'document' &&
    (name === 'TOTAL' ||
      COLUMN_TARGETS.some(
        (other) => other.scope === 'line' && (other.keywords?.[0] ?? other.caption) === name,
      ))
  );
}

/** The heading that an export gives a target. */
export function headingOf(target: Target): string {
  const name = target.keywords?.[0] ?? target.caption;
  return isShadowed(target) ? `Document ${name}` : name;
}

const BY_HEADING = new Map([
  [PATCH, PATCH],
  ['TOTAL', 'line.statedAmount'],
]);
const NAMES: ((target: Target) => readonly string[])[] = [
  (target) => [headingOf(target)],
  ({ keywords = [] }) => keywords,
  ({ headings = [] }) => headings,
  ({ caption, scope }) => (scope === 'line' ? [caption] : []),
  ({ caption }) => [caption],
];
for (const namesOf of NAMES) {
  for (const target of COLUMN_TARGETS) {
    for (const name of namesOf(target).flatMap((text) => [normal(text), squashed(text)]))
      if (!BY_HEADING.has(name)) BY_HEADING.set(name, target.id);
  }
}

export const targetOfHeading = (heading: string): string =>
  BY_HEADING.get(normal(heading)) ??
  BY_HEADING.get(normal(heading.slice(0, 80).replace(/\(.*\)|\[.*\]/, ''))) ??
  '';

export const headingScore = (cells: string[]): number =>
  new Set(cells.slice(0, 500).map(targetOfHeading).filter(Boolean)).size;

/** The most known headings in one of the first rows. */
export const gridScore = ({ rows }: Grid): number =>
  Math.max(0, ...rows.slice(0, 40).map(({ cells }) => headingScore(cells)));

const SAYS_WHAT_SHIPS = [
  'line.clin',
  'line.nsn',
  'line.partNumber',
  'line.quantity',
  'header.contract',
  'UID',
];

/** "Description" and "Amount" alone could be a bank statement. */
export const isUsable = (mapping: Mapping): boolean => mapping.some((id) => SAYS_WHAT_SHIPS.includes(id));

const filledCount = (cells: string[]): number => cells.filter(Boolean).length;

/** The index of the row of headings, below any titles; nothing when the text is no table. */
export function findHeadingRow({ rows }: Grid): number | undefined {
  const top = rows.slice(0, 40);
  const scores = top.map(({ cells }) => headingScore(cells));
  const best = Math.max(...scores);
  if (best >= 2) return scores.indexOf(best);

  // With no heading known, a table is what keeps its shape from row to row.
  const widest = Math.max(...top.map(({ cells }) => filledCount(cells)));
  const index = top.findIndex(({ cells }) => filledCount(cells) === widest);
  const below = top.slice(index + 1);
  const alike = below.filter(({ cells }) => cells.length === top[index]?.cells.length);
  return widest >= 2 && below.length && alike.length >= below.length * 0.8 ? index : undefined;
}

/** What a mapping is remembered by. */
export const signatureOf = (headings: string[]): string =>
  headings.map((heading) => heading.toUpperCase().replace(/\s/g, '')).join('|');
