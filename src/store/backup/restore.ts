import { restoreDocument, type Row } from '../../model/document/record';
import { eraseUnusedAttachments } from '../attachments';
import { db, inTransaction, tableOf, type Version } from '../database';
import { eraseDocuments, listDocuments } from '../documents/documents';
import { repeatedNumbers, type RepeatedNumber } from '../documents/repeated-numbers';
import { describe } from '../documents/summary';
import { takeBack } from '../history';
import { LIBRARY_TABLES } from '../library/contents';
import { loadLastBackup, saveLastBackup, storedSettings } from '../preferences';
import { descendsFrom, editsOfBoth, hasSameEdits, withEdit, type Filed } from '../version-vector';
import { addVersions, keepVersion } from '../versions';
import type { Backup, BackupRows } from './contents';
import { newErasures, trashErased } from './erasures';
import { RECORD_KINDS, type DocumentRow } from './kinds';
import { otherSide, planRestore, wasDeletedSince, type Pair, type Plan, type Side } from './plan';

interface MergeChoices {
  /** By the name of a pair in conflict. */
  choices?: ReadonlyMap<string, Side>;
  /** Brings back what was deleted here since the file was made. This is the default for this browser's own backup. */
  revives?: boolean;
}

const REASONS = {
  later: 'A merge brought in a later version.',
  ours: 'It came in a merge, in conflict with the version that was chosen.',
  theirs: "It was in conflict in a merge, and the file's version was chosen.",
};

const keep = async ({ kind, name }: Pair, row: Filed, reason: string): Promise<unknown> =>
  kind.isSound(row) && keepVersion(name, kind.textOf(row), reason);

/** The row to store for a pair, or undefined if the stored row stays. The losing row becomes an earlier version. */
async function settle(pair: Pair, side: Side, isRevived: boolean): Promise<Filed | undefined> {
  const { kind, key, name, standing, ours, theirs } = pair;
  if (standing === 'damaged') return undefined;
  const chosen = pair[side];
  const other = pair[otherSide(side)];
  if (standing === 'conflict') await keep(pair, other, REASONS[side]);
  else if (standing === 'newer' && kind.changes(ours, theirs).length) await keep(pair, ours, REASONS.later);

  const isPlain = descendsFrom(chosen, other);
  const both = { ...((!isPlain && kind.join?.(chosen, other)) || chosen), edits: editsOfBoth(ours, theirs) };
  // A choice descends from both, so the same question does not come up again on either computer.
  const isChoice = isRevived || standing === 'conflict' || (standing !== 'same' && !isPlain);
  const isMoved = key !== kind.keyOf(ours);
  if (
    side === 'ours' &&
    !isChoice &&
    !isMoved &&
    hasSameEdits(both, ours) &&
    kind.textOf(both) === kind.textOf(ours)
  )
    return undefined;
  return {
    ...both,
    ...(kind.likenessOf && { id: key }),
    ...(isChoice && { edits: withEdit(name, both) }),
    ...(isRevived && { trashedAt: undefined }),
  };
}

/** An order that each computer took in under an id of its own keeps one of them, with the earlier versions of both. */
async function joinVersions({ pairs }: Plan, versions: Version[]): Promise<void> {
  const names = new Map<string, string>();
  for (const { kind, key, name, ours, theirs } of pairs) {
    const own = kind.keyOf(ours);
    const other = kind.keyOf(theirs);
    if (other !== key) names.set(kind.versionKey(other), name);
    if (own === key) continue;
    await db.versions.where({ documentId: kind.versionKey(own) }).modify({ documentId: name });
    await db.contracts.delete(own);
  }
  await addVersions(
    versions.map((one) => ({ ...one, documentId: names.get(one.documentId) ?? one.documentId })),
  );
}

async function addMissing(
  rows: BackupRows,
  name: 'attachments' | 'sent' | 'mappings' | 'events',
): Promise<void> {
  const table = tableOf(name);
  const known = new Set<unknown>(await table.toCollection().primaryKeys());
  await table.bulkPut((rows[name] as Row[]).filter((row) => !known.has(row[table.schema.primKey.name])));
}

/** What happened cannot be unmade: histories and exports only join, and counters only move forward. */
async function joinHistories(rows: BackupRows): Promise<void> {
  for (const name of ['events', 'sent'] as const) await addMissing(rows, name);
  const entries = await db.outbox.bulkGet(rows.outbox.map(({ id }) => id));
  await db.outbox.bulkPut(
    rows.outbox.filter(({ syntax }, i) => !entries[i] || (syntax?.at ?? 0) > (entries[i].syntax?.at ?? 0)),
  );
  for (const { name, last } of rows.counters)
    await db.counters.put({ name, last: Math.max(last, (await db.counters.get(name))?.last ?? 0) });
}

/** A setting left at its default is stored nowhere, so any sign of work counts. */
async function isStoreInUse(): Promise<boolean> {
  const names = ['summaries', 'outbox', 'mappings', ...LIBRARY_TABLES] as const;
  const counts = await Promise.all(names.map((name) => tableOf(name).count()));
  return counts.some(Boolean) || Object.keys(await storedSettings()).length > 0;
}

