import { valueAt } from '../../document/paths';
import type { ContractDocument } from '../../document/record';
import { decimal } from '../../values/decimal';
import { allContainers, loadsIn, piecesOf, type Container } from './containers';
import { withStoredPacking } from './edit';
import { namedPacks } from './names';

/** The one field that holds a box's or a pallet's weight: wherever it is already, or else where it belongs. */
export function weightPath(piece: Container, shipment: ContractDocument): string {
  const pieces = piecesOf(shipment);
  const own = `${piece.path}.weight`;
  if (valueAt(shipment, own)) return own;
  const [only, other] = piece.level === 'exterior' ? loadsIn(piece) : [];
  if (only?.line.weight && !other)
    return only.quantity.eq(decimal(only.line.quantity) ?? 0) ? `lines.${only.lineIndex}.weight` : own;
  return pieces.length === 1 && pieces[0] === piece && (shipment.weight || !shipment.packs.length)
    ? 'weight'
    : own;
}

/** Once every piece has a weight, their sum is the gross weight, and a typed one could only disagree with it. */
export function withGrossFromPieces(shipment: ContractDocument): ContractDocument {
  const pieces = piecesOf(shipment);
  return shipment.weight && pieces.length > 1 && pieces.every(({ weight }) => weight)
    ? { ...shipment, weight: '' }
    : shipment;
}

/** `Box 1`, `Pallet 1`: as the packing names them. */
export function pieceNames(shipment: ContractDocument): Map<Container, string> {
  const names = namedPacks(withStoredPacking(shipment).packs);
  return new Map(allContainers(piecesOf(shipment)).map((container, i) => [container, names[i]?.name ?? '']));
}

/** Each unweighed box takes the weight and size of the first that holds the same. */
export function withLikeBoxesFilled(shipment: ContractDocument): ContractDocument {
  const boxes = shipment.packs.length ? piecesOf(shipment) : [];
  const contentsOf = (box: Container): string =>
    `${box.level} ${loadsIn(box).map(({ lineIndex, quantity }) => `${quantity} of ${lineIndex}`)}`;
  const packs = shipment.packs.map((pack, i) => {
    const box = boxes[i];
    const like =
      box &&
      !pack.weight &&
      shipment.packs.find(({ weight }, j) => weight && contentsOf(boxes[j] as Container) === contentsOf(box));
    return like ? { ...pack, weight: like.weight, dimensions: pack.dimensions || like.dimensions } : pack;
  });
  return packs.some((pack, i) => pack !== shipment.packs[i])
    ? withGrossFromPieces({ ...shipment, packs })
    : shipment;
}
