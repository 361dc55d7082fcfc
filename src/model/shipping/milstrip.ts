import { calendarDate, julianDate, padded } from '../values/dates';
import { decimal, toCents } from '../values/decimal';
import { nsnDigits } from '../identifiers/nsn';
import type { Line, ContractDocument } from '../document/record';
import { bareNumber } from '../identifiers/contract';

/** Record positions of the 80-column MILSTRIP issue record (DLM 4000.25-1, appendix 3.48). */
export const POSITIONS = {
  documentId: [1, 3],
  routingFrom: [4, 6],
  media: [7, 7],
  stockNumber: [8, 22],
  unit: [23, 24],
  quantity: [25, 29],
  document: [30, 44],
  supplementaryAddress: [45, 50],
  signal: [51, 51],
  fund: [52, 53],
  distribution: [54, 56],
  project: [57, 59],
  priority: [60, 61],
  requiredDelivery: [62, 64],
  advice: [65, 66],
  routingTo: [67, 69],
  purpose: [70, 70],
  condition: [71, 71],
  management: [72, 73],
  price: [74, 80],
} as const;

export type Milstrip = Record<keyof typeof POSITIONS, string>;

/** An RDD in its three characters. M12 also allows YNNN, and a date in the clear. */
export function deliveryCode(typed: string): string {
  const date = typed.replace(
    /^(\d\d?)\/(\d\d?)\/(?:20)?(\d\d)$/,
    (_, month, day, year) => `20${year}-${padded(Number(month), 2)}-${padded(Number(day), 2)}`,
  );
  return calendarDate(date) ? julianDate(date).slice(1) : typed.replace(/^\d(\d{3})$/, '$1');
}

/** A line's MILSTRIP values: from its own fields, then the document's, then its 80-column record. */
export function milstripOf(line: Line, shipment: ContractDocument): Milstrip {
  const card = Object.entries(POSITIONS).map(([key, [from, to]]) => [
    key,
    line.milstripCard.slice(from - 1, to).trimEnd(),
  ]);
  const { routingFrom, media, signal, fund, distribution, routingTo, purpose, management } = line;
  const given: Partial<Milstrip> = {
    documentId: shipment.documentId,
    unit: line.unit,
    document:
      bareNumber(line.milstrips[0]?.number ?? '') ||
      (line.milstripCard.slice(29, 44).trim() ? '' : bareNumber(shipment.requisition)),
    supplementaryAddress: line.supplementaryAddress,
    project: line.project || shipment.project,
    priority: line.priority,
    requiredDelivery: deliveryCode(line.requiredDelivery || shipment.requiredDelivery),
    condition: line.condition,
    ...{
      routingFrom,
      media,
      signal,
      fund,
      distribution,
      routingTo,
      purpose,
      management,
      advice: line.supplyAdvice,
    },
  };
  return Object.fromEntries([...card, ...Object.entries(given).filter(([, value]) => value)]) as Milstrip;
}

/** The record as a DD 1348-1A gives it: the line's quantity, and its price in cents, filled with zeros. Neither is ever cut. */
export function issueRecord(line: Line, shipment: ContractDocument): Milstrip {
  const record = milstripOf(line, shipment);
  const price = decimal(line.unitPrice);
  const cents = price ? toCents(price).times(100).toFixed().padStart(7, '0') : record.price;
  return {
    ...record,
    quantity: /^\d+$/.test(line.quantity) ? line.quantity.padStart(5, '0') : '',
    price: cents,
  };
}

/** Block 25: the NSN, or failing that the CAGE and part number. */
export const stockNumberOf = (line: Line, { parties }: ContractDocument): string =>
  nsnDigits(line.nsn) || (line.partNumber && (line.manufacturer || parties.prime.code) + line.partNumber);
