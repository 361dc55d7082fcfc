import * as v from 'valibot';
import { restoreDocument, type ContractDocument } from '../../model/document/record';
import { storedText } from '../../model/document/stored-text';
import { documentTitle } from '../../model/filing/title';
import { byDocument, standingEvents, type HistoryEvent } from '../../model/history/event';
import { contractKey } from '../../model/library/contracts';
import { digestOf } from '../../model/library/digest-of';
import type { WawfRoute } from '../../model/settings';
import { paySystemOf } from '../../model/wawf/billing';
import { hasSameKey, importedPurpose } from '../../model/wawf/purpose';
import type { SyntaxResult } from '../../model/wawf/syntax-result';
import { hasInvoice } from '../../model/wawf/web-document';
import { db, inTransaction } from '../database';
import { listDocuments } from '../documents/documents';
import { addEvents, loadEvents, nextMoment, takeBack } from '../history';
import { newId } from '../version-vector';
import {
  OUTCOMES,
  STORED_EXPORT,
  asSeenBy,
  eventsOfExport,
  withOutcomes,
  type OutboxEntry,
  type Outcome,
  type Sent,
  type StoredExport,
} from './entry';

/** Beyond this, reading every event is quicker than looking each document up. */
const MANY_DOCUMENTS = 200;

/** The newest first, each with what the histories say of it. */
async function restored(stored: StoredExport[]): Promise<OutboxEntry[]> {
  const entries = stored.map((entry) => v.parse(STORED_EXPORT, entry)).sort((a, b) => b.at - a.at);
  const ids = [...new Set(entries.flatMap(({ documentIds }) => documentIds))];
  const histories = byDocument(await loadEvents(ids.length > MANY_DOCUMENTS ? undefined : ids));
  return entries.map((entry) => withOutcomes(entry, histories));
}

export function recordExport(
  entry: Omit<StoredExport, 'id' | 'at' | 'references' | 'filings' | 'contractKeys'>,
  { bytes, shipments: documents }: Omit<Sent, 'id'>,
): Promise<unknown> {
  const id = newId();
  const references = documents.map(documentTitle);
  const purposes = documents.map((document) =>
    entry.outputId === 'udf' && entry.purpose === 'original' ? importedPurpose(document) : entry.purpose,
  );
  const purpose = (new Set(purposes).size === 1 && purposes[0]) || entry.purpose;
  const filings = documents.map((document, i) => {
    const { form, number, invoiceNumber, total } = digestOf(document);
    return {
      key: contractKey(document),
      form,
      number,
      invoiceNumber,
      total,
      currency: document.currency,
      isByCard: paySystemOf(document) === 'CARD',
      ...(entry.outputId === 'copy-sheet' && form === 'DD250' && { isInvoice: hasInvoice(document) }),
      ...(purposes[i] !== purpose && { purpose: purposes[i] }),
    };
  });
  const contractKeys = [...new Set(filings.map(({ key }) => key))];
  return inTransaction(async () => {
    const at = await nextMoment(entry.documentIds);
    const stored = { ...entry, id, purpose, references, filings, contractKeys, at };
    await db.outbox.add(stored);
    await db.events.bulkPut(eventsOfExport(stored));
    await db.sent.add({ id, bytes, shipments: documents.map(storedText) });
  });
}

/** The newest first. */
export const listOutbox = async (): Promise<OutboxEntry[]> => restored(await db.outbox.toArray());

/** By document, the last that was exported of it. */
const lastAmong = (entries: OutboxEntry[]): Map<string, OutboxEntry> =>
  new Map(
    entries
      .toReversed()
      .flatMap((entry) => entry.documentIds.map((id) => [id, asSeenBy(entry, id)] as const)),
  );

export const lastExports = async (): Promise<Map<string, OutboxEntry>> => lastAmong(await listOutbox());

export const exportsOf = async (documentId: string): Promise<OutboxEntry[]> =>
  (await restored(await db.outbox.where('documentIds').equals(documentId).toArray())).map((entry) =>
    asSeenBy(entry, documentId),
  );

