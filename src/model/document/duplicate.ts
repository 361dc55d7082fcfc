import type { ContractDocument } from './record';
import { withoutShelfDates } from '../marking/shelf-life';

/** What belongs to one shipment or request alone. */
const OWN = [
  'shipmentNumber',
  'finalShipment',
  'shipped',
  'estimatedDelivery',
  'transferDate',
  'tcn',
  'billOfLading',
  'containerCode',
  'invoiceNumber',
  'invoiceDate',
  'finalInvoice',
  'voucherNumber',
  'voucherDate',
  'periodStart',
  'periodEnd',
  'statedTotal',
  'requestNumber',
  'costsThrough',
  'certified',
  'fileAction',
  'collectionBill',
  'checksum',
  'wawfDocument',
  'signedBy',
  'signedOn',
  'signerTitle',
  'signedFor',
  'signedContent',
] as const;

/** The next document like this one: without its numbers, dates, UIIs, packing and attachments. */
export const duplicateOf = (document: ContractDocument): ContractDocument => ({
  ...document,
  ...Object.fromEntries(OWN.map((key) => [key, ''])),
  lines: document.lines.map((line) => ({
    ...withoutShelfDates(line),
    items: [],
    batches: [],
    packDate: '',
    ownTcn: '',
    statedAmount: '',
  })),
  packs: [],
  tracking: [],
  attachments: [],
});
