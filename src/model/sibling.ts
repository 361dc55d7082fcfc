import { formatMoney } from './decimal';
import { formOf, type Shipment } from './document';
import type { FormType } from './fields/field';
import { quantitiesOf } from './library/contracts';
import { fullShipmentNumber, linesTotal } from './shipment';

/** What one document tells the others on its contract. */
export interface Sibling {
  reference: string;
  form: FormType;
  shipmentNumber: string;
  invoiceNumber: string;
  total: string;
  quantities: Record<string, string>;
}

export const asSibling = (shipment: Shipment): Sibling => ({
  reference: shipment.reference,
  form: formOf(shipment),
  shipmentNumber: fullShipmentNumber(shipment),
  invoiceNumber: shipment.invoiceNumber,
  total: formatMoney(linesTotal(shipment.lines)),
  quantities: quantitiesOf(shipment),
});