export const exportsOn = async (key: string): Promise<OutboxEntry[]> =>
  key ? restored(await db.outbox.where('contractKeys').equals(key).toArray()) : [];

export async function loadSent(id: string): Promise<Sent> {
  const sent = await db.sent.get(id);
  if (!sent) throw new Error('The file of this export is missing from the outbox.');
  return { ...sent, shipments: sent.shipments.map(restoreDocument) };
}

export interface Earlier {
  entry: OutboxEntry;
  /** The document as that export had it. */
  document: ContractDocument;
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
    (entry) => entry.isTest === isTest && entry.outcome !== 'withdrawn' && !changedNothing(entry),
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
  const document = entry && (await loadSent(entry.id)).shipments[entry.documentIds.indexOf(documentId)];
  return document && entry && { entry, document };
}

/** Whether an output of the document as it is now can void and replace an earlier export. */
export const canReplace = ({ entry, document }: Earlier, outputId: string, now: ContractDocument): boolean =>
  [outputId, 'copy-sheet'].includes(entry.outputId) && hasSameKey(document, now, !outputId.startsWith('856'));

/** What WAWF said of a whole file. `exported` takes back all that was said. */
export const setOutcome = (entry: OutboxEntry, outcome: Exclude<Outcome, 'withdrawn'>): Promise<unknown> =>
  inTransaction(async () => {
    const { id: entryId, documentIds, syntax } = entry;
    // What the 997 refused never reached WAWF, whatever became of the rest.
    const isPartly = !!syntax && syntax.refused.length < documentIds.length;
    const ids = documentIds.filter((_, i) => !(isPartly && syntax.refused.includes(i)));
    const isWrong = ({ kind }: HistoryEvent): boolean =>
      outcome === 'exported' ? Object.hasOwn(OUTCOMES, kind) : kind === 'paid' && entry.outcome === 'paid';
    await takeBack(
      standingEvents(await loadEvents(ids)).filter((event) => event.entryId === entryId && isWrong(event)),
    );
    if (outcome !== 'exported')
      await addEvents(ids.map((documentId) => ({ documentId, entryId, kind: outcome })));
  });

export const setNote = ({ id: entryId, documentIds }: OutboxEntry, note: string): Promise<unknown> =>
  addEvents(documentIds.map((documentId) => ({ documentId, entryId, kind: 'noted', note })));

/** What a 997 refused has failed, unless the user has recorded otherwise. */
export const recordSyntax = (
  { id: entryId, outcomes, documentIds }: OutboxEntry,
  result: Omit<SyntaxResult, 'at'>,
): Promise<unknown> =>
  inTransaction(async () => {
    await db.outbox.update(entryId, { syntax: { ...result, at: Date.now() } });
    const failed = documentIds.filter((_, i) => result.refused.includes(i) && outcomes[i] === 'exported');
    await addEvents(failed.map((documentId) => ({ documentId, entryId, kind: 'failed' })));
  });

export async function sentDocument(
  entryId: string,
  documentId: string,
): Promise<ContractDocument | undefined> {
  const [entry, sent] = await Promise.all([db.outbox.get(entryId), db.sent.get(entryId)]);
  const stored = sent?.shipments[entry?.documentIds.indexOf(documentId) ?? -1];
  return stored ? restoreDocument(stored) : undefined;
}

/** The routes that files have gone by, the latest first. */
export async function fileRoutes(): Promise<WawfRoute[]> {
  const files = await db.outbox.filter(({ outputId }) => outputId !== 'copy-sheet').toArray();
  files.sort((a, b) => b.at - a.at);
  return [...new Set(files.map(({ outputId }): WawfRoute => (outputId === 'udf' ? 'sftp' : 'edi')))];
}

/** The invoice numbers of this browser's shipments, the most recent first. One that went to WAWF stays used when its document is gone. */
export async function usedInvoiceNumbers(): Promise<string[]> {
  const [documents, exports] = await Promise.all([listDocuments(), listOutbox()]);
  return [...documents, ...exports.flatMap(({ filings }) => filings)]
    .filter(({ form, invoiceNumber }) => form === 'DD250' && invoiceNumber)
    .map(({ invoiceNumber }) => invoiceNumber);
}
