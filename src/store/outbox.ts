import { restoreShipment, type Shipment } from '../model/document';
import type { Purpose } from '../model/job';
import { db, inTransaction } from './database';
import { newId } from './documents';

export const OUTCOMES = { exported: 'Exported', accepted: 'Accepted', rejected: 'Rejected' } as const;

/** One WAWF export. Its outcome is what the user says of it: Dockmark never hears from WAWF. */
export interface OutboxEntry {
  id: string;
  at: number;
  name: string;
  outputId: string;
  title: string;
  purpose: Purpose;
  isTest: boolean;
  outcome: keyof typeof OUTCOMES;
  note: string;
  documentIds: string[];
  references: string[];
}

/** The file exactly as it was sent, and its documents as they then were. */
export interface Sent {
  id: string;
  bytes: Uint8Array;
  shipments: Shipment[];
}

export function recordExport(
  entry: Omit<OutboxEntry, 'id' | 'at' | 'outcome' | 'note' | 'references'>,
  { bytes, shipments }: Omit<Sent, 'id'>,
): Promise<unknown> {
  const [id, references] = [newId(), shipments.map(({ reference }) => reference)];
  return inTransaction(async () => {
    await db.outbox.add({ ...entry, id, references, at: Date.now(), outcome: 'exported', note: '' });
    await db.sent.add({ id, bytes, shipments });
  });
}

/** The newest first. */
export const listOutbox = (): Promise<OutboxEntry[]> => db.outbox.orderBy('at').reverse().toArray();

export const exportsOf = (documentId: string): Promise<OutboxEntry[]> =>
  db.outbox.where('documentIds').equals(documentId).reverse().sortBy('at');

export async function loadSent(id: string): Promise<Sent> {
  const sent = await db.sent.get(id);
  if (!sent) throw new Error('The file of this export is missing from the outbox.');
  return { ...sent, shipments: sent.shipments.map(restoreShipment) };
}

export const setOutcome = (
  id: string,
  changes: Partial<Pick<OutboxEntry, 'outcome' | 'note'>>,
): Promise<number> => db.outbox.update(id, changes);
