import { decimal } from '../values/decimal';
import type { Embedded, Item, Line, ContractDocument } from '../document/record';
import { parseUii, type UiiParts } from '../identifiers/uii';
import { isLot } from './shipment';

/** Who is expected to have issued a line's UIIs. */
export const uiiIssuer = (line: Line, shipment: ContractDocument): string =>
  line.uiiEnterprise || line.manufacturer || shipment.parties.prime.code;

export const uiiPartsOf = (item: Item, line: Line, shipment: ContractDocument): UiiParts =>
  parseUii(item.uii, {
    type: item.type,
    enterprise: uiiIssuer(line, shipment),
    partNumber: item.partNumber || line.uiiPartNumber || line.partNumber,
    lot: line.lot,
    serial: item.serial,
  });

export const embeddedPartsOf = ({ uii, partNumber, serial }: Embedded): UiiParts =>
  parseUii(uii, { type: '', enterprise: '', partNumber, lot: '', serial });

/** The item's serial number. Under construct 2 it is the end of the UII, however it was typed. */
export function serialOf(item: Item, line: Line, shipment: ContractDocument): string {
  const parts = item.uii ? uiiPartsOf(item, line, shipment) : undefined;
  return (parts?.type === 'UID2' ? parts.serial : item.serial || parts?.serial) ?? item.serial;
}

/** How packing refers to an item. */
export const idOf = (item: Item): string => item.uii || item.serial;

/** A line's items, without rows that are still blank. */
export const itemsOf = (line: Line): Item[] => line.items.filter(idOf);

export const uiiCount = (line: Line): number =>
  line.items.reduce((count, item) => count + (item.uii ? 1 : 0), 0);

/** DFARS 252.211-7003 wants a UII at a unit cost of $5,000 or more. A lot or a service is not an item. */
export const needsUiis = (line: Line): boolean =>
  !!decimal(line.unitPrice)?.gte(5000) && !uiiCount(line) && !line.uiisRequired && !isLot(line);

/**
 * After a change of part number, marks the UIIs that were made from the old number as construct 2, so that the rules
 * report the mismatch.
 */
export function withConstructsKept(line: Line, partNumberBefore: string, shipment: ContractDocument): Line {
  const former = { ...line, partNumber: partNumberBefore };
  const wasMadeFromIt = (item: Item): boolean =>
    !!item.uii && !item.type && uiiPartsOf(item, former, shipment).type === 'UID2';
  return line.items.some(wasMadeFromIt)
    ? { ...line, items: line.items.map((item) => (wasMadeFromIt(item) ? { ...item, type: 'UID2' } : item)) }
    : line;
}
