import { asRow, restoreDocument, storedRow, type ContractDocument, type Row } from '../model/document/record';
import { Refusal } from '../model/finding';
import { restoreAwardRecord, type ContractFile } from '../model/library/award-record';
import { quoted } from '../model/values/text';
import { db, inTransaction } from './database';
import { isDocument } from './documents/documents';
import { unsavedEdits } from './documents/journal';
import { unsavedOrders } from './library/journal';
import { newId } from './version-vector';

export const addAttachment = (bytes: Uint8Array): Promise<string> =>
  db.attachments.add({ id: newId(), bytes });

export async function attachedFiles(
  rows: ContractDocument['attachments'],
): Promise<{ name: string; bytes: Uint8Array }[]> {
  const stored = await db.attachments.bulkGet(rows.map(({ id }) => id));
  return rows.map(({ name }, i) => {
    const bytes = stored[i]?.bytes;
    if (!bytes)
      throw new Refusal(
        `The file of attachment ${quoted(name)} is not in this browser. Remove it, and attach it again.`,
      );
    return { name, bytes };
  });
}

export const keepContractFile = ({ id }: ContractFile, bytes: Uint8Array): Promise<string> =>
  db.attachments.put({ id, bytes });

export async function contractFileBytes({ id, name }: ContractFile): Promise<Uint8Array> {
  const stored = await db.attachments.get(id);
  if (!stored) throw new Refusal(`The file ${quoted(name)} is not in this browser. Drop it here again.`);
  return stored.bytes;
}

/** Frees the files that no document, unsaved edit, earlier version, contract or export names any more, other than the `spared`. */
export const eraseUnusedAttachments = (spared: string[] = []): Promise<void> =>
  inTransaction(async () => {
    const unused = new Set(await db.attachments.toCollection().primaryKeys());
    for (const id of spared) unused.delete(id);
    if (!unused.size) return;
    const keep = (stored: unknown): void =>
      restoreDocument(stored).attachments.forEach(({ id }) => unused.delete(id));
    for (const { document } of unsavedEdits()) keep(document);
    await db.bodies.each(({ shipment: document }) => keep(document));
    const keepFiles = ({ files }: Row): void =>
      restoreAwardRecord(files, undefined).files?.forEach(({ id }) => unused.delete(id));
    await db.versions.each(({ shipment: document }) =>
      isDocument(document) ? keep(document) : keepFiles(storedRow(document)),
    );
    await db.contracts.each((row) => keepFiles(asRow(row)));
    for (const { contract } of unsavedOrders()) keepFiles(asRow(contract));
    await db.sent.each(({ shipments }) => [shipments].flat().forEach(keep));
    await db.attachments.bulkDelete([...unused]);
  });
