import { formOf, type ContractDocument } from '../document/record';
import { isShipping } from '../fields/field';
import { milstripOf } from '../shipping/milstrip';
import { numberKey } from '../requests/amounts';
import { fullShipmentNumber } from '../shipping/shipment';
import { joined } from '../values/text';

/** What a document is called: its reference, or failing that its numbers. */
export const titleFrom = (named: Record<'reference' | 'contract' | 'order' | 'number', string>): string =>
  named.reference || joined([named.order.length > 4 ? named.order : named.contract, named.number], '-');

/** A DD 1149 or a DD 1348-1A with no shipment number goes by its voucher or requisition. */
export function numberOf(document: ContractDocument): string {
  if (!isShipping(document.form)) return document[numberKey(document)];
  const number = fullShipmentNumber(document);
  const [line] = document.lines;
  if (number || formOf(document) === 'DD250') return number;
  return document.voucherNumber || document.requisition || (line ? milstripOf(line, document).document : '');
}

export const documentTitle = (document: ContractDocument): string =>
  titleFrom({ ...document, number: numberOf(document) });
