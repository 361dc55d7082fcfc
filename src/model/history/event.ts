import * as v from 'valibot';

const text = v.optional(v.string());

/** A document's numbers as they went into WAWF. */
const AS_SENT = v.object({
  outputId: v.string(),
  number: v.string(),
  invoiceNumber: v.string(),
  /** Absent from records of storage format 1. */
  total: text,
  currency: text,
  isInvoice: v.boolean(),
  isReplacement: v.optional(v.boolean()),
});

/** Amounts in plain figures. `amount` is what counts against the invoice, so it holds no interest. */
const PAYMENT = v.object({
  amount: v.string(),
  discount: text,
  interest: text,
  /** The invoice's total, used when the `entered` event has none. */
  billed: text,
  /** What tells one of DFAS's notices or rows from another. */
  source: text,
});

export type Payment = v.InferOutput<typeof PAYMENT>;

/** One thing that happened to a document. It never changes: a mistake is taken back by a further event. */
export const HISTORY_EVENT = v.object({
  id: v.string(),
  documentId: v.string(),
  at: v.number(),
  kind: v.picklist([
    'printed',
    'shipped',
    // Its invoice number and date were taken.
    'billed',
    'entered',
    // A test or a draft was exported.
    'tried',
    'voided',
    'accepted',
    'rejected',
    // Its file never reached WAWF.
    'failed',
    // All that was owed came.
    'paid',
    'payment',
    'writtenOff',
    // An earlier release took back what had been said of an export.
    'reset',
    'noted',
    // It was unlocked for a correction.
    'reopened',
    // The dates that an earlier release gave it were confirmed or cleared.
    'dated',
    // Its differences from its order were kept.
    'kept',
    // It was deleted for good. This tells another computer, which still has it.
    'erased',
    'undone',
  ]),
  /** The id of the export that this event records or refers to. */
  entryId: text,
  note: text,
  /** By part, a fingerprint of what was printed. */
  parts: v.optional(v.record(v.string(), v.string())),
  /** The ship date or invoice date that this event gave the document, or the day of a payment or an acceptance. */
  date: text,
  packDate: text,
  sent: v.optional(AS_SENT),
  payment: v.optional(PAYMENT),
  /** The events that it takes back, the export that it voids by hand, or the differences that it keeps. */
  names: v.optional(v.array(v.string())),
});

export type HistoryEvent = v.InferOutput<typeof HISTORY_EVENT>;
export type NewEvent = Omit<HistoryEvent, 'id' | 'at'>;

/** The same order on every computer. */
export const oldestFirst = (events: HistoryEvent[]): HistoryEvent[] =>
  events.toSorted((a, b) => a.at - b.at || (a.id < b.id ? -1 : 1));

/** The events that have not been taken back, the oldest first. */
export function standingEvents(events: HistoryEvent[]): HistoryEvent[] {
  const undone = new Set(events.flatMap(({ kind, names = [] }) => (kind === 'undone' ? names : [])));
  return oldestFirst(events.filter(({ id, kind }) => kind !== 'undone' && !undone.has(id)));
}

export function byDocument(events: HistoryEvent[]): Map<string, HistoryEvent[]> {
  const histories = new Map<string, HistoryEvent[]>();
  for (const event of events)
    if (!histories.get(event.documentId)?.push(event)) histories.set(event.documentId, [event]);
  return histories;
}
