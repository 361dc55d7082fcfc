import { formatMoney } from '../model/decimal';
import { formOf, type Shipment } from '../model/document';
import type { FormType } from '../model/fields/field';
import { fullShipmentNumber, linesTotal, shipmentKey } from '../model/shipment';
import type { Status } from '../model/status';
import { linesOf } from '../model/text';

/** What the list shows of a document, and finds it by. */
export interface Description {
  reference: string;
  form: FormType;
  contract: string;
  order: string;
  shipmentNumber: string;
  key: string;
  shipTo: string;
  shipped: string;
  lineCount: number;
  total: string;
  /** In the form that `searchable` gives. */
  words: string;
}

export interface Summary extends Description {
  id: string;
  /** Counts the saves, so that a tab can tell when another has written. */
  revision: number;
  status: Status;
  updatedAt: number;
  trashedAt?: number;
}

/** Case and dashes never decide whether something is found. */
export const searchable = (text: string): string => text.toUpperCase().replaceAll('-', '');

export function describe(shipment: Shipment): Description {
  const { reference, contract, order, shipped, tcn, invoiceNumber, requisition, lines } = shipment;
  const { code, name } = shipment.parties.shipTo;
  const shipmentNumber = fullShipmentNumber(shipment);
  const words = [
    reference,
    contract,
    order,
    shipmentNumber,
    tcn,
    invoiceNumber,
    requisition,
    code,
    name,
    ...lines.flatMap((line) => [line.nsn, line.partNumber, line.noun]),
  ];
  return {
    ...{ reference, contract, order, shipmentNumber, shipped },
    form: formOf(shipment),
    key: shipmentKey(shipment),
    shipTo: linesOf(name)[0] ?? code,
    lineCount: lines.length,
    total: formatMoney(linesTotal(lines)),
    words: searchable([...new Set(words)].join('\n')),
  };
}
