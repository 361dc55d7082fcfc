import * as v from 'valibot';
import { paySystemOf } from '../model/billing';
import { hasSameKey } from '../model/changes';
import { restoreShipment, type Shipment } from '../model/document';
import { FORM_TYPES, type FormType } from '../model/fields/field';
import { contractKey } from '../model/library/contracts';
import { asSibling, documentTitle } from '../model/sibling';
import { storedText } from '../model/stored-text';
import { PURPOSES, type Purpose } from '../model/job';
import { SYNTAX_RESULT, type SyntaxResult } from '../model/wawf/syntax-result';
import { db, inTransaction } from './database';
import { newId } from './documents';

export const OUTCOMES = {
  exported: 'Exported',
  accepted: 'Accepted',
  paid: 'Paid',
  failed: 'Failed to import',
  rejected: 'Rejected',
} as const;

const text = v.fallback(v.string(), '');
const texts = v.fallback(v.array(v.string()), []);

/** One WAWF export. Its outcome is what the user says of it, or what a 997 refused. */
export const OUTBOX_ENTRY = v.object({
  id: v.string(),
  at: v.fallback(v.number(), 0),
  name: text,
  outputId: text,
  title: text,
  purpose: v.fallback(v.picklist(Object.keys(PURPOSES) as Purpose[]), 'original'),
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
      }),
    ),
    [],
  ),
  contractKeys: texts,
});

export type OutboxEntry = v.InferOutput<typeof OUTBOX_ENTRY>;

const restored = (stored: OutboxEntry[]): OutboxEntry[] =>
  stored.map((entry) => v.parse(OUTBOX_ENTRY, entry)).sort((a, b) => b.at - a.at);

/** The file exactly as it was sent, and its documents as they then were. */
export interface Sent {
  id: string;
  bytes: Uint8Array;
  shipments: Shipment[];
}

export function recordExport(
  entry: Omit<OutboxEntry, 'id' | 'at' | 'outcome' | 'note' | 'references' | 'filings' | 'contractKeys'>,
  { bytes, shipments }: Omit<Sent, 'id'>,
): Promise<unknown> {
  const [id, references] = [newId(), shipments.map(documentTitle)];
  const filings = shipments.map((shipment) => {
    const { form, number, invoiceNumber, total } = asSibling(shipment);
    return {
      key: contractKey(shipment),
      form,
      number,
      invoiceNumber,
      total,
      currency: shipment.currency,
      isByCard: paySystemOf(shipment) === 'CARD',
    };
  });
  const contractKeys = [...new Set(filings.map(({ key }) => key))];
  return inTransaction(async () => {
    await db.outbox.add({
      ...entry,
      id,
      references,
      filings,
      contractKeys,
      at: Date.now(),
      outcome: 'exported',
      note: '',
    });
    await db.sent.add({ id, bytes, shipments: shipments.map(storedText) });
  });
}

/** The newest first. */
export const listOutbox = async (): Promise<OutboxEntry[]> => restored(await db.outbox.toArray());

/** A file of several documents may have failed its syntax check for some alone. */
export const asSeenBy = (entry: OutboxEntry, documentId: string): OutboxEntry =>
  entry.syntax?.refused.includes(entry.documentIds.indexOf(documentId)) &&
  entry.syntax.refused.length < entry.documentIds.length
    ? { ...entry, outcome: 'failed' }
    : entry;

/** By document, the last that was exported of it. */
export const lastAmong = (entries: OutboxEntry[]): Map<string, OutboxEntry> =>
  new Map(
    entries
      .toReversed()
      .flatMap((entry) => entry.documentIds.map((id) => [id, asSeenBy(entry, id)] as const)),
  );

export const lastExports = async (): Promise<Map<string, OutboxEntry>> => lastAmong(await listOutbox());

export const exportsOf = async (documentId: string): Promise<OutboxEntry[]> =>
  restored(await db.outbox.where('documentIds').equals(documentId).toArray()).map((entry) =>
    asSeenBy(entry, documentId),
  );

export const exportsOn = async (key: string): Promise<OutboxEntry[]> =>
  key ? restored(await db.outbox.where('contractKeys').equals(key).toArray()) : [];

export async function loadSent(id: string): Promise<Sent> {
  const sent = await db.sent.get(id);
  if (!sent) throw new Error('The file of this export is missing from the outbox.');
  return { ...sent, shipments: sent.shipments.map(restoreShipment) };
}

export interface Earlier {
  entry: OutboxEntry;
  /** The document as that export had it. */
  shipment: Shipment;
}

/**
 * The export of a document that WAWF may still hold: the last of this output, or else of another, that was
 * not voided. A test and a real file never stand in each other's way.
 */
export async function standingExport(
  documentId: string,
  outputId: string,
  isTest: boolean,
): Promise<Earlier | undefined> {
  // A void or a replacement that failed to import left the earlier export standing.
  const changedNothing = ({ outcome, purpose }: OutboxEntry): boolean =>
    outcome === 'failed' && (purpose === 'void' || purpose === 'replace');
  const entries = (await exportsOf(documentId)).filter(
    (entry) => entry.isTest === isTest && !changedNothing(entry),
  );
  const lastVoid = entries.findIndex(({ purpose }) => purpose === 'void');
  const standing = entries.filter((entry, i) => {
    // What was typed into the web form is voided by a file of another kind.
    const isSuperseded = entry.outputId === 'copy-sheet' && lastVoid >= 0 && lastVoid < i;
    return (
      entry.purpose !== 'void' &&
      !isSuperseded &&
      entries.find((other) => other.outputId === entry.outputId) === entry
    );
  });
  const entry = standing.find((one) => one.outputId === outputId) ?? standing[0];
  const shipment = entry && (await loadSent(entry.id)).shipments[entry.documentIds.indexOf(documentId)];
  return shipment && entry && { entry, shipment };
}

/** Whether an output of the document as it is now can void and replace an earlier export. */
export const canReplace = ({ entry, shipment }: Earlier, outputId: string, now: Shipment): boolean =>
  [outputId, 'copy-sheet'].includes(entry.outputId) && hasSameKey(shipment, now, !outputId.startsWith('856'));

export const setOutcome = (
  id: string,
  changes: Partial<Pick<OutboxEntry, 'outcome' | 'note'>>,
): Promise<number> => db.outbox.update(id, { ...changes, ...(changes.outcome && { markedAt: Date.now() }) });

/** A file that was refused whole has failed, unless the user has recorded otherwise. */
export function recordSyntax(
  { id, outcome, documentIds }: OutboxEntry,
  result: Omit<SyntaxResult, 'at'>,
): Promise<number> {
  const at = Date.now();
  const hasFailed = outcome === 'exported' && result.refused.length === documentIds.length;
  return db.outbox.update(id, {
    syntax: { ...result, at },
    ...(hasFailed && { outcome: 'failed', markedAt: at }),
  });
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
