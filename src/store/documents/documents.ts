import { restoreDocument, storedRow, type ContractDocument } from '../../model/document/record';
import type { Status } from '../../model/document/digest';
import { storedText } from '../../model/document/stored-text';
import { Refusal } from '../../model/finding';
import { db, inTransaction } from '../database';
import { newId, withEdit } from '../version-vector';
import { identifiersOf } from './identifiers';
import { describe, restoreSummary, type Summary } from './summary';

export interface Stored {
  summary: Summary;
  document: ContractDocument;
}

/** Another tab has saved this document since it was read. */
export class Conflict extends Error {}

/** What is stored is no document. It is left as it is, since opening it as a blank one would overwrite it. */
class Damaged extends Refusal {}

export const isDocument = (stored: unknown): boolean => storedRow(stored).kind === 'shipment';

export async function loadDocument(id: string): Promise<Stored | undefined> {
  const [summary, body] = await db.transaction('r', db.summaries, db.bodies, () =>
    Promise.all([db.summaries.get(id), db.bodies.get(id)]),
  );
  if (!summary) return undefined;
  const row = storedRow(body?.shipment);
  if (!isDocument(row)) throw new Damaged('Its record is damaged. Restore it from a backup, or delete it.');
  return { summary: restoreSummary(summary), document: restoreDocument(row) };
}

/** Writes a document and returns its new revision. With `expected`, only over that revision. An import gives its `source`. */
export function saveDocument(
  id: string,
  document: ContractDocument,
  { status, expected, source }: { status?: Status; expected?: number; source?: string } = {},
): Promise<number> {
  const description = describe(document);
  const text = identifiersOf(document);
  return inTransaction(async () => {
    const found = await db.summaries.get(id);
    const earlier = found && restoreSummary(found);
    if (earlier && expected !== undefined && earlier.revision !== expected) throw new Conflict();
    const revision = (earlier?.revision ?? 0) + 1;
    await db.summaries.put({
      ...earlier,
      ...description,
      id,
      revision,
      status: status ?? earlier?.status ?? 'incomplete',
      updatedAt: Date.now(),
      edits: withEdit(id, earlier),
      source: source ?? earlier?.source,
      isAsImported: !!source,
      isAsUpgraded: undefined,
    });
    await db.bodies.put({ id, shipment: storedText(document) });
    await (text ? db.identifiers.put({ id, text }) : db.identifiers.delete(id));
    return revision;
  });
}

export async function addDocument(document: ContractDocument, status?: Status): Promise<string> {
  const id = newId();
  await saveDocument(id, document, { status });
  return id;
}

export const setStatus = (id: string, status: Status): Promise<number> => db.summaries.update(id, { status });

/** It counts as an edit, so that a merge carries it to the other computer. */
export const setTrashed = (ids: string[], isTrashed: boolean): Promise<number> =>
  db.summaries
    .where('id')
    .anyOf(ids)
    .modify((summary) => {
      summary.edits = withEdit(summary.id, summary);
      summary.trashedAt = isTrashed ? Date.now() : undefined;
    });

/** The newest first. */
export const listDocuments = async (): Promise<Summary[]> =>
  (await db.summaries.toArray()).map(restoreSummary).sort((a, b) => b.updatedAt - a.updatedAt);

/** Enough to fill a screen, in a time that does not grow with the store. */
export const latestDocuments = async (count: number): Promise<Summary[]> =>
  (await db.summaries.orderBy('updatedAt').reverse().limit(count).toArray()).map(restoreSummary);

/** The documents on a contract and order, other than those in the trash and `id`. */
export async function documentsOn(contractKey: string, id?: string): Promise<Summary[]> {
  const stored = contractKey ? await db.summaries.where({ contractKey }).toArray() : [];
  return stored.map(restoreSummary).filter((summary) => !summary.trashedAt && summary.id !== id);
}

/** Nothing for a document that is gone or damaged. */
export const loadIfSound = (id: string): Promise<Stored | undefined> =>
  loadDocument(id).catch((cause) => (cause instanceof Damaged ? undefined : Promise.reject(cause)));

/** The revision is zero for a document that is not there. */
export async function filingOf(id: string): Promise<Pick<Summary, 'revision' | 'trashedAt'>> {
  const stored = await db.summaries.get(id);
  if (!stored) return { revision: 0 };
  const { revision, trashedAt } = restoreSummary(stored);
  return { revision, trashedAt };
}

export const eraseDocuments = (ids: string[]): Promise<unknown> =>
  inTransaction(() =>
    Promise.all([
      ...[db.summaries, db.bodies, db.identifiers].map((table) => table.bulkDelete(ids)),
      db.versions.where('documentId').anyOf(ids).delete(),
    ]),
  );

/** The documents on some orders. Nothing when there are more than `most`. */
export async function documentsOnAny(
  contractKeys: string[],
  most = Infinity,
): Promise<Summary[] | undefined> {
  const keys = [...new Set(contractKeys)].filter(Boolean);
  const found = await Promise.all(
    keys.map((key) =>
      db.summaries
        .where('contractKey')
        .equals(key)
        .limit(most + 1)
        .toArray(),
    ),
  );
  return found.flat().length > most ? undefined : found.flat().map(restoreSummary);
}
