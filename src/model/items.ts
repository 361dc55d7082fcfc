import type { Embedded, Item, Line, Shipment } from './document';
import { parseUii, type UiiParts } from './identifiers/uii';

/** Who is expected to have issued a line's UIIs. */
export const uiiIssuer = (line: Line, shipment: Shipment): string =>
  line.uiiEnterprise || line.manufacturer || shipment.parties.prime.code;

export const uiiPartsOf = (item: Item, line: Line, shipment: Shipment): UiiParts =>
  parseUii(item.uii, {
    type: item.type,
    enterprise: uiiIssuer(line, shipment),
    partNumber: item.partNumber || line.uiiPartNumber || line.partNumber,
    lot: line.lot,
    serial: item.serial,
  });

export const embeddedPartsOf = ({ uii, partNumber, serial }: Embedded): UiiParts =>
  parseUii(uii, { type: '', enterprise: '', partNumber, lot: '', serial });

/** The item's own serial number: as given, or else the one in its UII. */
export const serialOf = (item: Item, line: Line, shipment: Shipment): string =>
  item.serial || (item.uii && uiiPartsOf(item, line, shipment).serial);

/** How packing refers to an item. */
export const idOf = (item: Item): string => item.uii || item.serial;

/** A line's items, without rows that are still blank. */
export const itemsOf = (line: Line): Item[] => line.items.filter(idOf);

export const uiiCount = (line: Line): number =>
  line.items.reduce((count, item) => count + (item.uii ? 1 : 0), 0);
