// An order has one line for each delivery of a CLIN: a quantity, to one place, by one date.
import type Big from 'big.js';
import type { ContractDocument, Line, Party } from '../document/record';
import { splitAddress } from '../shipping/address';
import { isGoods, isOption, linesTotal } from '../shipping/shipment';
import { picked } from '../values/fill-blanks';
import { groupedBy } from '../values/groups';
import { linesOf } from '../values/text';
import { ORDERED_KEYS } from './contracts';

export const clinOfKey = (key: string): string => key.replace(/ \(.*\)$/, '');

/** The party's code, or else its name. */
export const placeName = ({ code, name }: Party): string => code || (linesOf(name)[0] ?? '');

export const placeOf = ({ destination }: Line, { parties }: ContractDocument): string =>
  placeName(destination ? splitAddress(destination.toUpperCase()) : parties.shipTo);

/** Finds the order's line that a shipment's line delivers: by delivery number, or else by ship-to. */
export function orderedLineFinder(
  terms: ContractDocument,
  { parties }: ContractDocument,
): (line: Line) => Line | undefined {
  const byClin = new Map(groupedBy(terms.lines, ({ clin }) => clin).map((lines) => [lines[0].clin, lines]));
  const place = placeName(parties.shipTo);
  return ({ clin, delivery }) => {
    const all = byClin.get(clin);
    return (
      all?.find((ordered) => delivery && ordered.delivery === delivery) ??
      all?.find((ordered) => placeOf(ordered, terms) === place) ??
      all?.[0]
    );
  };
}

/** The delivery number for a new line of an order. Blank if none of the `others` has the same CLIN. */
export function nextDelivery(clin: string, others: Line[]): string {
  const taken = others.filter((line) => clin && line.clin === clin).map((line) => Number(line.delivery) || 1);
  return taken.length ? String(Math.max(...taken) + 1) : '';
}

/** The value that all lines of goods share, taking `general` for a line that has none. Nothing when they differ. */
export function sharedValue(
  { lines }: ContractDocument,
  valueOf: (line: Line) => string,
  general: string,
): string | undefined {
  const [value = general, other] = new Set(lines.filter(isGoods).map((line) => valueOf(line) || general));
  return other === undefined ? value : undefined;
}

/** The goods without their own value of a key, so that they follow the order's. */
export const withLinesFollowing = (terms: ContractDocument, key: keyof Line): ContractDocument => ({
  ...terms,
  lines: terms.lines.map((line) => (isGoods(line) ? { ...line, [key]: '' } : line)),
});

/** What an order comes to, without its options. */
export const orderedTotal = ({ lines }: ContractDocument): Big | undefined =>
  linesTotal(lines.some(isOption) ? lines.filter((line) => !isOption(line)) : lines);

/** What a CLIN's deliveries share. */
const OF_THE_ITEM = [...ORDERED_KEYS, 'notGoods', 'labelNote'] as const;

/** Replaces one line, and copies any change in its item's fields to the CLIN's other deliveries. */
export function withLine(lines: Line[], index: number, line: Line): Line[] {
  const before = lines[index];
  if (!before) return lines;
  const changed = picked(
    line,
    before.clin === line.clin ? OF_THE_ITEM.filter((key) => before[key] !== line[key]) : [],
  );
  const isSibling = (other: Line): boolean =>
    !!line.clin && other.clin === line.clin && other.delivery !== line.delivery;
  return lines.map((other, i) => (i === index ? line : isSibling(other) ? { ...other, ...changed } : other));
}
