// An order has one line for each delivery of a CLIN: a quantity, to one place, by one date.
import type { ContractDocument, Line, Party } from '../document/record';
import { splitAddress } from '../shipping/address';
import { isGoods } from '../shipping/shipment';
import { groupedBy } from '../values/groups';
import { linesOf } from '../values/text';

/** `0001`, or `0001 (2)` for the second of a CLIN's deliveries. */
export const lineKey = ({ clin, delivery }: Line): string => (delivery ? `${clin} (${delivery})` : clin);

export const clinOfKey = (key: string): string => key.replace(/ \(.*\)$/, '');

/** The party's code, or else its name. */
export const placeName = ({ code, name }: Party): string => code || (linesOf(name)[0] ?? '');

export const placeOf = ({ destination }: Line, { parties }: ContractDocument): string =>
  placeName(destination ? splitAddress(destination.toUpperCase()) : parties.shipTo);

/** Finds the order's line that a shipment's line delivers. One that names no delivery goes by its place. */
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

/** The number that a line takes among the `others` of its order. It is blank while its CLIN is its own. */
export function nextDelivery(clin: string, others: Line[]): string {
  const taken = others.filter((line) => clin && line.clin === clin).map((line) => Number(line.delivery) || 1);
  return taken.length ? String(Math.max(...taken) + 1) : '';
}

/** What the goods come to, since a line's own value outranks the order's `general` one. Nothing when they differ. */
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
