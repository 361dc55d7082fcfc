import type { Table, Transaction } from 'dexie';
import { restoreDocument, storedRow, type Row } from '../../model/document/record';
import { chunked } from '../../model/values/text';
import { describe } from '../documents/summary';
import { CONTENTS, LIBRARY_TABLES } from '../library/contents';
import { withFirstEdit, withHistory } from './old-rows';
import { SIGNPOST, presentName, type OldTable } from './tables';

/** Few enough that large files do not all lie in memory at once. */
const ROWS_AT_A_TIME = 25;

async function move(from: Table, to: Table, change: (row: Row) => unknown = (row) => row): Promise<void> {
  for (const keys of chunked(await from.toCollection().primaryKeys(), ROWS_AT_A_TIME)) {
    await to.bulkPut((await from.bulkGet(keys)).map(change));
    await from.bulkDelete(keys);
  }
}

export const putSignpost = (transaction: Transaction): Promise<unknown> =>
  Promise.all([
    transaction.table('summaries').put({ ...SIGNPOST, revision: 1, status: 'ready', updatedAt: Date.now() }),
    transaction.table('bodies').put({
      id: SIGNPOST.id,
      shipment: JSON.stringify({ kind: 'shipment', reference: SIGNPOST.reference }),
    }),
  ]);

/** From format 1 or 2 to format 3, whole or not at all. */
export async function moveOldRows(transaction: Transaction): Promise<void> {
  const old = (name: OldTable): Table => transaction.table(name);
  const present = (name: OldTable): Table => transaction.table(presentName(name));

  const summaries = new Map<unknown, Row>((await old('summaries').toArray()).map((row) => [row.id, row]));
  await move(old('bodies'), present('bodies'), (body) => {
    const summary = summaries.get(body.id);
    const row = storedRow(body.shipment);
    if (summary && row.kind === 'shipment')
      summaries.set(body.id, { ...summary, ...describe(restoreDocument(row)) });
    return body;
  });
  const { documents, outbox, events } = withHistory({
    documents: [...summaries.values()],
    outbox: await old('outbox').toArray(),
  });
  await present('summaries').bulkPut(documents);
  await present('outbox').bulkPut(outbox);
  await transaction.table('events').bulkPut(events);
  await Promise.all([old('summaries').clear(), old('outbox').clear()]);

  for (const name of LIBRARY_TABLES)
    await move(old(name), present(name), (row) => withFirstEdit(row, CONTENTS[name](row)));
  for (const name of ['identifiers', 'versions', 'attachments', 'sent', 'mappings', 'preferences'] as const)
    await move(old(name), present(name));

  // An old tab goes on printing for the same printer, and writes no more automatic backups.
  const settings = await present('preferences').get('settings');
  if (settings) await old('preferences').put(settings);
  await putSignpost(transaction);
}
