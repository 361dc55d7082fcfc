import { restoreDocument } from '../../model/document/record';
import { compare } from '../../model/document/paths';
import { editsOf } from '../documents/version-vector';
import { db } from '../database';
import { continues, type Unsaved } from '../documents/journal';
import type { Backup } from './contents';

/** Adds the edits that the store had no room for. One that another tab has overtaken goes in as a copy. */
export async function withUnsaved(backup: Backup, edits: Unsaved[]): Promise<Backup> {
  if (!edits.length) return backup;
  const documents = new Map(backup.rows.documents.map((row) => [row.id, row]));
  const edited = new Set<string>();
  for (const edit of edits) {
    const { id, shipment, key, at, revision } = edit;
    const row = documents.get(id);
    if (row && !compare(restoreDocument(row.shipment), shipment).length) continue;
    const filing = { status: row?.status ?? 'incomplete', updatedAt: at || backup.createdAt };
    if (!row || (!edited.has(id) && (await continues(edit, row.revision)))) {
      const ancestry = { ...(row && editsOf(row)), [`${key}@${at}`]: 1 };
      documents.set(id, {
        ...row,
        ...filing,
        edits: ancestry,
        id,
        revision: (row?.revision ?? revision) + 1,
        shipment,
      });
      edited.add(id);
    } else {
      const copy = { ...shipment, reference: `${shipment.reference} (unsaved)`.trim() };
      const copyId = key.replace(/\W/g, '');
      documents.set(copyId, { ...filing, id: copyId, revision: 1, shipment: copy });
    }
  }
  const lacking = new Set(edits.flatMap(({ shipment }) => shipment.attachments.map(({ id }) => id)));
  for (const { id } of backup.rows.attachments) lacking.delete(id);
  const files = (await db.attachments.bulkGet([...lacking])).filter((file) => !!file);
  const attachments = [...backup.rows.attachments, ...files];
  return { ...backup, rows: { ...backup.rows, documents: [...documents.values()], attachments } };
}
