import type { ContractDocument } from '../model/document/record';
import { storedText } from '../model/document/stored-text';
import { db, inTransaction, type Version } from './database';
import { newId } from './version-vector';

export const MOST_VERSIONS = 20;

const newestFirst = (a: Version, b: Version): number => b.at - a.at || a.id.localeCompare(b.id);

/** The newest first. */
export const versionsOf = async (documentId: string): Promise<Version[]> =>
  (await db.versions.where({ documentId }).toArray()).sort(newestFirst);

export const countVersions = (documentId: string): Promise<number> =>
  db.versions.where({ documentId }).count();

/** Of versions with the same contents the newest stays, and of all of them the last `MOST_VERSIONS`. */
async function addToDocument(documentId: string, added: Version[]): Promise<void> {
  const stored = await versionsOf(documentId);
  const all = [...stored, ...added.filter(({ id }) => !stored.some((other) => other.id === id))].sort(
    newestFirst,
  );
  const kept = all
    .filter((version) => all.find(({ shipment: document }) => document === version.shipment) === version)
    .slice(0, MOST_VERSIONS);
  await db.versions.bulkDelete(stored.filter((version) => !kept.includes(version)).map(({ id }) => id));
  await db.versions.bulkPut(kept.filter((version) => !stored.includes(version)));
}

/** Keeps a document, or the text of another record, that is about to give way. Call it in the transaction that replaces it. */
export const keepVersion = (
  documentId: string,
  kept: ContractDocument | string,
  reason: string,
): Promise<void> =>
  inTransaction(async () => {
    const at = Math.max(Date.now(), ((await versionsOf(documentId))[0]?.at ?? 0) + 1);
    await addToDocument(documentId, [
      { id: newId(), documentId, at, reason, shipment: typeof kept === 'string' ? kept : storedText(kept) },
    ]);
  });

/** Takes in the versions of a backup, beside those that are here. */
export const addVersions = (versions: Version[]): Promise<void> =>
  inTransaction(async () => {
    const byDocument = new Map<string, Version[]>();
    for (const version of versions)
      byDocument.set(version.documentId, [...(byDocument.get(version.documentId) ?? []), version]);
    for (const [documentId, added] of byDocument) await addToDocument(documentId, added);
  });

/** For a version that has become the document again. */
export const dropVersion = (documentId: string, document: ContractDocument): Promise<number> =>
  db.versions
    .where({ documentId })
    .and((version) => version.shipment === storedText(document))
    .delete();
