import { compare } from '../../model/document/paths';
import { restoreDocument } from '../../model/document/record';
import { db } from '../database';
import { continues, type Unsaved } from '../documents/journal';
import { CONTENTS, versionKey } from '../library/contents';
import { contractRow } from '../library/contracts';
import type { UnsavedOrder } from '../library/journal';
import { editsOf, hasSameEdits } from '../version-vector';
import type { Backup } from './contents';

/** Adds the edits that the store had no room for. One that another tab has overtaken goes in as a copy. */
export async function withUnsaved(backup: Backup, edits: Unsaved[]): Promise<Backup> {
  if (!edits.length) return backup;
  const documents = new Map(backup.rows.documents.map((row) => [row.id, row]));
  const edited = new Set<string>();
  for (const edit of edits) {
    const { id, document, key, at, revision } = edit;
    const row = documents.get(id);
    if (row && !compare(restoreDocument(row.shipment), document).length) continue;
    const filing = { status: row?.status ?? 'incomplete', updatedAt: at || backup.createdAt };
    if (!row || (!edited.has(id) && (await continues(edit, row.revision)))) {
      const ancestry = { ...(row && editsOf(row)), [`${key}@${at}`]: 1 };
      documents.set(id, {
        ...row,
        ...filing,
        edits: ancestry,
        id,
        revision: (row?.revision ?? revision) + 1,
        shipment: document,
      });
      edited.add(id);
    } else {
      const copy = { ...document, reference: `${document.reference} (unsaved)`.trim() };
      const copyId = key.replace(/\W/g, '');
      documents.set(copyId, { ...filing, id: copyId, revision: 1, shipment: copy });
    }
  }
  const lacking = new Set(edits.flatMap(({ document }) => document.attachments.map(({ id }) => id)));
  for (const { id } of backup.rows.attachments) lacking.delete(id);
  const files = (await db.attachments.bulkGet([...lacking])).filter((file) => !!file);
  const attachments = [...backup.rows.attachments, ...files];
  return { ...backup, rows: { ...backup.rows, documents: [...documents.values()], attachments } };
}

/** The same for orders. One that has changed since goes in as an earlier version. */
export function withUnsavedOrders(backup: Backup, edits: UnsavedOrder[]): Backup {
  const contracts = new Map(backup.rows.contracts.map((row) => [row.id, row]));
  const versions = [...backup.rows.versions];
  for (const { key, at, contract } of edits) {
    const stored = contracts.get(contract.id);
    const row = contractRow(contract);
    if (!stored && !backup.isWhole) continue;
    if (!stored || hasSameEdits(stored, contract))
      contracts.set(row.id, { ...row, updatedAt: at, edits: { ...editsOf(contract), [`${key}@${at}`]: 1 } });
    else
      versions.push({
        id: `${key}@${at}`,
        documentId: versionKey('contracts', row.id),
        at,
        reason: 'These edits could not be saved.',
        shipment: CONTENTS.contracts(row),
      });
  }
  return { ...backup, rows: { ...backup.rows, contracts: [...contracts.values()], versions } };
}
