import type { Shipment } from '../model/document';
import { Refusal } from '../model/finding';
import { addressesIn } from '../model/shipment';
import type { Status } from '../model/status';
import { db, inTransaction } from './database';
import {
  addDocument,
  eraseDocuments,
  loadDocument,
  newId,
  saveDocument,
  setTrashed,
  type Stored,
} from './documents';
import { learnAddresses, learnContracts, learnParts } from './library';

/** A new document, or with `id` a change to a stored one, worked out from it as it is at that moment. */
export type Change = { status?: Status } & (
  { shipment: Shipment } | { id: string; update: (stored: Shipment) => Shipment }
);

/** All that is needed to take an import back. */
export interface Receipt {
  written: Map<string, { revision: number; before?: Stored }>;
  /** The library's entries that it changed. */
  learned: { table: string; key: string; before?: unknown; after: unknown }[];
}

const isSame = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);

async function librarySnapshot(): Promise<Map<string, { table: string; key: string; row: unknown }>> {
  const snapshot = new Map();
  for (const table of ['addresses', 'parts', 'contracts']) {
    const [keys, rows] = await Promise.all([
      db.table(table).toCollection().primaryKeys(),
      db.table(table).toArray(),
    ]);
    keys.forEach((key, i) => snapshot.set(`${table} ${key}`, { table, key, row: rows[i] }));
  }
  return snapshot;
}

/** If `onProgress` throws, nothing is stored. */
export function commitImport(changes: Change[], onProgress?: (fraction: number) => void): Promise<Receipt> {
  return inTransaction(async () => {
    const written: Receipt['written'] = new Map();
    const shipments: Shipment[] = [];
    for (const change of changes) {
      if (shipments.length % 50 === 0) onProgress?.(shipments.length / changes.length);
      const id = 'id' in change ? change.id : newId();
      const before = 'id' in change ? await loadDocument(id) : undefined;
      const shipment = 'id' in change ? before && change.update(before.shipment) : change.shipment;
      if (!shipment)
        throw new Error('A document that this import changes has been deleted since. Import the file again.');
      const revision = await saveDocument(id, shipment, { status: change.status });
      written.set(id, { before, ...written.get(id), revision });
      shipments.push(shipment);
    }
    const before = await librarySnapshot();
    await learnAddresses(shipments.flatMap(addressesIn));
    await learnParts(shipments.flatMap(({ lines }) => lines));
    await learnContracts(shipments);
    const entries = [...(await librarySnapshot())].map(([name, { table, key, row }]) => ({
      table,
      key,
      before: before.get(name)?.row,
      after: row,
    }));
    return { written, learned: entries.filter((entry) => !isSame(entry.before, entry.after)) };
  });
}

/** Puts everything back as it was. A version that was edited since goes to the trash; returns how many did. */
export function undoImport({ written, learned }: Receipt): Promise<number> {
  return inTransaction(async () => {
    if (
      await db.outbox
        .where('documentIds')
        .anyOf([...written.keys()].filter((id) => !written.get(id)?.before))
        .count()
    )
      throw new Refusal(
        'A document of that import has gone to the outbox, so the import was not undone. Delete what you do not want.',
      );
    let trashed = 0;
    for (const [id, { revision, before }] of written) {
      const now = await loadDocument(id);
      if (now && now.summary.revision !== revision)
        trashed += await setTrashed([await addDocument(now.shipment, now.summary.status)], true);
      await (before
        ? saveDocument(id, before.shipment, { status: before.summary.status })
        : eraseDocuments([id]));
    }
    for (const { table, key, before, after } of learned) {
      // An entry that was edited since is the user's now.
      if (isSame(await db.table(table).get(key), after))
        await (before ? db.table(table).put(before) : db.table(table).delete(key));
    }
    return trashed;
  });
}
