import { daysAfter, isoDate } from '../dates';
import { newRow, type Line, type Shipment } from '../document';

/** A label gives the month, and the item is good through its last day. */
function expiryOf({ shelfEnd }: Line): string {
  const [, month, year] = /^EXP\D*(\d\d?)\/(?:20)?(\d\d)$/.exec(shelfEnd)?.map(Number) ?? [];
  if (!month || month > 12 || year === undefined) return '';
  const next = { year: 2000 + year + Math.floor(month / 12), month: (month % 12) + 1, day: 1 };
  return daysAfter(isoDate(next), -1);
}

/** A line's batches, or its one lot as a batch (Receiving Report guide, 2.16). */
export function batchesOf(line: Line, { parties }: Shipment): Line['batches'] {
  const own = line.lot ? [newRow('batches', { lot: line.lot, expires: expiryOf(line) })] : [];
  const batches = line.batches.length ? line.batches : own;
  return batches.map((batch) => ({
    ...batch,
    quantity: batch.quantity || (batches.length === 1 ? line.quantity : ''),
    manufacturer: batch.manufacturer || line.manufacturer || parties.prime.code,
  }));
}
