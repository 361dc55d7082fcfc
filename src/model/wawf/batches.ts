import { newRow, type Line, type ContractDocument } from '../document/record';
import { endPeriodOf, lastDayOf, shelfLinesOf } from '../marking/shelf-life';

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
