import { newRow, type ContractDocument } from '../model/document/record';
import { withPlainTracking } from '../model/shipping/tracking';
import { squashed } from '../model/values/text';
import type { Outcome } from './outcomes';

/** The carriers' Code 128 symbols, each capturing the tracking number. All are recalled, not confirmed. */
const SYMBOLS = [
  /^(1Z[A-Z\d]{16})$/,
  // FedEx's 34 digits, and the 22 of its older Ground label.
  /^[19]\d{21}(\d{12})$/,
  /^96\d{5}(\d{15})$/,
  // The Postal Service puts 420 and the ZIP code first.
  /^(?:420(?:\d{5}|\d{9})\x1d?)?(9[1-5]\d{20}|9[1-5]\d{24})$/,
];

/** A routing code, which names only the destination. */
const ROUTING = /^42[01]\w{5,12}$/;

const trackingIn = (code: string): string | undefined =>
  SYMBOLS.map((symbol) => symbol.exec(code)?.[1]).find(Boolean);

export const isSurelyTracking = (code: string): boolean => !!trackingIn(code);

/** Adds the tracking number that a carrier's label holds. A second box's is added to the first's. */
export function scanToTrack(codes: string[], shipment: ContractDocument): Outcome {
  const own = [shipment.tcn, shipment.contract, shipment.order, ...shipment.lines.map(({ nsn }) => nsn)].map(
    squashed,
  );
  const others = codes.filter(
    (code) => /^[A-Z\d-]{8,30}$/.test(code) && !ROUTING.test(code) && !own.includes(code),
  );
  const known = codes.map(trackingIn).find(Boolean);
  const number = known ?? (others.length === 1 ? others[0] : undefined);
  if (!number)
    return {
      message: "That is no tracking number. Scan the long bar code on the carrier's label, by itself.",
    };
  if (shipment.tracking.some((row) => row.number === number))
    return { message: `Tracking number ${number} is here already.` };
  return {
    document: withPlainTracking({
      ...shipment,
      tracking: [...shipment.tracking, newRow('tracking', { number })],
    }),
    message: `Added tracking number ${number}.${known ? '' : ' Compare it with the label.'}`,
  };
}
