import * as v from 'valibot';
import { asRow, type ContractDocument } from '../../model/document/record';
import { FORM_TYPES, isShipping, type FormType } from '../../model/fields/field';
import { contractKey } from '../../model/library/contracts';
import { digestOf } from '../../model/library/digest-of';
import { STATUSES, type Status } from '../../model/document/status';
import { linesOf } from '../../model/values/text';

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
  /** What it descends from: see ancestry.ts. */
  edits: v.fallback(v.optional(v.record(v.string(), v.number())), undefined),
  /** The fingerprint of what was imported. */
  source: v.fallback(v.optional(v.string()), undefined),
  /** The number that an import gave it, since the file had none. */
  filledNumber: v.fallback(v.optional(v.string()), undefined),
  /** Nothing has been saved over the import. */
  isAsImported: v.fallback(v.optional(v.boolean()), undefined),
  /** When it was last printed for the boxes, and a fingerprint of what each part then said. */
  printed: v.fallback(
    v.optional(v.object({ at: v.number(), parts: v.record(v.string(), v.string()) })),
    undefined,
  ),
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
  total: text,
  quantities: texts,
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

export function describe(shipment: ContractDocument): Omit<Summary, keyof typeof FILING> {
  const { reference, contract, order, tcn, requisition, lines } = shipment;
  const { code, name } = shipment.parties.shipTo;
  const digest = digestOf(shipment);
  const words = [
    ...[
      reference,
      contract,
      order,
      digest.number,
      shipment.shipmentNumber,
      digest.invoiceNumber,
      tcn,
      requisition,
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
    contractKey: contractKey(shipment),
    shipTo: linesOf(name)[0] ?? code,
    date: isShipping(shipment.form) ? shipment.shipped : shipment.voucherDate || shipment.invoiceDate,
    lineCount: lines.length,
    words: searchable([...new Set(words)].join('\n')),
  };
}
