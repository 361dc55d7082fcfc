import type Big from 'big.js';
import type { Line, ContractDocument } from '../../document/record';
import { BULK } from '../../fields/read-figures';
import { allContainers, packCount, piecesOf, type Load } from './containers';
import { unitPackSize } from './unit-packs';

/** The contract's ICQ, when it is a count. */
export const unitPacksPerIntermediate = ({ intermediatePack }: Line): number | undefined =>
  (/^\d{1,9}$/.test(intermediatePack) && Number(intermediatePack)) || undefined;

/** How much goes in an intermediate: the ICQ counts unit packs, not items. Bulk has no unit packs to count. */
export function intermediateSize(load: Load): Big | undefined {
  const count = unitPacksPerIntermediate(load.line);
  return count && load.line.unitPack !== BULK && load.quantity.gt(0)
    ? unitPackSize(load).times(count)
    : undefined;
}

/**
 * Goods that lie loose in a box are taken to be in intermediates, if their line gives a size for those. These are not
 * stored, so they follow every change of packing.
 */
export const impliedIntermediates = (shipment: ContractDocument): { load: Load; size: Big }[] =>
  allContainers(piecesOf(shipment))
    .flatMap(({ level, loose }) => (level === 'exterior' ? loose : []))
    .flatMap((load) => {
      const size = intermediateSize(load);
      return size ? { load, size } : [];
    });

export const impliedIntermediateCount = (shipment: ContractDocument): number =>
  impliedIntermediates(shipment).reduce((count, { load, size }) => count + packCount(load, size), 0);
