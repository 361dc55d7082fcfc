import { formatMoney } from './decimal';
import { formOf, type Shipment } from './document';
import { isShipping, type FormType } from './fields/field';
import { quantitiesOf } from './library/contracts';
import { documentTotal, numberKey } from './requests/amounts';
import { handedOn, startedFrom } from './requests/carry';
import { fullShipmentNumber } from './shipment';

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
  number: isShipping(document.form) ? fullShipmentNumber(document) : document[numberKey(document)],
  invoiceNumber: document.invoiceNumber,
  period: document.periodStart && `${document.periodStart} ${document.periodEnd}`,
  total: formatMoney(documentTotal(document)),
  quantities: quantitiesOf(document),
  handedOn: handedOn(document),
  startedFrom: startedFrom(document),
});

export const nameOf = ({ reference }: Sibling): string => reference || 'an untitled document';
