import { decimal, roundedUp, sum } from '../../values/decimal';
import type { ContractDocument } from '../../document/record';
import { valueAt } from '../../document/paths';
import { isServices } from '../shipment';
import { tallyPacking } from './tally';
import { loadsIn, piecesOf, type Container } from './containers';

export interface ShippingTotals {
  /** Gross pounds. Blank when it is not typed and the packing cannot give all of it. */
  weight: string;
  /** Pallets and loose boxes, as the shipping labels number them. */
  containers: string;
  /** Why the weights that the packing has were not added up: the field to fill, and the cause. */
  gap?: { path: string; cause: string };
}

/** The gross weight and the count of containers: as typed, or else from the packing. */
export function shippingTotals(shipment: ContractDocument): ShippingTotals {
  const pieces = isServices(shipment) ? [] : piecesOf(shipment).filter((piece) => loadsIn(piece).length);
  const containers = shipment.containers || String(pieces.length || '');
  if (shipment.weight || !pieces.length) return { weight: shipment.weight, containers };

  const typedWeight = ({ path }: Container): string => String(valueAt(shipment, `${path}.weight`) ?? '');
  // A box whose typed weight is unreadable counts as unweighed, even if its line gives a weight.
  const unweighed = pieces.filter(
    (piece) => !piece.weight?.gt(0) || (typedWeight(piece) && !decimal(typedWeight(piece))),
  );
  const hasSomeWeight = (piece: Container): boolean =>
    !!piece.weight || !!typedWeight(piece) || piece.inner.some(hasSomeWeight);
  if (!pieces.some(hasSomeWeight)) return { weight: '', containers };

  const [first] = unweighed;
  if (first) {
    const cause =
      pieces.length > 1
        ? `${unweighed.length} of the ${pieces.length} containers ${unweighed.length > 1 ? 'have' : 'has'} no weight`
        : `the ${first.level === 'pallet' ? 'pallet' : 'container'} has no weight of its own`;
    return { weight: '', containers, gap: { path: `${first.path}.weight`, cause } };
  }
  if (tallyPacking(shipment).some(({ remaining }) => remaining.gt(0)))
    return { weight: '', containers, gap: { path: 'packs', cause: 'not everything is packed yet' } };
  return { weight: roundedUp(sum(pieces.map(({ weight }) => weight))), containers };
}

/** In whole pounds, as WAWF takes it. A DD 1149's typed total goes before the packing's. */
export const grossWeight = (shipment: ContractDocument): string =>
  roundedUp(decimal(shipment.weight || shipment.totalWeight || shippingTotals(shipment).weight));
