import { roundedUp, sum } from '../../model/values/decimal';
import type { ContractDocument } from '../../model/document/record';
import { loadsIn, piecesOf, type Container } from '../../model/shipping/packing/containers';

/** The container summary as typed; without one, the packing's pallets and loose boxes. */
export function recapOf(shipment: ContractDocument): ContractDocument['recap'] {
  if (shipment.recap.length) return shipment.recap;
  return Object.entries({ pallet: 'PLT', exterior: 'BOX' }).flatMap(([level, type]) => {
    const pieces = piecesOf(shipment).filter((piece) => piece.level === level);
    const lines = new Set(pieces.flatMap(loadsIn).map(({ line }) => line));
    const [first] = lines;
    const total = (key: keyof Pick<Container, 'weight' | 'cube'>): string =>
      pieces.every((piece) => piece[key]) ? roundedUp(sum(pieces.map((piece) => piece[key]))) : '';
    if (!first) return [];
    const isOneLine = lines.size === 1;
    return {
      containers: String(pieces.length),
      type: (isOneLine && level === 'exterior' && first.containerType) || type,
      description: isOneLine ? first.noun : 'ITEMS AS LISTED',
      weight: total('weight'),
      cube: total('cube'),
    };
  });
}
