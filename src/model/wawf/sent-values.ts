import { isMocasOrDcma, paySystemOf } from './billing';
import type { Item, Line, ContractDocument } from '../document/record';
import { nsnDigits } from '../identifiers/nsn';
import type { UiiParts } from '../identifiers/uii';
import { uiiPartsOf, uiiCount } from '../shipping/items';
import { addressLines, isServices } from '../shipping/shipment';
import { joined, linesOf } from '../values/text';
import { isCdrl } from './cdrl';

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

/** Fast pay has no inspection at source. */
export const inspectionPointOf = ({ inspectionPoint }: ContractDocument): string =>
  inspectionPoint === 'F' ? 'D' : inspectionPoint;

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

/** Net days are no discount, and these two pay systems take nothing but a discount (857 guide, 1.19). */
export const takesNetDays = (shipment: ContractDocument): boolean =>
  !['MOCAS', 'EBS'].includes(paySystemOf(shipment) ?? '');

/** Repaired items that are in the IUID Registry go by the reparables combo (857 guide, 1). */
export const isReparable = ({ repair, lines }: ContractDocument): boolean =>
  repair === 'Y' && lines.some(uiiCount);
