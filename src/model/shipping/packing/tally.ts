import type Big from 'big.js';
import type { ContractDocument, Item, Line } from '../../document/record';
import { decimal, sum } from '../../values/decimal';
import { memoized } from '../../values/memo';
import { itemsOf } from '../items';
import { isGoods } from '../shipment';
import { allContainers, piecesOf, type Load } from './containers';

/** How a line stands against the packing. */
export interface Tally {
  line: Line;
  lineIndex: number;
  /** Below zero when more is packed than shipped. */
  remaining: Big;
  unpacked: Item[];
  packedTwice: Item[];
}

function tallyOf(line: Line, lineIndex: number, loads: Load[]): Tally {
  const packed = new Set<Item>();
  const twice = new Set<Item>();
  for (const item of loads.flatMap(({ items }) => items)) (packed.has(item) ? twice : packed).add(item);
  const remaining = sum([isGoods(line) ? decimal(line.quantity) : undefined]).minus(
    sum(loads.map(({ quantity }) => quantity)),
  );
  return {
    line,
    lineIndex,
    remaining,
    unpacked: itemsOf(line).filter((item) => !packed.has(item)),
    packedTwice: [...twice],
  };
}

export const tallyPacking = memoized((shipment: ContractDocument): Tally[] => {
  const loads = shipment.lines.map((): Load[] => []);
  for (const { loose } of allContainers(piecesOf(shipment)))
    for (const load of loose) loads[load.lineIndex]?.push(load);
  return shipment.lines.map((line, i) => tallyOf(line, i, loads[i] ?? []));
});
