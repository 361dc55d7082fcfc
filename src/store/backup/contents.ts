import * as v from 'valibot';
import { asRow, restoreDocument } from '../../model/document/record';
import { HISTORY_EVENT } from '../../model/history/event';
import { FILING, describe } from '../documents/summary';
import { withFirstEdit, withHistory } from '../formats/old-rows';
import { CONTENTS, LIBRARY_TABLES } from '../library/contents';
import { STORED_EXPORT } from '../outbox/entry';

export const BACKUP_FORMAT = 'dockmark-backup';
export const BACKUP_VERSION = 3;
export const BACKUP_EXTENSION = '.dockmark';

export const HEADER = v.object({
  format: v.literal(BACKUP_FORMAT),
  version: v.pipe(v.number(), v.integer(), v.minValue(1)),
  createdAt: v.number(),
  /** False when it holds only chosen documents. */
  isWhole: v.boolean(),
  /** The store that made it. Formats 1 and 2 do not say. */
  storeId: v.optional(v.string()),
});

const bytes = v.custom<Uint8Array>((value) => value instanceof Uint8Array, 'Expected the bytes of a file');

const { edits, updatedAt, trashedAt } = FILING;
const FILED = { edits, updatedAt, trashedAt };

/** The rows, by their kind. A document's contents are checked when it is opened, as in the store. */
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
  addresses: v.looseObject({ ...FILED, code: v.string() }),
  parts: v.looseObject({ ...FILED, key: v.string() }),
  contracts: v.looseObject({ ...FILED, id: v.string(), key: v.string() }),
  events: HISTORY_EVENT,
  outbox: STORED_EXPORT,
  sent: v.object({ id: v.string(), bytes, shipments: v.array(v.unknown()) }),
  mappings: v.object({ signature: v.string(), mapping: v.array(v.string()) }),
  settings: v.record(v.string(), v.unknown()),
  counters: v.object({ name: v.string(), last: v.pipe(v.number(), v.safeInteger(), v.minValue(0)) }),
};

export type RowKind = keyof typeof ROWS;
export const ROW_KINDS = Object.keys(ROWS) as RowKind[];

export type BackupRows = { [Kind in RowKind]: v.InferOutput<(typeof ROWS)[Kind]>[] };

export interface Backup extends Pick<v.InferOutput<typeof HEADER>, 'createdAt' | 'isWhole' | 'storeId'> {
  rows: BackupRows;
}

const noRows = (): BackupRows =>
  Object.fromEntries(ROW_KINDS.map((kind) => [kind, []])) as unknown as BackupRows;

export type FoundRows = Partial<Record<RowKind, unknown[]>>;

/** Only what a restore will accept, so that one damaged row cannot spoil a backup. */
export function acceptedRows(found: FoundRows): BackupRows {
  const rows = noRows();
  for (const kind of ROW_KINDS) {
    const results = (found[kind] ?? []).map((row) => v.safeParse(ROWS[kind], row));
    Object.assign(rows, { [kind]: results.flatMap((result) => (result.success ? [result.output] : [])) });
  }
  return rows;
}

/** Rows of format 1 or 2, as format 3 has them. */
export function upgradedRows(old: FoundRows): FoundRows {
  const documents = (old.documents ?? [])
    .map(asRow)
    .map((row) => ({ ...describe(restoreDocument(row.shipment)), ...row }));
  const library = LIBRARY_TABLES.map((name) => [
    name,
    (old[name] ?? []).map((row) => withFirstEdit(asRow(row), CONTENTS[name](row))),
  ]);
  return {
    ...old,
    ...Object.fromEntries(library),
    ...withHistory({ documents, outbox: (old.outbox ?? []).map(asRow) }),
  };
}
