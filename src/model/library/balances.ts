import type Big from 'big.js';
import type { DocumentDigest } from '../document/digest';
import { lineKey } from '../document/paths';
import { formOf, type ContractDocument, type Line } from '../document/record';
import { isOption } from '../shipping/shipment';
import { decimal, sum } from '../values/decimal';
import { groupedBy } from '../values/groups';
import type { Contract } from './contracts';
import { clinOfKey, placeOf } from './ordered-lines';

/** What one document takes from its order, and where it goes. */
export type Taken = Pick<DocumentDigest, 'quantities' | 'shipTo'>;

/** By `lineKey`, what a document counts toward its contract. A replacement was counted when it first went. */
export function quantitiesOf(document: ContractDocument): Record<string, string> {
  const totals = new Map<string, Big>();
  for (const line of formOf(document) === 'DD250' ? document.lines : []) {
    const key = lineKey(line);
    if (line.clin && line.advice !== 'E')
      totals.set(key, sum([totals.get(key), decimal(line.actualQuantity || line.quantity)]));
  }
  return Object.fromEntries([...totals].map(([key, total]) => [key, total.toFixed()]));
}

export interface Balance {
  line: Line;
  shipped: Big;
  /** Nothing while the quantity ordered is not known. */
  remaining?: Big;
  /** Enough has gone, within the contract's variance. */
  isFilled: boolean;
  /** What has gone beyond the quantity ordered and its variance. */
  excess?: Big;
}

const quantityOrdered = (line: Line): Big | undefined => decimal(isOption(line) ? '0' : line.quantity);

function balanceOf(line: Line, shipped: Big): Balance {
  const ordered = quantityOrdered(line);
  const remaining = ordered?.minus(shipped);
  const allowed = (percent: string): Big => sum([ordered && decimal(percent)?.times(ordered).div(100)]);
  const isOver = remaining?.plus(allowed(line.varianceOver)).lt(0);
  return {
    line,
    shipped,
    remaining,
    isFilled: !!remaining?.lte(allowed(line.varianceUnder)),
    excess: isOver ? remaining?.abs() : undefined,
  };
}

/**
 * Each line's balance. A quantity that names a delivery counts toward that delivery. Any other fills its CLIN's
 * deliveries in order: those to the document's ship-to, or all of them if none goes there.
 */
export function balancesOf({ terms, shippedBefore }: Contract, documents: Taken[]): Balance[] {
  const byClin = new Map(groupedBy(terms.lines, ({ clin }) => clin).map((lines) => [lines[0].clin, lines]));
  const shipped = new Map<Line, Big>();

  const fill = (lines: Line[], quantity: Big): void => {
    let left = quantity;
    for (const line of lines) {
      const gone = sum([shipped.get(line)]);
      const room = line === lines.at(-1) ? left : (quantityOrdered(line)?.minus(gone) ?? left);
      const share = room.lt(left) ? room : left;
      if (share.lt(0)) continue;
      shipped.set(line, gone.plus(share));
      left = left.minus(share);
    }
  };

  const shares = [{ quantities: shippedBefore, shipTo: '' }, ...documents].flatMap(({ quantities, shipTo }) =>
    Object.entries(quantities).map(([key, quantity]) => {
      const all = byClin.get(clinOfKey(key)) ?? [];
      const named = all.filter((line) => line.delivery && lineKey(line) === key);
      const there = all.length > 1 ? all.filter((line) => placeOf(line, terms) === shipTo) : [];
      return { lines: [named, there].find(({ length }) => length) ?? all, quantity };
    }),
  );
  // Those with the fewest deliveries to choose from go first.
  for (const { lines, quantity } of shares.sort((a, b) => a.lines.length - b.lines.length))
    fill(lines, sum([decimal(quantity)]));
  return terms.lines.map((line) => balanceOf(line, sum([shipped.get(line)])));
}
