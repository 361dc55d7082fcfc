import { withoutFinalZ } from './shipment-number';

/** What comes before the last run of digits, that run, and what follows it. */
const COUNTED = /^(.*?)(\d+)(\D*)$/;

function partsOf(number: string): { series: string; before: string; digits: string; after: string } {
  const [, before = number, digits = '', after = ''] = COUNTED.exec(withoutFinalZ(number)) ?? [];
  return { series: `${before}#${after}`, before, digits, after };
}

/**
 * The next invoice number in the series that was last used: one more than its highest. With no such series, the
 * shipment number. `used` has the most recent first.
 */
export function nextInvoiceNumber(used: string[], shipmentNumber: string): string | undefined {
  const counted = used.map(partsOf).filter(({ digits }) => digits);
  const [last] = counted;
  if (!last) return withoutFinalZ(shipmentNumber) || undefined;
  const highest = counted
    .filter(({ series }) => series === last.series)
    .reduce((a, b) => (BigInt(b.digits) > BigInt(a.digits) ? b : a));
  return last.before + String(BigInt(highest.digits) + 1n).padStart(highest.digits.length, '0') + last.after;
}
