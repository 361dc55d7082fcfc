import { paySystemOf } from './billing';
import type { ContractDocument } from '../document/record';
import { linesTotal } from '../shipping/shipment';

export type WebDocument = 'REPORT' | 'COMBO' | 'INVOICE' | 'TWO_IN_ONE' | 'PACK';

const CHOSEN: string[] = ['REPORT', 'COMBO', 'INVOICE', 'PACK'];

/** What a DD 250 is entered as. A receiving report alone is never paid, unless a purchase card pays outside WAWF. */
export function webDocumentOf(document: ContractDocument): WebDocument {
  if (CHOSEN.includes(document.wawfDocument)) return document.wawfDocument as WebDocument;
  if (document.twoInOne === 'Y') return 'TWO_IN_ONE';
  const isPriced = !!linesTotal(document.lines)?.gt(0) && paySystemOf(document) !== 'CARD';
  return document.invoiceNumber || isPriced ? 'COMBO' : 'REPORT';
}

/** An invoice alone and a 2-in-1 have no tabs for the goods themselves. */
export const isInvoiceOnly = (document: ContractDocument): boolean =>
  ['INVOICE', 'TWO_IN_ONE'].includes(webDocumentOf(document));

export const hasInvoice = (document: ContractDocument): boolean =>
  !['REPORT', 'PACK'].includes(webDocumentOf(document));
