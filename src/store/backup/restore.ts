import * as v from 'valibot';
import { restoreDocument } from '../../model/document/record';
import { contractKey, mergedContract, restoreContract } from '../../model/library/contracts';
import { contractFor, loadContract, saveContract } from '../library';
import { storedText } from '../../model/document/stored-text';
import { editsOfBoth, withEdit } from '../documents/version-vector';
import { eraseUnusedAttachments } from '../attachments';
import { db, inTransaction } from '../database';
import { isDocument, newId } from '../documents/documents';
import { identifiersOf } from '../documents/identifiers';
import { OUTBOX_ENTRY, mergedEntry } from '../outbox/entry';
import { loadLastBackup, saveLastBackup, storedSettings } from '../preferences';
import { describe, restoreSummary, FILING } from '../documents/summary';
import { addVersions, keepVersion } from '../documents/versions';
import type { Backup, BackupRows } from './contents';
import { likelySide, planRestore, type DocumentRow, type Pair, type Side } from './plan';

export { planRestore, type Plan } from './plan';

async function putDocuments(documents: DocumentRow[], revisions: Map<string, number>): Promise<void> {
  const rows = documents.map(({ shipment, ...row }) => {
    const [read, { id }] = [restoreDocument(shipment), row];
    const { trashedAt, ...filing } = v.parse(v.object(FILING), row);
    // A tab that has the document open must see that it changed.
    const revision = Math.max(row.revision, (revisions.get(id) ?? 0) + 1);
    return {
      summary: { ...describe(read), ...filing, ...(trashedAt && { trashedAt }), revision },
      body: { id, shipment: isDocument(shipment) ? storedText(read) : shipment },
      identifiers: { id, text: identifiersOf(read) },
    };
  });
  await db.identifiers.bulkDelete(documents.map(({ id }) => id));
  await db.summaries.bulkPut(rows.map(({ summary }) => summary));
  await db.bodies.bulkPut(rows.map(({ body }) => body));
  await db.identifiers.bulkPut(rows.map(({ identifiers }) => identifiers).filter(({ text }) => text));
}

const storedRevisions = async (): Promise<Map<string, number>> =>
  new Map((await db.summaries.toArray()).map(restoreSummary).map(({ id, revision }) => [id, revision]));

/** The tables that a backup holds row for row. */
const PLAIN_TABLES = ['addresses', 'parts', 'contracts', 'outbox', 'sent', 'mappings'] as const;

async function advanceCounters({ counters }: BackupRows): Promise<void> {
  for (const { name, last } of counters)
    await db.counters.put({ name, last: Math.max(last, (await db.counters.get(name))?.last ?? 0) });
}

async function keepRow({ id, shipment }: DocumentRow, reason: string): Promise<void> {
  if (isDocument(shipment)) await keepVersion(id, restoreDocument(shipment), reason);
}

/** Printing is no edit, so either side may have done it last. */
const lastPrinted = ({ ours, theirs }: Pair): DocumentRow['printed'] =>
  ((theirs.printed?.at ?? 0) > (ours.printed?.at ?? 0) ? theirs : ours).printed;

async function mergeDocuments(backup: Backup, choices: ReadonlyMap<string, Side>): Promise<void> {
  const { added, same, newer, older, conflicts } = await planRestore(backup);
  const taken = [...added];
  const settle = async (pair: Pair, side: Side, edits: DocumentRow['edits']): Promise<void> => {
    // A merge never deletes: a document stays in the trash only if it is there on both sides.
    const trashedAt = pair.theirs.trashedAt && pair.ours.trashedAt;
    const printed = lastPrinted(pair);
    if (side === 'theirs') taken.push({ ...pair.theirs, edits, trashedAt, printed });
    else await db.summaries.update(pair.ours.id, { edits, trashedAt, printed });
  };

  await addVersions(backup.rows.versions);
  // A summary without a time is damaged, and the file's mends it.
  for (const pair of same)
    await settle(
      pair,
      pair.ours.updatedAt || !pair.theirs.updatedAt ? 'ours' : 'theirs',
      editsOfBoth(pair.ours, pair.theirs),
    );
  for (const pair of older)
    if (pair.theirs.printed) await db.summaries.update(pair.ours.id, { printed: lastPrinted(pair) });
  for (const pair of newer) {
    await keepRow(pair.ours, 'A merge brought in a later version.');
    await settle(pair, 'theirs', pair.theirs.edits);
  }
  for (const pair of conflicts) {
    const { ours, theirs } = pair;
    const side = choices.get(ours.id) ?? likelySide(pair);
    await (side === 'ours'
      ? keepRow(theirs, 'It came in a merge, in conflict with the version that was chosen.')
      : keepRow(ours, "It was in conflict in a merge, and the file's version was chosen."));
    // The choice descends from both, so the same conflict does not come up again on either computer.
    await settle(pair, side, withEdit(ours.id, { ...ours, edits: editsOfBoth(ours, theirs) }, newId));
  }
  await putDocuments(taken, await storedRevisions());
}

