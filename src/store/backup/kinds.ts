import * as v from 'valibot';
import { changesBetween, entryChanges, type Change } from '../../model/document/changes';
import { newParty, restoreDocument, type Party } from '../../model/document/record';
import { storedText } from '../../model/document/stored-text';
import { documentTitle } from '../../model/filing/title';
import { LINE_FIELDS } from '../../model/fields/line';
import { PARTY_FIELDS } from '../../model/fields/party';
import { withFiles } from '../../model/library/award-record';
import { orderTitle, restoreContract } from '../../model/library/contracts';
import { orderChanges, withModifications } from '../../model/library/modifications';
import { newPart, type Part } from '../../model/library/parts';
import { db, tableOf, type ContractRow } from '../database';
import { isDocument } from '../documents/documents';
import { identifiersOf } from '../documents/identifiers';
import { FILING, describe, restoreSummary } from '../documents/summary';
import { CONTENTS, versionKey, type LibraryTable } from '../library/contents';
import { contractRow } from '../library/contracts';
import type { Filed } from '../version-vector';
import type { BackupRows } from './contents';

export type DocumentRow = BackupRows['documents'][number];

/** All that a merge needs to know of one kind of record. */
export interface RecordKind<Stored extends Filed = Filed> {
  name: 'documents' | LibraryTable;
  noun: [one: string, several: string];
  keyOf(row: Stored): string;
  /** What makes two rows one record, though each computer gave it a key of its own. */
  likenessOf?(row: Stored): string;
  titleOf(row: Stored): string;
  isSound(row: Stored): boolean;
  changes(before: Stored, after: Stored): Change[];
  /** What an earlier version keeps of it, and under which name. */
  textOf(row: Stored): string;
  versionKey(key: string): string;
  /** The stored rows that could match a backup's rows with these keys. */
  load(keys: string[]): Promise<Stored[]>;
  /** The chosen row, plus anything from the other row that must survive whichever side is chosen. */
  join?(chosen: Stored, other: Stored): Stored;
  put(rows: Stored[]): Promise<unknown>;
}

async function putDocuments(documents: DocumentRow[]): Promise<void> {
  const ids = documents.map(({ id }) => id);
  const [summaries, bodies] = await Promise.all([db.summaries.bulkGet(ids), db.bodies.bulkGet(ids)]);
  const rows = documents.map(({ shipment: document, ...row }, i) => {
    const read = restoreDocument(document);
    const { id } = row;
    const text = isDocument(document) ? storedText(read) : document;
    const stored = summaries[i] ? restoreSummary(summaries[i]).revision : 0;
    // A tab that has the document open must see that it changed.
    const revision = stored && text === bodies[i]?.shipment ? stored : Math.max(row.revision, stored + 1);
    return {
      summary: { ...describe(read), ...v.parse(v.object(FILING), row), revision },
      body: { id, shipment: text },
      identifiers: { id, text: identifiersOf(read) },
    };
  });
  await db.identifiers.bulkDelete(ids);
  await db.summaries.bulkPut(rows.map(({ summary }) => summary));
  await db.bodies.bulkPut(rows.map(({ body }) => body));
  await db.identifiers.bulkPut(rows.map(({ identifiers }) => identifiers).filter(({ text }) => text));
}

const DOCUMENTS: RecordKind<DocumentRow> = {
  name: 'documents',
  noun: ['document', 'documents'],
  keyOf: ({ id }) => id,
  titleOf: ({ shipment: document }) => documentTitle(restoreDocument(document)) || 'Untitled',
  isSound: ({ shipment: document }) => isDocument(document),
  changes: (before, after) =>
    changesBetween(restoreDocument(before.shipment), restoreDocument(after.shipment)),
  textOf: ({ shipment: document }) => storedText(restoreDocument(document)),
  versionKey: (id) => id,
  async load(ids) {
    const [summaries, bodies] = await Promise.all([db.summaries.bulkGet(ids), db.bodies.bulkGet(ids)]);
    return summaries.flatMap((row, i) =>
      row ? { ...restoreSummary(row), shipment: bodies[i]?.shipment } : [],
    );
  },
  put: putDocuments,
};

const onShelf = <Stored extends Filed>(
  name: LibraryTable,
): Pick<RecordKind<Stored>, 'name' | 'isSound' | 'textOf' | 'versionKey' | 'load' | 'put'> => ({
  name,
  isSound: () => true,
  textOf: CONTENTS[name],
  versionKey: (key) => versionKey(name, key),
  load: () => tableOf(name).toArray(),
  put: (rows) => tableOf(name).bulkPut(rows),
});

const ORDERS: RecordKind<ContractRow> = {
  ...onShelf('contracts'),
  noun: ['order', 'orders'],
  keyOf: ({ id }) => id,
  likenessOf: ({ key }) => key,
  titleOf: (row) => orderTitle(restoreContract(row).terms),
  isSound: ({ terms }) => isDocument(terms),
  changes: (before, after) => orderChanges(restoreContract(before), restoreContract(after)),
  // Keep both sides' award files and modifications, whichever terms win. The losing side's modifications come
  // without the changes that were made under them.
  join(chosen, other) {
    const { files, modifications = [] } = restoreContract(other);
    const unmade = modifications.map(({ fileId, number, date, text }) => ({ fileId, number, date, text }));
    return {
      ...chosen,
      ...contractRow(withModifications(withFiles(restoreContract(chosen), files), unmade)),
    };
  },
};

const ADDRESSES: RecordKind<Party & Filed> = {
  ...onShelf('addresses'),
  noun: ['address', 'addresses'],
  keyOf: ({ code }) => code,
  titleOf: ({ code }) => code,
  changes: (before, after) => entryChanges(PARTY_FIELDS, newParty(before), newParty(after)),
};

const PARTS: RecordKind<Part & Filed & { key: string }> = {
  ...onShelf('parts'),
  noun: ['part', 'parts'],
  keyOf: ({ key }) => key,
  titleOf: ({ key }) => key,
  changes: (before, after) => entryChanges(LINE_FIELDS, newPart(before), newPart(after)),
};

export const RECORD_KINDS: RecordKind[] = [DOCUMENTS, ORDERS, ADDRESSES, PARTS];
