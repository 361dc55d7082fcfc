import * as v from 'valibot';
import type { ContractDocument } from '../../model/document/record';
import { FORM_TYPES, isShipping, type FormType } from '../../model/fields/field';
import { oldestFirst, standingEvents, type HistoryEvent } from '../../model/history/event';
import { stateOf } from '../../model/history/state';
import { PURPOSES, type Purpose } from '../../model/wawf/purpose';
import { SYNTAX_RESULT } from '../../model/wawf/syntax-result';

export const OUTCOMES = {
  exported: 'Exported',
  accepted: 'Accepted',
  paid: 'Paid',
  failed: 'Failed to import',
  rejected: 'Rejected',
  withdrawn: 'Taken back',
} as const;
export type Outcome = keyof typeof OUTCOMES;

const text = v.fallback(v.string(), '');

const texts = v.fallback(v.array(v.string()), []);

const PURPOSE = v.picklist(Object.keys(PURPOSES) as Purpose[]);

/** One WAWF export. What came of it is in the histories of its documents. */
export const STORED_EXPORT = v.object({
  id: v.string(),
  at: v.fallback(v.number(), 0),
  name: text,
  outputId: text,
  title: text,
  purpose: v.fallback(PURPOSE, 'original'),
  isTest: v.fallback(v.boolean(), false),
  syntax: v.fallback(v.optional(SYNTAX_RESULT), undefined),
  documentIds: texts,
  references: texts,
  /** For each document, its contract and its numbers. */
  filings: v.fallback(
    v.array(
      v.object({
        key: v.string(),
        form: v.picklist(Object.keys(FORM_TYPES) as FormType[]),
        number: v.string(),
        invoiceNumber: v.string(),
        /** Format 1 has none of these. */
        total: v.optional(v.string()),
        currency: v.optional(v.string()),
        isByCard: v.optional(v.boolean()),
        /** Set only for the copy sheet of a DD 250, which may or may not include an invoice. */
        isInvoice: v.optional(v.boolean()),
        /** Set only where this document's purpose differs from the file's. */
        purpose: v.optional(PURPOSE),
      }),
    ),
    [],
  ),
  contractKeys: texts,
});

export type StoredExport = v.InferOutput<typeof STORED_EXPORT>;

export interface OutboxEntry extends StoredExport {
  /** Of each of its documents, in their order. */
  outcomes: Outcome[];
  /** The outcome that all its documents share, or else the least settled one. */
  outcome: Outcome;
  note: string;
}

/** The file exactly as it was sent, and its documents as they then were. */
export interface Sent {
  id: string;
  bytes: Uint8Array;
  shipments: ContractDocument[];
}

export function withOutcomes(
  entry: StoredExport,
  histories: ReadonlyMap<string, HistoryEvent[]>,
): OutboxEntry {
  const notes: HistoryEvent[] = [];
  const outcomes = entry.documentIds.map((id): Outcome => {
    const events = standingEvents(histories.get(id) ?? []);
    const own = events.filter(({ entryId }) => entryId === entry.id);
    notes.push(...own.filter(({ note }) => note !== undefined));
    const isVoided = events.some(({ kind, names }) => kind === 'voided' && names?.includes(entry.id));
    if (isVoided || !own.some(({ sent }) => sent)) return 'withdrawn';
    const isPaid = own.some(({ payment }) => payment)
      ? !!stateOf(events).paid
      : own.some(({ kind }) => kind === 'paid');
    if (isPaid) return 'paid';
    return (
      (own.findLast(({ kind }) => kind !== 'paid' && Object.hasOwn(OUTCOMES, kind))?.kind as
        Outcome | undefined) ?? 'exported'
    );
  });
  const outcome = (Object.keys(OUTCOMES) as Outcome[]).find((one) => outcomes.includes(one)) ?? 'exported';
  return { ...entry, outcomes, outcome, note: oldestFirst(notes).at(-1)?.note ?? '' };
}

/** The entry with one document's purpose and outcome, which can differ among the documents of a file. */
export function asSeenBy(entry: OutboxEntry, documentId: string): OutboxEntry {
  const index = entry.documentIds.indexOf(documentId);
  const outcome = entry.outcomes[index] ?? entry.outcome;
  return { ...entry, purpose: entry.filings[index]?.purpose ?? entry.purpose, outcome, outcomes: [outcome] };
}

type Filing = Pick<
  StoredExport['filings'][number],
  'form' | 'number' | 'invoiceNumber' | 'total' | 'currency' | 'isByCard'
>;

/** A receiving report alone is never paid, and a credit is owed the other way. */
function asksForPayment(outputId: string, { form, invoiceNumber, total = '', isByCard }: Filing): boolean {
  if (!isShipping(form)) return form !== 'CREDIT';
  // The copy sheet of a priced shipment is a combo, unless a purchase card pays outside WAWF.
  const isCombo = !!invoiceNumber || (/[1-9]/.test(total) && !isByCard);
  return outputId.startsWith('857') || (outputId === 'copy-sheet' && form === 'DD250' && isCombo);
}

/** What an export adds to the history of each of its documents. `summaries` stand in for filings that are damaged. */
export const eventsOfExport = (
  entry: StoredExport,
  summaries?: ReadonlyMap<string, Filing>,
): HistoryEvent[] =>
  entry.documentIds.map((documentId, i) => {
    const { id: entryId, at, outputId, isTest } = entry;
    const filing = entry.filings[i] ??
      summaries?.get(documentId) ?? { form: 'DD250', number: '', invoiceNumber: '' };
    const { number, invoiceNumber, total, currency } = filing;
    const purpose = entry.filings[i]?.purpose ?? entry.purpose;
    const isInvoice = entry.filings[i]?.isInvoice ?? asksForPayment(outputId, filing);
    return {
      id: `${entryId} ${documentId}`,
      documentId,
      at,
      kind: isTest || purpose === 'draft' ? 'tried' : purpose === 'void' ? 'voided' : 'entered',
      entryId,
      sent: {
        outputId,
        number,
        invoiceNumber,
        isInvoice,
        ...(purpose === 'replace' && { isReplacement: true }),
        ...(total && { total }),
        ...(currency && { currency }),
      },
    };
  });
