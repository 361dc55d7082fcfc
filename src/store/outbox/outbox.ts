import * as v from 'valibot';
import { paySystemOf } from '../../model/wawf/billing';
import { hasSameKey } from '../../model/document/changes';
import { restoreDocument, type ContractDocument } from '../../model/document/record';
import { contractKey } from '../../model/library/contracts';
import { digestOf } from '../../model/library/digest-of';
import { documentTitle } from '../../model/document/title';
import { storedText } from '../../model/document/stored-text';
import { importedPurpose } from '../../model/wawf/imported-purpose';
import { type SyntaxResult } from '../../model/wawf/syntax-result';
import { db, inTransaction } from '../database';
import { newId } from '../documents/documents';
import { OUTBOX_ENTRY, type OutboxEntry, type Sent, asSeenBy } from './entry';

const restored = (stored: OutboxEntry[]): OutboxEntry[] =>
  stored.map((entry) => v.parse(OUTBOX_ENTRY, entry)).sort((a, b) => b.at - a.at);

export function recordExport(
  entry: Omit<OutboxEntry, 'id' | 'at' | 'outcome' | 'note' | 'references' | 'filings' | 'contractKeys'>,
  { bytes, shipments }: Omit<Sent, 'id'>,
): Promise<unknown> {
  const [id, references] = [newId(), shipments.map(documentTitle)];
  const purposes = shipments.map((shipment) =>
    entry.outputId === 'udf' && entry.purpose === 'original' ? importedPurpose(shipment) : entry.purpose,
  );
  const purpose = (new Set(purposes).size === 1 && purposes[0]) || entry.purpose;
  const filings = shipments.map((shipment, i) => {
    const { form, number, invoiceNumber, total } = digestOf(shipment);
    return {
      key: contractKey(shipment),
      form,
      number,
      invoiceNumber,
      total,
      currency: shipment.currency,
      isByCard: paySystemOf(shipment) === 'CARD',
      ...(purposes[i] !== purpose && { purpose: purposes[i] }),
    };
  });
  const contractKeys = [...new Set(filings.map(({ key }) => key))];
  return inTransaction(async () => {
    await db.outbox.add({
      ...entry,
      id,
      purpose,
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
  return { ...sent, shipments: sent.shipments.map(restoreDocument) };
}

export interface Earlier {
  entry: OutboxEntry;
  /** The document as that export had it. */
  shipment: ContractDocument;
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
export const canReplace = ({ entry, shipment }: Earlier, outputId: string, now: ContractDocument): boolean =>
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
