import { newRow, type ContractDocument, type Item, type Line } from '../document/record';
import { nsnDigits } from '../identifiers/nsn';
import type { UiiParts } from '../identifiers/uii';
import { endPeriodOf, lastDayOf, shelfLinesOf } from '../marking/shelf-life';
import { uiiCount, uiiPartsOf } from '../shipping/items';
import { addressLines, isServices } from '../shipping/shipment';
import { joined, linesOf } from '../values/text';
import { isCdrl } from './attachments';
import { isMocasOrDcma, paySystemOf } from './billing';

/** Text in pieces of at most `size` characters, broken at spaces where it has them. */
export const pieces = (lines: string[], size: number): string[] =>
  lines
    .flatMap((line) => line.match(new RegExp(`\\S.{0,${size - 1}}(?= |$)|\\S{${size}}`, 'g')) ?? [])
    .map((piece) => piece.trim());

/** Under MOCAS or DCMA, a service has no other product ID, advice code or property flag (857 guide, 1.22 and 1.30). */
export const isPlainService = (shipment: ContractDocument): boolean =>
  isServices(shipment) && isMocasOrDcma(shipment);

export type ProductId = [qualifier: string, id: string];

/** The NSN leads; with no number at all, the id is NONE (856 Property guide, 1.5). */
export function productIdsOf(line: Line, shipment: ContractDocument): ProductId[] {
  if (isCdrl(line)) return [[isServices(shipment) ? 'SV' : 'VP', 'CDRL']];
  if (isPlainService(shipment)) return [['SV', 'SERVICES']];
  const all: ProductId[] = [
    ['FS', nsnDigits(line.nsn)],
    ['VP', line.partNumber],
    ...line.productIds.map(({ qualifier, id }): ProductId => [qualifier, id]),
  ];
  const given = all.filter(([, id]) => id);
  return given.length ? given : [isServices(shipment) ? ['SV', 'SERVICES'] : ['VP', 'NONE']];
}

/** A repaired item also needs its name, which goes on the property record (857 guide, 1.22). */
export function repairedIdsOf(line: Line, shipment: ContractDocument): ProductId[] {
  const ids = productIdsOf(line, shipment);
  const name = pieces([line.noun], 48)[0];
  return !name ||
    isCdrl(line) ||
    isServices(shipment) ||
    paySystemOf(shipment) === 'EBS' ||
    ids.some(([qualifier]) => qualifier === 'CN')
    ? ids
    : [...ids, ['CN', name]];
}

/** A mark-for's code goes as a party, and its words as comments (857 guide, 1.8). */
export const markForText = ({ parties: { markFor }, markForInstructions }: ContractDocument): string[] =>
  [...addressLines(markFor), ...linesOf(markForInstructions)].filter(Boolean);

/** For services, the site or else the ship-to is the acceptor's code (DFARS F-301(b)(15)(ii)(B)). */
export const destinationCode = (shipment: ContractDocument): string =>
  (isServices(shipment) && shipment.parties.service.code) || shipment.parties.shipTo.code;

export const milstripQuantity = (line: Line, quantity: string): string => quantity || line.quantity;

export const commentText = (shipment: ContractDocument): string => joined(linesOf(shipment.comments));

export const handlingCodes = ({ handling, otherHandling }: Line): string[] => [
  ...new Set([...handling.split(/[\s,]+/), otherHandling && 'MOT'].filter(Boolean)),
];

export const conditionOf = (item: Item, line: Line): string => item.condition || line.condition;

export const isFurnished = (line: Line, shipment: ContractDocument): boolean =>
  !isCdrl(line) && (line.governmentProperty === 'Y' || shipment.governmentEquipment === 'Y');

export type UidHeader = Pick<UiiParts, 'type' | 'enterprise' | 'partNumber' | 'agency' | 'lot'>;

/** UIIs that WAWF lists under one header. */
export interface UidGroup {
  header: UidHeader;
  units: { item: Item; serial: string }[];
}

export function uidGroups(line: Line, shipment: ContractDocument): UidGroup[] {
  const groups = new Map<string, UidGroup>();
  for (const item of line.items.filter(({ uii }) => uii)) {
    const { type, enterprise, agency, lot, serial, ...parts } = uiiPartsOf(item, line, shipment);
    // The part number is sent even when the UII is not made from it (856 Property guide, 1.13).
    const partNumber =
      parts.partNumber || (agency && (item.partNumber || line.uiiPartNumber || line.partNumber));
    const key = `${type}|${enterprise}|${partNumber}|${agency}|${lot}`;
    const group = groups.get(key) ?? { header: { type, enterprise, partNumber, agency, lot }, units: [] };
    groups.set(key, group);
    group.units.push({ item, serial });
  }
  return [...groups.values()];
}

/** MOCAS and EBS accept only discount terms, so they get no net days (857 guide, 1.19). */
export const takesNetDays = (shipment: ContractDocument): boolean =>
  !['MOCAS', 'EBS'].includes(paySystemOf(shipment) ?? '');

/** Repaired items that are in the IUID Registry go by the reparables combo (857 guide, 1). */
export const isReparable = ({ repair, lines }: ContractDocument): boolean =>
  repair === 'Y' && lines.some(uiiCount);

/** A label gives the month or the quarter, and the item is good through its last day. A test date is no expiry. */
function expiryOf(line: Line): string {
  const { end } = shelfLinesOf(line);
  const period = end.startsWith('EXP') && endPeriodOf(end);
  return period ? lastDayOf(period) : '';
}

/** A line's batches, or its one lot as a batch (Receiving Report guide, 2.16). */
export function batchesOf(line: Line, { parties }: ContractDocument): Line['batches'] {
  const own = line.lot ? [newRow('batches', { lot: line.lot })] : [];
  const batches = line.batches.length ? line.batches : own;
  return batches.map((batch) => ({
    ...batch,
    quantity: batch.quantity || (batches.length === 1 ? line.quantity : ''),
    expires: batch.expires || (batches.length === 1 ? expiryOf(line) : ''),
    manufacturer: batch.manufacturer || line.manufacturer || parties.prime.code,
  }));
}
