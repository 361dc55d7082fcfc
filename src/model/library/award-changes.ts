import { changesBetween, type Change } from '../document/changes';
import { captionAt, eachValue, lineKey, lineName, valueAt } from '../document/paths';
import type { ContractDocument, Line, Party } from '../document/record';
import { LINE_FIELDS } from '../fields/line';
import { ROLE_NAMES } from '../fields/party';
import { usDate } from '../values/dates';
import { PARTY_KEYS } from './addresses';
import { TERM_KEYS } from './contracts';

const LINE_KEYS = Object.keys(LINE_FIELDS) as (keyof typeof LINE_FIELDS)[];

/** Lines by `lineKey` plus a count, which tells apart lines that have the same key. */
function byKey(lines: Line[]): Map<string, { line: Line; index: number }> {
  const turns = new Map<string, number>();
  return new Map(
    lines.map((line, index) => {
      const key = lineKey(line);
      turns.set(key, (turns.get(key) ?? 0) + 1);
      return [`${key} ${turns.get(key)}`, { line, index }];
    }),
  );
}

function mergedRow<Key extends string, Row extends Record<Key, string>>(
  keys: readonly Key[],
  [ours, theirs, base]: [Row, Row, Row | undefined],
  isSettled: (key: Key) => boolean = () => false,
): Row {
  const taken = keys.filter((key) => isSettled(key) || (theirs[key] && ours[key] === (base?.[key] ?? '')));
  return { ...ours, ...Object.fromEntries(taken.map((key) => [key, theirs[key]])) };
}

/** The addresses of two codes are never mixed. */
function mergedParty(ours: Party, theirs: Party, base: Party | undefined): Party {
  if (!theirs.code || !ours.code || ours.code === theirs.code)
    return mergedRow(PARTY_KEYS, [ours, theirs, base]);
  return base && PARTY_KEYS.every((key) => ours[key] === base[key]) ? theirs : ours;
}

/**
 * A contract's terms after its award is read: a three-way merge with `base`, what was read before. A value
 * follows the award only where it is still as read, so without a base only blanks are filled. What the award
 * leaves blank erases nothing. `settled` are paths in `theirs` that the clerk has just decided.
 */
export function rereadTerms(
  ours: ContractDocument,
  theirs: ContractDocument,
  base?: ContractDocument,
  settled: ReadonlySet<string> = new Set(),
): ContractDocument {
  const own = byKey(ours.lines);
  const read = byKey(theirs.lines);
  const former = byKey(base?.lines ?? []);
  const kept = [...own].map(([name, { line }]) => {
    const other = read.get(name);
    if (!other) return line;
    const merged = mergedRow(LINE_KEYS, [line, other.line, former.get(name)?.line], (key) =>
      settled.has(`lines.${other.index}.${key}`),
    );
    // If the award's part number was not taken, its manufacturer is not taken either.
    const isOtherPart = other.line.partNumber && merged.partNumber !== other.line.partNumber;
    return isOtherPart ? { ...merged, manufacturer: line.manufacturer } : merged;
  });
  const added = [...read].filter(([name]) => !own.has(name) && !former.has(name));
  const parties = ROLE_NAMES.map((role) => [
    role,
    mergedParty(ours.parties[role], theirs.parties[role], base?.parties[role]),
  ]);
  return {
    ...mergedRow(TERM_KEYS, [ours, theirs, base], (key) => settled.has(key)),
    parties: Object.fromEntries(parties),
    lines: [...kept, ...added.map(([, { line }]) => line)],
  };
}

/** The values and lines of `after` that are new, or differ from `before`. */
export function termDifferences(before: ContractDocument, after: ContractDocument): Change[] {
  const own = byKey(before.lines);
  const places = [...byKey(after.lines).keys()].map((name) => own.get(name)?.index);
  const changes: Change[] = [];
  eachValue(after, (value, path) => {
    const [first, index, ...rest] = path.split('.');
    const place = first === 'lines' ? places[Number(index)] : 0;
    if (place === undefined) return;
    const old = String(valueAt(before, first === 'lines' ? [first, place, ...rest].join('.') : path) ?? '');
    if (old !== value)
      changes.push({ what: captionAt(after, path), before: usDate(old), after: usDate(value) });
  });
  const lines = after.lines.flatMap(({ quantity, unit, noun }, i) =>
    places[i] === undefined
      ? { what: `All of ${lineName(after, i)}`, before: '', after: `${quantity} ${unit} ${noun}`.trim() }
      : [],
  );
  return [...changes, ...lines];
}

/** Every difference between two sets of terms: also the values that were cleared, and the lines that went. */
export function termChanges(before: ContractDocument, after: ContractDocument): Change[] {
  const gone = termDifferences(after, before).filter((change) => !change.before);
  const changes = [
    ...termDifferences(before, after),
    ...gone.map(({ what, after: was }) => ({ what, before: was, after: '' })),
  ];
  return changes.length ? changes : changesBetween(before, after);
}
