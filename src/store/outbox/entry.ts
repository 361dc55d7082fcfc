import * as v from 'valibot';
import { type ContractDocument } from '../../model/document/record';
import { FORM_TYPES, type FormType } from '../../model/fields/field';
import { PURPOSES, type Purpose } from '../../model/job';
import { SYNTAX_RESULT } from '../../model/wawf/syntax-result';

export const OUTCOMES = {
  exported: 'Exported',
  accepted: 'Accepted',
  paid: 'Paid',
  failed: 'Failed to import',
  rejected: 'Rejected',
} as const;

const text = v.fallback(v.string(), '');

const texts = v.fallback(v.array(v.string()), []);

const PURPOSE = v.picklist(Object.keys(PURPOSES) as Purpose[]);

/** One WAWF export. Its outcome is what the user says of it, or what a 997 refused. */
export const OUTBOX_ENTRY = v.object({
  id: v.string(),
  at: v.fallback(v.number(), 0),
  name: text,
  outputId: text,
  title: text,
  purpose: v.fallback(PURPOSE, 'original'),
  isTest: v.fallback(v.boolean(), false),
  outcome: v.fallback(v.picklist(Object.keys(OUTCOMES) as (keyof typeof OUTCOMES)[]), 'exported'),
  /** When the outcome was set. Format 1 does not say. */
  markedAt: v.fallback(v.optional(v.number()), undefined),
  /** For a file of several documents: which were marked paid or not paid, and when. */
  payments: v.fallback(
    v.optional(v.record(v.string(), v.object({ isPaid: v.boolean(), at: v.number() }))),
    undefined,
  ),
  syntax: v.fallback(v.optional(SYNTAX_RESULT), undefined),
  note: text,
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
        /** Where it is not the file's. */
        purpose: v.optional(PURPOSE),
      }),
    ),
    [],
  ),
  contractKeys: texts,
});

export type OutboxEntry = v.InferOutput<typeof OUTBOX_ENTRY>;

/** The file exactly as it was sent, and its documents as they then were. */
export interface Sent {
  id: string;
  bytes: Uint8Array;
  shipments: ContractDocument[];
}

/** A file of several documents may void some alone, or have failed its syntax check for some alone. */
export function asSeenBy(entry: OutboxEntry, documentId: string): OutboxEntry {
  const index = entry.documentIds.indexOf(documentId);
  const purpose = entry.filings[index]?.purpose;
  const own = purpose ? { ...entry, purpose } : entry;
  return entry.syntax?.refused.includes(index) && entry.syntax.refused.length < entry.documentIds.length
    ? { ...own, outcome: 'failed' }
    : own;
}

/** The order in which outcomes follow one another, for when their times are unknown. */
const STAGES = { exported: 0, accepted: 1, failed: 2, rejected: 3, paid: 4 };

/** One export as two browsers know it: the later outcome and payments, and both notes. `theirs` is as of `knownAt`. */
export function mergedEntry(ours: OutboxEntry, theirs: OutboxEntry, knownAt: number): OutboxEntry {
  const oursAt = ours.markedAt ?? 0;
  const isTheirsLater = theirs.markedAt
    ? theirs.markedAt > oursAt
    : oursAt < knownAt && STAGES[theirs.outcome] > STAGES[ours.outcome];
  const [later, earlier] = isTheirsLater ? [theirs, ours] : [ours, theirs];
  const note = [later.note, earlier.note].find((one) => one.includes(ours.note) && one.includes(theirs.note));
  const marks = [earlier, later].flatMap(({ payments = {} }) => Object.entries(payments));
  const [syntax] = [ours.syntax ?? [], theirs.syntax ?? []].flat().sort((a, b) => b.at - a.at);
  return {
    ...later,
    ...(syntax && { syntax }),
    ...(marks.length > 0 && { payments: Object.fromEntries(marks.sort(([, a], [, b]) => a.at - b.at)) }),
    note: note ?? `${later.note} / ${earlier.note}`,
  };
}
