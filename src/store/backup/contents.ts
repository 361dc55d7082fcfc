import * as v from 'valibot';
import { OUTBOX_ENTRY } from '../outbox/entry';
import { FILING } from '../documents/summary';

export const BACKUP_FORMAT = 'dockmark-backup';
export const BACKUP_VERSION = 2;
export const BACKUP_EXTENSION = '.dockmark';

export const HEADER = v.object({
  format: v.literal(BACKUP_FORMAT),
  version: v.pipe(v.number(), v.integer(), v.minValue(1)),
  createdAt: v.number(),
  /** False when it holds only chosen documents. */
  isWhole: v.boolean(),
});

const bytes = v.custom<Uint8Array>((value) => value instanceof Uint8Array, 'Expected the bytes of a file');

/** The rows, by their kind. Version 1 has no `versions`. A document's contents are checked when it is opened, as in the store. */
export const ROWS = {
  documents: v.object({ ...FILING, shipment: v.optional(v.unknown()) }),
  versions: v.object({
    id: v.string(),
    documentId: v.string(),
    at: v.fallback(v.number(), 0),
    reason: v.fallback(v.string(), ''),
    shipment: v.unknown(),
  }),
  attachments: v.object({ id: v.string(), bytes }),
  addresses: v.looseObject({ code: v.string() }),
  parts: v.looseObject({ key: v.string() }),
  contracts: v.looseObject({ id: v.string(), key: v.string() }),
  outbox: OUTBOX_ENTRY,
  sent: v.object({ id: v.string(), bytes, shipments: v.array(v.unknown()) }),
  mappings: v.object({ signature: v.string(), mapping: v.array(v.string()) }),
  settings: v.record(v.string(), v.unknown()),
  counters: v.object({ name: v.string(), last: v.pipe(v.number(), v.safeInteger(), v.minValue(0)) }),
};

export type RowKind = keyof typeof ROWS;
export const ROW_KINDS = Object.keys(ROWS) as RowKind[];

export type BackupRows = { [Kind in RowKind]: v.InferOutput<(typeof ROWS)[Kind]>[] };

export interface Backup extends Pick<v.InferOutput<typeof HEADER>, 'createdAt' | 'isWhole'> {
  rows: BackupRows;
}

export const noRows = (): BackupRows =>
  Object.fromEntries(ROW_KINDS.map((kind) => [kind, []])) as unknown as BackupRows;
