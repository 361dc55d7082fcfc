import Dexie, { type EntityTable } from 'dexie';
import type { Party } from '../model/document/record';
import type { Contract } from '../model/library/contracts';
import type { Part } from '../model/library/parts';
import type { OutboxEntry, Sent } from './outbox/entry';
import type { Summary } from './documents/summary';

/** A document's contents, apart from its summary so that the list never loads them. */
interface Body {
  id: string;
  /** JSON text. Read it through `restoreDocument`. */
  shipment: unknown;
}

/** A document as it was before something replaced it. */
export interface Version extends Body {
  documentId: string;
  /** When it was replaced. */
  at: number;
  /** Why, as a sentence for the clerk. */
  reason: string;
}

class Database extends Dexie {
  declare summaries: EntityTable<Summary, 'id'>;
  declare bodies: EntityTable<Body, 'id'>;
  /** A document's UIIs and serials, one on a line: one value to write, however many there are. */
  declare identifiers: EntityTable<{ id: string; text: string }, 'id'>;
  declare versions: EntityTable<Version, 'id'>;
  declare addresses: EntityTable<Party, 'code'>;
  declare parts: EntityTable<Part & { key: string }, 'key'>;
  declare contracts: EntityTable<Omit<Contract, 'terms'> & { key: string; terms: unknown }, 'id'>;
  declare attachments: EntityTable<{ id: string; bytes: Uint8Array }, 'id'>;
  declare outbox: EntityTable<OutboxEntry, 'id'>;
  declare sent: EntityTable<Omit<Sent, 'shipments'> & { shipments: unknown[] }, 'id'>;
  declare mappings: EntityTable<{ signature: string; mapping: string[] }, 'signature'>;
  declare preferences: EntityTable<{ name: string; value: unknown }, 'name'>;
  declare counters: EntityTable<{ name: string; last: number }, 'name'>;

  constructor(name = 'dockmark') {
    super(name);
    // A released version is never edited: add the next one, with an upgrade and a fixture.
    this.version(1).stores({
      summaries: 'id, updatedAt, contractKey',
      bodies: 'id',
      identifiers: 'id',
      addresses: 'code',
      parts: 'key',
      contracts: 'id, key',
      attachments: 'id',
      outbox: 'id, *documentIds, *contractKeys',
      sent: 'id',
      mappings: 'signature',
      preferences: 'name',
      counters: 'name',
    });
    this.version(2).stores({ versions: 'id, documentId' });
  }
}

export const db = new Database();

/** Everything inside is written whole, or not at all. */
export const inTransaction = <T>(work: () => Promise<T>): Promise<T> => db.transaction('rw', db.tables, work);
