import { joined, squashed } from '../../model/values/text';
import { PATCH } from '../assemble/extra-fields';
import { TARGETS, TARGET_BY_ID, isUnitColumn, type Target } from '../assemble/targets';
import type { Grid } from './grid';
import { looksLikeUnit } from './units';

/** What each column sets: a target's id, `IGNORE`, or blank for a column that is kept but not understood. */
export type Mapping = string[];
export const IGNORE = 'ignore';

/** `Part #`, `Part No.` and `part_number` are one heading. */
const normal = (heading: string): string =>
  squashed(
    heading
      .slice(0, 80)
      .replace(/#/g, ' NO')
      .replace(/quantity/gi, 'QTY')
      .replace(/[_\s.-]+(number|num|nbr)\b/gi, ' NO')
      .replace(/([a-z])(Number|Num)$/, '$1 NO'),
  );

export const COLUMN_TARGETS = TARGETS.filter(({ scope }) => scope !== 'sequence');

/** Whether a document's field needs the prefix "Document" in a table, because the bare heading means a line's field. */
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
  ({ headings = [], looseHeadings = [] }) => [...headings, ...looseHeadings],
  ({ caption, scope }) => (scope === 'line' ? [caption] : []),
  ({ caption }) => [caption],
  ({ caption }) => [caption.replace(/ \((lb|cu ft|months|MM\/YY)\)$/, '')],
];
for (const namesOf of NAMES) {
  for (const target of COLUMN_TARGETS) {
    for (const name of namesOf(target).flatMap((text) => [normal(text), squashed(text)]))
      if (!BY_HEADING.has(name)) BY_HEADING.set(name, target.id);
  }
}

/** Characters that `normal` would drop, though they change a heading's meaning. */
const SIGNS = /[%€£¥¢]|(?![\p{Script=Latin}])\p{L}+/gu;
const MOST_UNIT_WORDS = 4;

/** A heading's field, and the rest of its words: `Weight (oz)` is the weight, and `oz`. */
export function readHeading(heading: string): { target: string; name: string; rest: string } {
  const text = heading.slice(0, 80).trim();
  const named = (name: string, rest: string): ReturnType<typeof readHeading> | undefined => {
    const target = BY_HEADING.get(normal(name));
    return target ? { target, name, rest: rest.trim() } : undefined;
  };
  const whole = named(text, '');
  const signs = text.match(SIGNS)?.join('') ?? '';
  if (whole)
    return TARGET_BY_ID.get(whole.target)?.caption.includes(signs) ? whole : { ...whole, rest: signs };

  const brackets = /\(.*\)|\[.*\]/.exec(text)?.[0] ?? '';
  const bare = text.replace(brackets, ' ').trim();
  const inside = brackets.slice(1, -1);
  const words = bare.split(/[\s_,]+|(?=\/)/);
  for (let count = 0; count <= MOST_UNIT_WORDS && count < words.length; count++) {
    const tail = words.slice(words.length - count).join(' ');
    const found = named(words.slice(0, words.length - count).join(' '), joined([tail, inside]));
    // "Weight kg" is a weight, but "Part Status" is no part.
    if (found && (!count || (!isUnitColumn(found.target) && looksLikeUnit(tail)))) return found;
  }
  return {
    target: '',
    name: text,
    rest: inside || (words.map((_, i) => words.slice(i).join(' ')).find(looksLikeUnit) ?? ''),
  };
}

export const targetOfHeading = (heading: string): string => readHeading(heading).target;

/** Lower is more exact. A column that the user matched to a field comes before any that only its heading gives. */
export function vaguenessOf(heading: string, id: string): number {
  const { target, name } = readHeading(heading);
  if (target !== id) return -1;
  const { looseHeadings = [] } = TARGET_BY_ID.get(id) ?? {};
  const isTotal = normal(name) === 'TOTAL';
  return isTotal ? Infinity : looseHeadings.findIndex((loose) => normal(loose) === normal(name)) + 1;
}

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
