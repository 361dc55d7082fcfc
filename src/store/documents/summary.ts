import * as v from 'valibot';
import { asRow, type ContractDocument } from '../../model/document/record';
import { STATUSES, type Status } from '../../model/document/digest';
import { FORM_TYPES, isShipping, type FormType } from '../../model/fields/field';
import { contractKey } from '../../model/library/contracts';
import { digestOf } from '../../model/library/digest-of';
import { hasBoxes, isFastPay, isSignedAtSource } from '../../model/shipping/shipment';
import { joined } from '../../model/values/text';

const text = v.fallback(v.string(), '');
const texts = v.fallback(v.record(v.string(), v.string()), {});
const count = v.fallback(v.number(), 0);

/** What the store knows of a document beside its contents. */
export const FILING = {
  id: v.string(),
  /** Counts the saves, so that a tab can tell when another has written. */
  revision: v.fallback(v.number(), 1),
  status: v.fallback(v.picklist(Object.keys(STATUSES) as Status[]), 'errors'),
  updatedAt: count,
  trashedAt: v.fallback(v.optional(v.number()), undefined),
  /** What it descends from: see version-vector.ts. */
  edits: v.fallback(v.optional(v.record(v.string(), v.number())), undefined),
  /** The fingerprint of what was imported. */
  source: v.fallback(v.optional(v.string()), undefined),
  /** The number that an import gave it, since the file had none. */
  filledNumber: v.fallback(v.optional(v.string()), undefined),
  /** Nothing has been saved over the import. */
  isAsImported: v.fallback(v.optional(v.boolean()), undefined),
  /** The document has not been saved since it was upgraded from format 1 or 2. */
  isAsUpgraded: v.fallback(v.optional(v.boolean()), undefined),
  /** An earlier release dated it when it was started, and it had not gone to WAWF by the upgrade. */
  hasEarlyDates: v.fallback(v.optional(v.boolean()), undefined),
};

/** What the list shows of a document, and finds it by. A damaged entry reads as blank. */
const SUMMARY = v.object({
  ...FILING,
  reference: v.fallback(v.string(), 'Damaged record'),
  form: v.fallback(v.picklist(Object.keys(FORM_TYPES) as FormType[]), 'DD250'),
  contract: text,
  order: text,
  contractKey: text,
  number: text,
  invoiceNumber: text,
  period: text,
  shipTo: text,
  date: text,
  lineCount: count,
  /** Of its first line. */
  item: text,
  quantity: text,
  hasBoxes: v.fallback(v.boolean(), true),
  isSignedAtSource: v.fallback(v.boolean(), false),
  isFastPay: v.fallback(v.boolean(), false),
  currency: text,
  total: text,
  quantities: texts,
  ordered: v.fallback(v.optional(v.record(v.string(), v.string())), undefined),
  handedOn: texts,
  startedFrom: texts,
  /** In the form that `searchable` gives. */
  words: text,
});

export type Summary = v.InferOutput<typeof SUMMARY>;

export const restoreSummary = (stored: unknown): Summary =>
  v.parse(SUMMARY, { ...asRow(stored), id: String(asRow(stored).id) });

/** Case and dashes never decide whether something is found. */
export const searchable = (text: string): string => text.toUpperCase().replaceAll('-', '');

export function describe(document: ContractDocument): Omit<Summary, keyof typeof FILING> {
  const { reference, contract, order, tcn, requisition, lines } = document;
  const { code, name } = document.parties.shipTo;
  const digest = digestOf(document);
  const words = [
    ...[
      reference,
      contract,
      order,
      digest.number,
      document.shipmentNumber,
      digest.invoiceNumber,
      tcn,
      requisition,
      document.billOfLading,
      ...document.tracking.map(({ number }) => number),
      code,
      name,
    ],
    ...lines.flatMap((line) => [
      line.nsn,
      line.partNumber,
      line.noun,
      line.ownTcn,
      ...line.milstrips.map(({ number }) => number),
    ]),
  ];
  return {
    ...digest,
    contract,
    order,
    contractKey: contractKey(document),
    shipTo: digest.shipTo ?? '',
    date: isShipping(document.form) ? document.shipped : document.voucherDate || document.invoiceDate,
    lineCount: lines.length,
    item: lines[0]?.noun || lines[0]?.partNumber || lines[0]?.nsn || '',
    quantity: lines[0]?.quantity ? joined([lines[0].quantity, lines[0].unit]) : '',
    hasBoxes: hasBoxes(document),
    isSignedAtSource: isSignedAtSource(document),
    isFastPay: isFastPay(document),
    currency: document.currency,
    words: searchable([...new Set(words)].join('\n')),
  };
}