/** Adds what the store lacks, and takes each later version. What gives way becomes an earlier version. */
export const mergeBackup = (backup: Backup, { choices, revives }: MergeChoices = {}): Promise<void> =>
  inTransaction(async () => {
    const { rows } = backup;
    if (rows.settings[0] && !(await isStoreInUse()))
      await db.preferences.put({ name: 'settings', value: rows.settings[0] });
    const plan = await planRestore(backup);
    const erasures = await newErasures(rows);
    // For a record that is here already, skip the versions that the other computer kept only because a merge
    // updated it.
    const known = new Set(plan.pairs.map(({ kind, theirs }) => kind.versionKey(kind.keyOf(theirs))));
    await joinVersions(
      plan,
      rows.versions.filter(({ documentId, reason }) => reason !== REASONS.later || !known.has(documentId)),
    );
    for (const kind of RECORD_KINDS) {
      const taken = plan.added.filter((one) => one.kind === kind).map(({ row }) => row);
      for (const pair of plan.pairs.filter((one) => one.kind === kind)) {
        const side = (pair.standing === 'conflict' && choices?.get(pair.name)) || pair.likely;
        const row = await settle(pair, side, (revives ?? plan.isOwn) && wasDeletedSince(pair));
        if (row) taken.push(row);
      }
      await kind.put(taken);
    }
    for (const name of ['attachments', 'mappings'] as const) await addMissing(rows, name);
    await joinHistories(rows);
    await trashErased(erasures.theirs);
    if (revives ?? plan.isOwn)
      await takeBack(
        erasures.ours.filter(({ documentId }) =>
          plan.added.some(({ kind, row }) => kind.versionKey(kind.keyOf(row)) === documentId),
        ),
      );
    else await trashErased(erasures.ours);
  });

/** The ids of the documents that went into WAWF after a backup was made, and of their orders. */
async function sentSince({ entered }: Plan): Promise<Set<string>> {
  const documents = (await db.summaries.bulkGet([...entered.ours])).filter((row) => !!row);
  const orders = await db.contracts
    .where('key')
    .anyOf(documents.map(({ contractKey }) => contractKey))
    .primaryKeys();
  return new Set([...documents.map(({ id }) => id), ...orders]);
}

/**
 * Makes the records what the backup holds. A record that stays keeps its earlier versions, a damaged one does
 * not take the place of a good one, and what went to WAWF since stays as it went.
 */
export const replaceWithBackup = (backup: Backup): Promise<void> =>
  inTransaction(async () => {
    const { rows, createdAt } = backup;
    const plan = await planRestore(backup);
    await joinVersions(plan, rows.versions);
    const names = new Set<string>();
    const sent = await sentSince(plan);
    for (const kind of RECORD_KINDS) {
      const kept = plan.added.filter((one) => one.kind === kind).map(({ row }) => row);
      for (const pair of plan.pairs.filter((one) => one.kind === kind)) {
        const { standing, ours, theirs, key } = pair;
        const stays =
          (standing === 'damaged' && kind.isSound(ours)) || (kind.name === 'documents' && sent.has(key));
        if (standing !== 'damaged' && kind.changes(ours, theirs).length)
          await (stays
            ? keep(pair, theirs, 'It came in a backup, after WAWF had the document.')
            : keep(pair, ours, 'A backup was restored in its place.'));
        const row = stays ? ours : theirs;
        kept.push({ ...row, ...(kind.likenessOf && { id: key }) });
      }
      const keys = new Set([...kept.map((row) => kind.keyOf(row)), ...sent]);
      for (const key of keys) names.add(kind.versionKey(key));
      const table = tableOf(kind.name === 'documents' ? 'summaries' : kind.name);
      const gone = (await table.toCollection().primaryKeys()).map(String).filter((key) => !keys.has(key));
      await (kind.name === 'documents' ? eraseDocuments(gone) : table.bulkDelete(gone));
      await kind.put(kept);
    }
    await db.versions.filter(({ documentId }) => !names.has(documentId)).delete();
    await joinHistories(rows);
    await db.mappings.clear();
    await db.mappings.bulkPut(rows.mappings);
    await eraseUnusedAttachments(rows.attachments.map(({ id }) => id));
    await db.attachments.bulkPut(rows.attachments);
    await db.preferences.put({ name: 'settings', value: rows.settings[0] ?? {} });
    await saveLastBackup(Math.max(createdAt, await loadLastBackup()));
  });

/** The numbers that would stand on two documents after a merge, and do not yet. */
export async function numbersTakenTwice({ added, pairs }: Plan): Promise<RepeatedNumber[]> {
  const stored = await listDocuments();
  const arriving = [
    ...added,
    ...pairs.filter(({ likely }) => likely === 'theirs').map(({ kind, theirs }) => ({ kind, row: theirs })),
  ]
    .filter(({ kind }) => kind.name === 'documents')
    .map(({ row }) => row as DocumentRow)
    .map((row) => ({ ...row, ...describe(restoreDocument(row.shipment)) }));
  const nameOf = ({ what, number, ids }: RepeatedNumber): string => `${what} ${number} ${ids.toSorted()}`;
  const known = new Set(repeatedNumbers(stored).map(nameOf));
  const merged = new Map([...stored, ...arriving].map((row) => [row.id, row]));
  return repeatedNumbers([...merged.values()]).filter((one) => !known.has(nameOf(one)));
}
