import type { Shipment } from '../model/document';
import { storedText } from '../model/stored-text';
import { db, inTransaction, type Version } from './database';
import { newId } from './documents';

export const MOST_VERSIONS = 20;

/** The newest first. */
export const versionsOf = async (documentId: string): Promise<Version[]> =>
  (await db.versions.where({ documentId }).toArray()).sort((a, b) => b.at - a.at);

/** Keeps a version of a document that is about to give way. Call it in the transaction that replaces it. */
export const keepVersion = (documentId: string, shipment: Shipment, reason: string): Promise<void> =>
  inTransaction(async () => {
    const [text, kept] = [storedText(shipment), await versionsOf(documentId)];
    if (kept.some((version) => version.shipment === text)) return;
    const at = Math.max(Date.now(), (kept[0]?.at ?? 0) + 1);
    await db.versions.add({ id: newId(), documentId, at, reason, shipment: text });
    await db.versions.bulkDelete(kept.slice(MOST_VERSIONS - 1).map(({ id }) => id));
  });
