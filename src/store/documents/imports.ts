import type { ContractDocument } from '../../model/document/record';
import type { Status } from '../../model/document/digest';
import { storedText } from '../../model/document/stored-text';
import { Refusal } from '../../model/finding';
import { addressesIn } from '../../model/shipping/shipment';
import { fingerprintOfText } from '../../model/values/fingerprint';
import { db, inTransaction, tableOf } from '../database';
import { LIBRARY_TABLES, type LibraryTable } from '../library/contents';
import { learnContracts } from '../library/contracts';
import { learnImportedAddresses, learnParts } from '../library/entries';
import { exportsOf } from '../outbox/outbox';
import { newId } from '../version-vector';
import { dropVersion, keepVersion } from '../versions';
import { Conflict, eraseDocuments, loadDocument, saveDocument, setTrashed, type Stored } from './documents';

/** A new document, or with `id` a change to a stored one, worked out from it as it is at that moment. */
export type ImportWrite = {
  status?: Status;
  /** The fingerprint of what was read, when that is the whole document. */
  source?: string;
  /** The number that the document was given, since the file had none. */
  filledNumber?: string;
} & (
  | { document: ContractDocument }
  | {
      id: string;
      update: (stored: ContractDocument) => ContractDocument;
      /** The revision that the review showed, where the decision rests on it. */
      expected?: number;
      /** The review knew of no export of it. */
      isUnsent?: boolean;
      /** What to say of the version that gives way. */
      reason: string;
    }
);

/** Tells whether the same document is read again. */
export const fingerprintOf = (document: ContractDocument): string => fingerprintOfText(storedText(document));

/** All that is needed to take an import back. */
export interface Receipt {
  at: number;
  written: Map<string, { revision: number; before?: Stored }>;
  /** The attachments of what it replaced, since any tab may free the stored ones before an undo. */
  files: { id: string; bytes: Uint8Array }[];
  /** The library's entries that it changed. */
  learned: { table: LibraryTable; key: string; before?: unknown; after: unknown }[];
}

const isSame = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);

async function librarySnapshot(): Promise<Map<string, { table: LibraryTable; key: string; row: unknown }>> {
  const snapshot = new Map();
  for (const table of LIBRARY_TABLES) {
    const [keys, rows] = await Promise.all([
      tableOf(table).toCollection().primaryKeys(),
      tableOf(table).toArray(),
    ]);
    keys.forEach((key, i) => snapshot.set(`${table} ${key}`, { table, key, row: rows[i] }));
  }
  return snapshot;
}

/** Nothing is stored if `onProgress` throws, or on a `Conflict`: a document has changed or gone since the review. */
export function commitImport(
  changes: ImportWrite[],
  onProgress?: (fraction: number) => void,
): Promise<Receipt> {
  return inTransaction(async () => {
    const written: Receipt['written'] = new Map();
    const documents: ContractDocument[] = [];
    for (const change of changes) {
      if (documents.length % 50 === 0) onProgress?.(documents.length / changes.length);
      const id = 'id' in change ? change.id : newId();
      const before = 'id' in change ? await loadDocument(id) : undefined;
      const document = 'id' in change ? before && change.update(before.document) : change.document;
      if (!document || before?.summary.trashedAt) throw new Conflict();
      if (before && 'id' in change && !written.has(id)) {
        if ((change.expected ?? before.summary.revision) !== before.summary.revision) throw new Conflict();
        if (change.isUnsent && (await exportsOf(id)).length) throw new Conflict();
        await keepVersion(id, before.document, change.reason);
      }
      const revision = await saveDocument(id, document, { status: change.status, source: change.source });
      if (change.source && change.filledNumber !== before?.summary.filledNumber)
        await db.summaries.update(id, { filledNumber: change.filledNumber });
      written.set(id, { before, ...written.get(id), revision });
      documents.push(document);
    }
    const before = await librarySnapshot();
    await learnImportedAddresses(documents.flatMap(addressesIn));
    await learnParts(documents.flatMap(({ lines }) => lines));
    await learnContracts(documents);
    const entries = [...(await librarySnapshot())].map(([name, { table, key, row }]) => ({
      table,
      key,
      before: before.get(name)?.row,
      after: row,
    }));
    const attached = [...written.values()].flatMap((entry) => entry.before?.document.attachments ?? []);
    const files = (await db.attachments.bulkGet(attached.map(({ id }) => id))).filter((file) => !!file);
    return {
      at: Date.now(),
      written,
      files,
      learned: entries.filter((entry) => !isSame(entry.before, entry.after)),
    };
  });
}

/** Puts everything back as it was. What was edited since is kept: returns how many went to the trash, and how many became earlier versions. */
export function undoImport({
  at,
  written,
  files,
  learned,
}: Receipt): Promise<{ trashed: number; kept: number }> {
  return inTransaction(async () => {
    if (
      await db.outbox
        .where('documentIds')
        .anyOf([...written.keys()])
        .and((entry) => entry.at >= at)
        .count()
    )
      throw new Refusal(
        'A document of that import has gone to the outbox, so the import was not undone. Delete what you do not want.',
      );
    const edited = { trashed: 0, kept: 0 };
    await db.attachments.bulkPut(files);
    for (const [id, { revision, before }] of written) {
      const now = await loadDocument(id);
      if (!now) continue;
      const isEdited = now.summary.revision !== revision;
      if (!before) {
        if (isEdited) edited.trashed += await setTrashed([id], true);
        else await eraseDocuments([id]);
        continue;
      }
      await dropVersion(id, before.document);
      if (isEdited) {
        await keepVersion(id, now.document, 'It was edited after an import, and the import was undone.');
        edited.kept++;
      }
      const { status, source, isAsImported, filledNumber } = before.summary;
      await saveDocument(id, before.document, { status });
      await db.summaries.update(id, { source, isAsImported, filledNumber });
    }
    for (const { table, key, before, after } of learned) {
      // An entry that was edited since is the user's now.
      if (isSame(await tableOf(table).get(key), after))
        await (before ? tableOf(table).put(before) : tableOf(table).delete(key));
    }
    return edited;
  });
}
