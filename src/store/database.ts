import type { Party } from '../model/document/record';
import type { HistoryEvent } from '../model/history/event';
import type { Contract } from '../model/library/contracts';
import type { Part } from '../model/library/parts';
import type { Summary } from './documents/summary';
import {
  FIRST_TABLES,
  OLD_TABLES,
  PRESENT_TABLES,
  SIGNPOST,
  presentName,
  type OldTable,
} from './formats/tables';
import { moveOldRows } from './formats/upgrade';
import type { Sent, StoredExport } from './outbox/entry';
import type { Filed } from './version-vector';

import Dexie, { type EntityTable } from 'dexie';

/** A document's contents, apart from its summary so that the list never loads them. */
interface Body {
  id: string;
  /** JSON text. Read it through `restoreDocument`. */
  shipment: unknown;
}

/** A record as it was before something replaced it. */
export interface Version extends Body {
  /** A document's id, or the `versionKey` of another kind of record. */
  documentId: string;
  /** When it was replaced. */
  at: number;
  /** Why, as a sentence for the clerk. */
  reason: string;
}

export type ContractRow = Omit<Contract, 'terms'> & Filed & { key: string; terms: unknown };

const VERSION = 3;

class Database extends Dexie {
  declare counters: EntityTable<{ name: string; last: number }, 'name'>;
  declare events: EntityTable<HistoryEvent, 'id'>;
  /** A newer Dockmark has upgraded the database, so this one must not write to it. */
  isSuperseded = false;
  onSuperseded: (() => void) | undefined;

  constructor(name = 'dockmark') {
    // With its cache, a live query can miss the second of two quick writes.
    super(name, { cache: 'disabled' });
    // A released version is never edited: add the next one, with an upgrade and a fixture.
    this.version(1).stores({ ...FIRST_TABLES, counters: 'name' });
    this.version(2).stores({ versions: OLD_TABLES.versions });
    this.version(VERSION)
      .stores({ ...PRESENT_TABLES, events: 'id, documentId, at' })
      .upgrade(moveOldRows);

    // Dexie would open a newer database, and write to it in this version's shapes.
    this.on('versionchange', ({ newVersion }) => {
      if (!newVersion) return;
      this.giveWay();
      return false;
    });
    this.on(
      'ready',
      (opened) => {
        // Dexie stores ten times its own version.
        if (opened.backendDB().version < (VERSION + 1) * 10) return;
        this.giveWay();
        throw new Dexie.DatabaseClosedError();
      },
      true,
    );
  }

  private giveWay(): void {
    this.isSuperseded = true;
    this.close();
    this.onSuperseded?.();
  }

  get summaries(): EntityTable<Summary, 'id'> {
    return this.table(presentName('summaries'));
  }
  get bodies(): EntityTable<Body, 'id'> {
    return this.table(presentName('bodies'));
  }
  /** A document's UIIs and serials, one on a line: one value to write, however many there are. */
  get identifiers(): EntityTable<{ id: string; text: string }, 'id'> {
    return this.table(presentName('identifiers'));
  }
  get versions(): EntityTable<Version, 'id'> {
    return this.table(presentName('versions'));
  }
  get addresses(): EntityTable<Party & Filed, 'code'> {
    return this.table(presentName('addresses'));
  }
  get parts(): EntityTable<Part & Filed & { key: string }, 'key'> {
    return this.table(presentName('parts'));
  }
  get contracts(): EntityTable<ContractRow, 'id'> {
    return this.table(presentName('contracts'));
  }
  get attachments(): EntityTable<{ id: string; bytes: Uint8Array }, 'id'> {
    return this.table(presentName('attachments'));
  }
  get outbox(): EntityTable<StoredExport, 'id'> {
    return this.table(presentName('outbox'));
  }
  get sent(): EntityTable<Omit<Sent, 'shipments'> & { shipments: unknown[] }, 'id'> {
    return this.table(presentName('sent'));
  }
  get mappings(): EntityTable<{ signature: string; mapping: string[] }, 'signature'> {
    return this.table(presentName('mappings'));
  }
  get preferences(): EntityTable<{ name: string; value: unknown }, 'name'> {
    return this.table(presentName('preferences'));
  }
}

export const db = new Database();

/** A table by its plain name, for code that treats several alike. */
export const tableOf = (name: OldTable | 'events' | 'counters'): Dexie.Table => db[name] as Dexie.Table;

/** Everything inside is written whole, or not at all. */
export const inTransaction = <T>(work: () => Promise<T>): Promise<T> => db.transaction('rw', db.tables, work);

/** Whether a tab of an earlier release has written anything since the upgrade. */
export async function hasOldRows(): Promise<boolean> {
  const counts = await Promise.all([
    db.table('summaries').where('id').notEqual(SIGNPOST.id).count(),
    ...['contracts', 'outbox', 'addresses', 'parts'].map((name) => db.table(name).count()),
  ]);
  return counts.some(Boolean);
}
