import { decimal } from '../../model/decimal';
import type { Item, Line, Shipment } from '../../model/document';
import type { UiiParts } from '../../model/identifiers/uii';
import { uiiPartsOf } from '../../model/items';
import { isServices } from '../../model/shipment';
import { milstripQuantity, pieces } from '../../model/wawf-values';
import { RECALLED, x12Unit } from '../codes';
import { at, type Segment, type Segments } from './segment';
import { codeList } from './shipping';

/** X12's decimal type has no trailing zeros. */
export const real = (value: string): string => decimal(value)?.toFixed() ?? '';

export const descriptions = (lines: string[]): Segment[] =>
  pieces(lines, 75).map((text) => at('PID', { 1: 'F', 5: text }));

/** A CLD loop for each MILSTRIP. Its 15th character is the suffix (856 Property guide, 1.14 and 1.15). */
export const milstripLoads = (line: Line): Segments =>
  line.milstrips.map(({ number, quantity }): Segments => [
    ['CLD', '1', milstripQuantity(line, quantity), '', '1', x12Unit(line)],
    number.length === 15
      ? ['REF', 'TN', number.slice(0, 14), '', ['W8', number.slice(14)]]
      : ['REF', 'TN', number],
  ]);

export const lineCodes = (line: Line, shipment: Shipment): Segments =>
  isServices(shipment)
    ? []
    : codeList([
        ['6', (line.governmentProperty === 'Y' || shipment.governmentEquipment === 'Y') && 'E'],
        ['14', line.advice],
      ]);

/** UIIs that share a header: the same type, issuer, and part or lot number. */
export interface UidGroup {
  /** Qualifier and value pairs. A value that is absent leaves its pair empty, since the places are fixed. */
  header: string[];
  units: { item: Item; parts: UiiParts }[];
}

export function uidGroups(line: Line, shipment: Shipment): UidGroup[] {
  const groups = new Map<string, UidGroup>();
  for (const item of line.items.filter(({ uii }) => uii)) {
    const parts = uiiPartsOf(item, line, shipment);
    // The part number is sent even when the UII is not made from it (856 Property guide, 1.13).
    const values = {
      ...parts,
      partNumber:
        parts.partNumber || (parts.agency && (item.partNumber || line.uiiPartNumber || line.partNumber)),
    };
    const header = Object.entries(RECALLED.uid).flatMap(([key, qualifier]) => {
      const value = values[key as keyof typeof RECALLED.uid];
      return value ? [qualifier, value] : ['', ''];
    });
    const group = groups.get(header.join()) ?? { header, units: [] };
    groups.set(header.join(), group);
    group.units.push({ item, parts });
  }
  return [...groups.values()];
}
