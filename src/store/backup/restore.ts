import { restoreShipment } from '../../model/document';
import { contractKey, mergedContract, restoreContract } from '../../model/library/contracts';
import { contractFor, loadContract, saveContract } from '../library';
import { compare } from '../../model/paths';
import { storedText } from '../../model/stored-text';
import { db, inTransaction } from '../database';
import { isDocument, newId } from '../documents';
import { identifiersOf } from '../identifiers';
import { loadLastBackup, saveLastBackup, storedSettings } from '../preferences';
import { describe, restoreSummary } from '../summary';
import type { Backup, BackupRows } from './contents';

type DocumentRow = BackupRows['documents'][number];

/** How the documents of a backup stand against the store. `newer` and `older` are said of the backup's. */
export interface Plan {
  added: DocumentRow[];
  same: DocumentRow[];
  newer: { theirs: DocumentRow; ours: DocumentRow }[];
  older: DocumentRow[];
  /** Stored documents that the backup lacks. */
  onlyHere: number;
}

export async function planRestore({ rows: { documents } }: Backup): Promise<Plan> {
  const ids = documents.map(({ id }) => id);
  const [summaries, bodies, count] = await Promise.all([
    db.summaries.bulkGet(ids),
    db.bodies.bulkGet(ids),
    db.summaries.count(),
  ]);
  const plan: Plan = {
    added: [],
    same: [],
    newer: [],
    older: [],
    onlyHere: count - summaries.filter(Boolean).length,
  };
  documents.forEach((theirs, i) => {
    const ours = summaries[i] && { ...restoreSummary(summaries[i]), shipment: bodies[i]?.shipment };
    if (!ours) return void plan.added.push(theirs);
    const isSame = !compare(restoreShipment(ours.shipment), restoreShipment(theirs.shipment)).length;
    // A merge never deletes: a version that is in use goes before one in the trash, whatever their dates.
    const isTheirsBetter =
      !ours.trashedAt === !theirs.trashedAt ? theirs.updatedAt > ours.updatedAt : !theirs.trashedAt;
    if (isSame) plan[ours.trashedAt && !theirs.trashedAt ? 'added' : 'same'].push(theirs);
    else if (isTheirsBetter || !isDocument(ours.shipment)) plan.newer.push({ theirs, ours });
    else plan.older.push(theirs);
  });
  return plan;
}

async function putDocuments(documents: DocumentRow[], revisions: Map<string, number>): Promise<void> {
  const rows = documents.map(({ id, status, updatedAt, trashedAt, revision, shipment }) => {
    const read = restoreShipment(shipment);
    // A tab that has the document open must see that it changed.
    const filing = {
      id,
      status,
      updatedAt,
      ...(trashedAt && { trashedAt }),
      revision: Math.max(revision, (revisions.get(id) ?? 0) + 1),
    };
    return {
      summary: { ...describe(read), ...filing },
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
const PLAIN_TABLES = [
  'attachments',
  'addresses',
  'parts',
  'contracts',
  'outbox',
  'sent',
  'mappings',
] as const;

async function advanceCounters({ counters }: BackupRows): Promise<void> {
  for (const { name, last } of counters)
    await db.counters.put({ name, last: Math.max(last, (await db.counters.get(name))?.last ?? 0) });
}

/** Adds what the store lacks. Of two versions of a document the later stays, and the other goes to the trash. */
export const mergeBackup = (backup: Backup): Promise<void> =>
  inTransaction(async () => {
    const [{ added, newer, older }, { rows }] = [await planRestore(backup), backup];
    const losers = [...newer.map(({ ours }) => ours), ...older].filter(({ shipment }) =>
      isDocument(shipment),
    );
    const trashed = losers.map((loser) => ({ ...loser, id: newId(), trashedAt: Date.now() }));
    await putDocuments([...added, ...newer.map(({ theirs }) => theirs), ...trashed], await storedRevisions());
    for (const name of PLAIN_TABLES.filter((table) => table !== 'contracts')) {
      const [table, field] = [db.table(name), db.table(name).schema.primKey.name];
      const known = new Set<unknown>(await table.toCollection().primaryKeys());
      await table.bulkPut((rows[name] as Record<string, unknown>[]).filter((row) => !known.has(row[field])));
    }
    for (const theirs of rows.contracts.map(restoreContract)) {
      const ours = (await loadContract(theirs.id)) ?? (await contractFor(contractKey(theirs.terms)));
      await saveContract(ours ? mergedContract(ours, theirs) : theirs);
    }
    for (const { id, outcome, note } of rows.outbox.filter((entry) => entry.outcome !== 'exported'))
      await db.outbox
        .where({ id })
        .and((entry) => entry.outcome === 'exported')
        .modify({ outcome, note });
    if (rows.settings[0])
      await db.preferences.put({
        name: 'settings',
        value: { ...rows.settings[0], ...(await storedSettings()) },
      });
    await advanceCounters(rows);
  });

/** Makes the store what the backup holds. Counters still only move forward. */
export const replaceWithBackup = ({ rows, createdAt }: Backup): Promise<void> =>
  inTransaction(async () => {
    const revisions = await storedRevisions();
    await Promise.all([db.summaries, db.bodies, db.identifiers].map((table) => table.clear()));
    await putDocuments(rows.documents, revisions);
    for (const name of PLAIN_TABLES) {
      await db.table(name).clear();
      await db.table(name).bulkPut(rows[name]);
    }
    await db.preferences.put({ name: 'settings', value: rows.settings[0] ?? {} });
    await advanceCounters(rows);
    await saveLastBackup(Math.max(createdAt, await loadLastBackup()));
  });
