import * as v from 'valibot';
import { restoreDocument, storedRow } from '../../model/document/record';
import { db } from '../database';
import { isDocument } from '../documents/documents';
import { storedSettings } from '../preferences';
import { ROWS, ROW_KINDS, noRows, type Backup, type BackupRows } from './contents';

async function documentRows(ids?: string[]): Promise<unknown[]> {
  const summaries = (ids ? await db.summaries.bulkGet(ids) : await db.summaries.toArray()).filter(
    (summary) => !!summary,
  );
  const bodies = await db.bodies.bulkGet(summaries.map(({ id }) => id));
  return summaries.map((summary, i) => {
    const row = storedRow(bodies[i]?.shipment);
    return { ...summary, shipment: isDocument(row) ? row : bodies[i]?.shipment };
  });
}

/** Only what a restore will accept goes in, so that one damaged row cannot spoil a backup. */
function accepted(found: Partial<Record<keyof BackupRows, unknown[]>>): BackupRows {
  const rows = noRows();
  for (const kind of ROW_KINDS) {
    const results = (found[kind] ?? []).map((row) => v.safeParse(ROWS[kind], row));
    Object.assign(rows, { [kind]: results.flatMap((result) => (result.success ? [result.output] : [])) });
  }
  return rows;
}

async function everything(): Promise<BackupRows> {
  const tables = ROW_KINDS.filter((kind) => kind !== 'documents' && kind !== 'settings');
  const contents = await Promise.all(tables.map(async (kind) => [kind, await db.table(kind).toArray()]));
  return accepted({
    ...Object.fromEntries(contents),
    documents: await documentRows(),
    settings: [await storedSettings()],
  });
}

async function chosen(ids: string[]): Promise<BackupRows> {
  const { documents } = accepted({ documents: await documentRows(ids) });
  const versions = await db.versions.where('documentId').anyOf(ids).toArray();
  const attached = [...documents, ...versions].flatMap(({ shipment }) =>
    restoreDocument(shipment).attachments.map(({ id }) => id),
  );
  return accepted({
    documents,
    versions,
    attachments: await db.attachments.bulkGet([...new Set(attached)]),
    counters: await db.counters.toArray(),
  });
}

/** The store at one moment: all of it, or some documents with their earlier versions and attachments. */
export const gatherBackup = (ids?: string[]): Promise<Backup> =>
  db.transaction('r', db.tables, async () => ({
    createdAt: Date.now(),
    isWhole: !ids,
    rows: await (ids ? chosen(ids) : everything()),
  }));
