import type { Shipment } from '../model/document';
import { NOT_SEPARATELY_PRICED } from '../model/fields/read-figures';
import { allBut } from './output';

/** Parties go by code alone, and marking data is not sent. */
export const readsSent = allBut(
  'parties.(?!markFor)\\w+.(name|street|city|state|postal|country)',
  'lines.(packDate|preservation|weight|cube|unitPack|labelNote|markingText|packaging\\w+)',
);

export const asDraft = (shipment: Shipment, isDraft: boolean): Shipment =>
  isDraft ? { ...shipment, draft: 'Y' } : shipment;

/** WAWF has a line that is not separately priced as a price of zero (857 guide, SLN06 and SLN07). */
export const withWawfPrices = (shipment: Shipment): Shipment =>
  shipment.lines.some(({ unitPrice }) => unitPrice === NOT_SEPARATELY_PRICED)
    ? {
        ...shipment,
        lines: shipment.lines.map((line) =>
          line.unitPrice === NOT_SEPARATELY_PRICED ? { ...line, unitPrice: '0.00' } : line,
        ),
      }
    : shipment;
