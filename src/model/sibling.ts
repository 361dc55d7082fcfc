import { formatMoney } from './decimal';
import { formOf, type Shipment } from './document';
import { isShipping, type FormType } from './fields/field';
import { quantitiesOf } from './library/contracts';
import { milstripOf } from './milstrip';
import { documentTotal, numberKey } from './requests/amounts';
import { handedOn, startedFrom } from './requests/carry';
import { fullShipmentNumber } from './shipment';
import { joined } from './text';

/** What one document tells the others on its contract. */
export interface Sibling {
  reference: string;
  form: FormType;
  /** The shipment number, or a request's own. */
  number: string;
  invoiceNumber: string;
  period: string;
  total: string;
  quantities: Record<string, string>;
  handedOn: Record<string, string>;
  startedFrom: Record<string, string>;
}

export const asSibling = (document: Shipment): Sibling => ({
  reference: document.reference,
  form: formOf(document),
  number: numberOf(document),
  invoiceNumber: document.invoiceNumber,
  period: document.periodStart && `${document.periodStart} ${document.periodEnd}`,
  total: formatMoney(documentTotal(document)),
  quantities: quantitiesOf(document),
  handedOn: handedOn(document),
  startedFrom: startedFrom(document),
});

/** What a document is called: its reference, or failing that its numbers. */
export const titleFrom = (named: Record<'reference' | 'contract' | 'order' | 'number', string>): string =>
  named.reference || joined([named.order.length > 4 ? named.order : named.contract, named.number], '-');

/** A DD 1149 or a DD 1348-1A with no shipment number goes by its voucher or requisition. */
export function numberOf(document: Shipment): string {
  if (!isShipping(document.form)) return document[numberKey(document)];
  const [number, [line]] = [fullShipmentNumber(document), document.lines];
  if (number || formOf(document) === 'DD250') return number;
  return document.voucherNumber || document.requisition || (line ? milstripOf(line, document).document : '');
}

export const documentTitle = (document: Shipment): string =>
  titleFrom({ ...document, number: numberOf(document) });

export const nameOf = ({ reference, number }: Sibling): string =>
  reference || number || 'an untitled document';