/** A setting left at its default is stored nowhere, so any sign of work counts. */
async function isInUse(): Promise<boolean> {
  const counts = await Promise.all(['summaries', ...PLAIN_TABLES].map((name) => db.table(name).count()));
  return counts.some(Boolean) || Object.keys(await storedSettings()).length > 0;
}

/** Adds what the store lacks. `choices` settles conflicts, by document; what gives way becomes an earlier version. */
export const mergeBackup = (backup: Backup, choices: ReadonlyMap<string, Side> = new Map()): Promise<void> =>
  inTransaction(async () => {
    const { rows } = backup;
    if (rows.settings[0] && !(await isInUse()))
      await db.preferences.put({ name: 'settings', value: rows.settings[0] });
    await mergeDocuments(backup, choices);
    for (const name of ['attachments', 'addresses', 'parts', 'sent', 'mappings'] as const) {
      const [table, field] = [db.table(name), db.table(name).schema.primKey.name];
      const known = new Set<unknown>(await table.toCollection().primaryKeys());
      await table.bulkPut((rows[name] as Record<string, unknown>[]).filter((row) => !known.has(row[field])));
    }
    for (const theirs of rows.contracts.map(restoreContract)) {
      const ours = (await loadContract(theirs.id)) ?? (await contractFor(contractKey(theirs.terms)));
      await saveContract(ours ? mergedContract(ours, theirs) : theirs);
    }
    const entries = await db.outbox.bulkGet(rows.outbox.map(({ id }) => id));
    await db.outbox.bulkPut(
      rows.outbox.map((theirs, i) =>
        entries[i] ? mergedEntry(v.parse(OUTBOX_ENTRY, entries[i]), theirs, backup.createdAt) : theirs,
      ),
    );
    await advanceCounters(rows);
  });

/**
 * Makes the store what the backup holds. Counters still only move forward, a document that stays keeps its
 * earlier versions, and a damaged record does not take the place of a good one.
 */
export const replaceWithBackup = (backup: Backup): Promise<void> =>
  inTransaction(async () => {
    const { rows, createdAt } = backup;
    const [revisions, { newer, older, conflicts, damaged }] = [
      await storedRevisions(),
      await planRestore(backup),
    ];
    const documents = new Map(rows.documents.map((row) => [row.id, row]));
    for (const { ours } of damaged) if (isDocument(ours.shipment)) documents.set(ours.id, ours);
    await db.versions.filter(({ documentId }) => !documents.has(documentId)).delete();
    await addVersions(rows.versions);
    for (const { ours } of [...newer, ...older, ...conflicts])
      await keepRow(ours, 'A backup was restored in its place.');
    await Promise.all([db.summaries, db.bodies, db.identifiers].map((table) => table.clear()));
    await putDocuments([...documents.values()], revisions);
    for (const name of PLAIN_TABLES) {
      await db.table(name).clear();
      await db.table(name).bulkPut(rows[name]);
    }
    await eraseUnusedAttachments(rows.attachments.map(({ id }) => id));
    await db.attachments.bulkPut(rows.attachments);
    await db.preferences.put({ name: 'settings', value: rows.settings[0] ?? {} });
    await advanceCounters(rows);
    await saveLastBackup(Math.max(createdAt, await loadLastBackup()));
  });
