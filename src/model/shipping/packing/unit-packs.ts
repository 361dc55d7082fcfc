import Big from 'big.js';
import { isMeasure } from '../../codes/units';
import { decimal } from '../../values/decimal';
import { BULK } from '../../fields/read-figures';
import type { Load } from './containers';

/** How much goes in a unit pack: the QUP, or else one piece. Bulk and measured goods lie in one pack. */
export function unitPackSize({ line, quantity, items }: Load): Big {
  const size = decimal(line.unitPack);
  if (size?.gt(0)) return size;
  const isOnePack = line.unitPack === BULK || (isMeasure(line.unit) && !quantity.eq(items.length));
  return isOnePack && quantity.gt(0) ? quantity : new Big(1);
}
