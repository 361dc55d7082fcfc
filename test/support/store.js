// Stores for tests. There is one database, so two computers take turns in it.
import Dexie from 'dexie';
import { gatherBackup } from '../../src/store/backup/gather';
import { db } from '../../src/store/database';
import { loadDocument } from '../../src/store/documents/documents';
import { recordExport } from '../../src/store/outbox/outbox';

export const wipe = () =>
  db.transaction('rw', db.tables, () => Promise.all(db.tables.map((table) => table.clear())));

export const dump = async () =>
  Object.fromEntries(await Promise.all(db.tables.map(async (table) => [table.name, await table.toArray()])));

/** A computer's store. `use` puts it in the database, does some work, and keeps the result. */
export class Computer {
  tables = {};
  static current;

  async use(work) {
    if (Computer.current !== this) {
      if (Computer.current) Computer.current.tables = await dump();
      await wipe();
      for (const [name, rows] of Object.entries(this.tables)) await db.table(name).bulkPut(rows);
      Computer.current = this;
    }
    return work();
  }

  /** As the file would carry it. */
  backup = (ids) => this.use(async () => structuredClone(await gatherBackup(ids)));
}

/** Records stored documents as gone to WAWF. */
export async function enter(documentIds, values = {}) {
  const shipments = await Promise.all(documentIds.map(async (id) => (await loadDocument(id)).document));
  const entry = {
    name: '',
    title: '',
    outputId: 'copy-sheet',
    purpose: 'original',
    isTest: false,
    documentIds,
  };
  await recordExport({ ...entry, ...values }, { bytes: new Uint8Array(), shipments });
}

/** Opens the database as a release with these tables does. */
export function openAsRelease(version, tables) {
  const old = new Dexie('dockmark');
  old.version(version).stores(Object.fromEntries(tables.map(([name, { schema }]) => [name, schema])));
  return old;
}
