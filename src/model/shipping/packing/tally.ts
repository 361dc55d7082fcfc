import type Big from 'big.js';
import { decimal, sum } from '../../values/decimal';
import type { Item, Line, ContractDocument } from '../../document/record';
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

export function tallyPacking(shipment: ContractDocument): Tally[] {
  const loads = shipment.lines.map((): Load[] => []);
  for (const load of allContainers(piecesOf(shipment)).flatMap(({ loose }) => loose))
    loads[load.lineIndex]?.push(load);

  return shipment.lines.map((line, lineIndex) => {
    const own = loads[lineIndex] ?? [];
    const [packed, twice] = [new Set<Item>(), new Set<Item>()];
    for (const item of own.flatMap(({ items }) => items)) (packed.has(item) ? twice : packed).add(item);
    const remaining = sum([isGoods(line) ? decimal(line.quantity) : undefined]).minus(
      sum(own.map(({ quantity }) => quantity)),
    );
    return {
      line,
      lineIndex,
      remaining,
      unpacked: itemsOf(line).filter((item) => !packed.has(item)),
      packedTwice: [...twice],
    };
  });
}
