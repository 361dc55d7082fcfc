import { paySystemOf } from './billing';
import type { ContractDocument } from '../document/record';
import { linesTotal } from '../shipping/shipment';

export type WebDocument = 'REPORT' | 'COMBO' | 'INVOICE' | 'TWO_IN_ONE' | 'PACK';

const CHOSEN: string[] = ['REPORT', 'COMBO', 'INVOICE', 'PACK'];

/** What a DD 250 is entered as. A receiving report alone is never paid, unless a purchase card pays outside WAWF. */
export function webDocumentOf(shipment: ContractDocument): WebDocument {
  if (CHOSEN.includes(shipment.wawfDocument)) return shipment.wawfDocument as WebDocument;
  if (shipment.twoInOne === 'Y') return 'TWO_IN_ONE';
  const isPriced = !!linesTotal(shipment.lines)?.gt(0) && paySystemOf(shipment) !== 'CARD';
  return shipment.invoiceNumber || isPriced ? 'COMBO' : 'REPORT';
}

/** An invoice alone and a 2-in-1 have no tabs for the goods themselves. */
export const isInvoiceOnly = (shipment: ContractDocument): boolean =>
  ['INVOICE', 'TWO_IN_ONE'].includes(webDocumentOf(shipment));

export const hasInvoice = (shipment: ContractDocument): boolean =>
  !['REPORT', 'PACK'].includes(webDocumentOf(shipment));
