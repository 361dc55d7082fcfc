import type { Party, Shipment } from '../model/document';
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
import { learnAddresses } from './library';

/** A new document, or with `id` a change to a stored one, worked out from it as it is at that moment. */
export type Change = { status?: Status } & (
  { shipment: Shipment } | { id: string; update: (stored: Shipment) => Shipment }
);

/** All that is needed to take an import back. */
export interface Receipt {
  written: Map<string, { revision: number; before?: Stored }>;
  addresses: { code: string; before?: Party }[];
}

export function commitImport(changes: Change[]): Promise<Receipt> {
  return inTransaction(async () => {
    const written: Receipt['written'] = new Map();
    const shipments: Shipment[] = [];
    for (const change of changes) {
      const id = 'id' in change ? change.id : newId();
      const before = 'id' in change ? await loadDocument(id) : undefined;
      const shipment = 'id' in change ? before && change.update(before.shipment) : change.shipment;
      if (!shipment)
        throw new Error('A document that this import changes has been deleted since. Import the file again.');
      const revision = await saveDocument(id, shipment, { status: change.status });
      written.set(id, { before, ...written.get(id), revision });
      shipments.push(shipment);
    }
    const codes = [...new Set(shipments.flatMap(addressesIn).map(({ code }) => code))];
    const known = await db.addresses.bulkGet(codes);
    await learnAddresses(shipments);
    return { written, addresses: codes.map((code, i) => ({ code, before: known[i] })) };
  });
}

/** Puts everything back as it was. Edits made since are not lost: that version goes to the trash. */
export function undoImport({ written, addresses }: Receipt): Promise<void> {
  return inTransaction(async () => {
    for (const [id, { revision, before }] of written) {
      const now = await loadDocument(id);
      if (now && now.summary.revision !== revision)
        await setTrashed([await addDocument(now.shipment, now.summary.status)], true);
      await (before
        ? saveDocument(id, before.shipment, { status: before.summary.status })
        : eraseDocuments([id]));
    }
    for (const { code, before } of addresses)
      await (before ? db.addresses.put(before) : db.addresses.delete(code));
  });
}
