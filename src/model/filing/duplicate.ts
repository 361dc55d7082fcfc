import type { ContractDocument } from '../document/record';
import { CONTRACT_FIELDS } from '../fields/contract';
import { withoutFinalZ } from '../identifiers/shipment-number';
import { withoutShelfDates } from '../marking/shelf-life';
import { documentTitle, numberOf } from './title';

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

const suffixed = (stem: string, suffix: string): string =>
  `${stem.slice(0, CONTRACT_FIELDS.reference.length - suffix.length - 1)}-${suffix}`;

/** A copy named after its original and its own number, or failing that a count. No name in `taken` is repeated. */
export function namedAsCopy(
  copy: ContractDocument,
  original: ContractDocument,
  taken: string[],
): ContractDocument {
  const names = new Set([...taken, documentTitle(original)].map((name) => name.toUpperCase()));
  const [old, own] = [original, copy].map((document) => withoutFinalZ(numberOf(document)));
  const ending = [`-${numberOf(original)}`, `-${old}`].find((end) => old && original.reference.endsWith(end));
  const stem = original.reference.slice(0, ending ? -ending.length : undefined);
  const named = { ...copy, reference: stem && own && own !== old ? suffixed(stem, own) : original.reference };

  const title = documentTitle(named);
  if (!title || !names.has(title.toUpperCase())) return named;
  const counted = /^(.*)-\d\d?$/.exec(title)?.[1];
  const base = counted && names.has(counted.toUpperCase()) ? counted : title;
  for (let count = 2; ; count++) {
    const reference = suffixed(base, String(count));
    if (!names.has(reference.toUpperCase())) return { ...named, reference };
  }
}
