import { restoreDocument } from '../../model/document/record';
import { byDocument, standingEvents, type HistoryEvent } from '../../model/history/event';
import { contractKey } from '../../model/library/contracts';
import { db } from '../database';
import { documentsOn } from '../documents/documents';
import { loadEvents } from '../history';
import { descendsFrom, isAsLearned, sharesEdits, type Filed } from '../version-vector';
import type { Backup, BackupRows } from './contents';
import { RECORD_KINDS, type RecordKind } from './kinds';

export type Side = 'ours' | 'theirs';

/**
 * `newer`, `older` and `damaged` describe the file's row. In a `conflict`, neither row is known to descend from
 * the other.
 */
type PairStanding = 'same' | 'newer' | 'older' | 'conflict' | 'damaged';

/** One record, as this browser has it and as the file has it. */
export interface Pair extends Record<Side, Filed> {
  kind: RecordKind;
  /** The key that it has after a merge, and a name that no other kind's record has. */
  key: string;
  name: string;
  standing: PairStanding;
  /** The side that a merge takes, unless the clerk chooses the other in a conflict. */
  likely: Side;
}

/** How a backup stands against the store. */
export interface Plan {
  pairs: Pair[];
  added: { kind: RecordKind; row: Filed }[];
  /** By kind: the stored records that the file lacks. */
  onlyHere: Map<RecordKind, number>;
  /** The events and the exports that one side has and the other lacks. */
  events: Record<Side, number>;
  exports: Record<Side, number>;
  /** The ids of the documents that went into WAWF on one side, unknown to the other. */
  entered: Record<Side, Set<string>>;
  /** The file was made by this browser, or does not say. */
  isOwn: boolean;
}

export const otherSide = (side: Side): Side => (side === 'ours' ? 'theirs' : 'ours');

/** By side: the events that the other side lacks. */
type Unseen = Record<Side, HistoryEvent[]>;

const isEntry = ({ kind }: HistoryEvent): boolean => kind === 'entered';

function judged(
  kind: RecordKind,
  rows: Record<Side, Filed>,
  unseen: Unseen,
): Pick<Pair, 'standing' | 'likely'> {
  const { ours, theirs } = rows;
  const won = (likely: Side): Pick<Pair, 'standing' | 'likely'> => ({
    standing: likely === 'ours' ? 'older' : 'newer',
    likely,
  });
  if (!kind.isSound(theirs)) return { standing: 'damaged', likely: 'ours' };
  if (!kind.isSound(ours)) return won('theirs');

  const descendant = descendsFrom(ours, theirs) ? 'ours' : descendsFrom(theirs, ours) ? 'theirs' : undefined;
  // Both computers must pick the same one, so a tie goes by the text.
  const lead = theirs.updatedAt - ours.updatedAt || Number(kind.textOf(theirs) > kind.textOf(ours));
  const later = lead > 0 ? 'theirs' : 'ours';
  const changes = kind.changes(ours, theirs);
  const isSame = !changes.length;
  if (!ours.trashedAt !== !theirs.trashedAt) {
    const inUse = ours.trashedAt ? 'theirs' : 'ours';
    // A deletion wins only if it descends from the other side's version and has seen all of that side's events.
    if (descendant && (descendant === inUse || !unseen[inUse].length)) return won(descendant);
    return isSame ? won(inUse) : { standing: 'conflict', likely: inUse };
  }
  if (isSame) return { standing: 'same', likely: descendant ?? later };
  const [entered, alsoEntered] = (['ours', 'theirs'] as const).filter((side) => unseen[side].some(isEntry));
  // A later edit does not win outright if it was made without knowing that the other side entered it in WAWF.
  if (descendant && !unseen[otherSide(descendant)].some(isEntry)) return won(descendant);
  // Each computer made this library record separately. If one is unedited and the other only fills its blanks,
  // the fuller one wins.
  if (kind.name !== 'documents' && !sharesEdits(ours, theirs)) {
    if (isAsLearned(ours) && changes.every(({ before }) => !before)) return won('theirs');
    if (isAsLearned(theirs) && changes.every(({ after }) => !after)) return won('ours');
  }
  return { standing: 'conflict', likely: entered && !alsoEntered ? entered : later };
}

/** Each of the file's rows with the stored one of the same key, or else with one that is the same thing. */
function matched(
  kind: RecordKind,
  stored: Filed[],
  rows: Filed[],
): [ours: Filed | undefined, theirs: Filed][] {
  const byKey = new Map(stored.map((row) => [kind.keyOf(row), row]));
  const inFile = new Set(rows.map((row) => kind.keyOf(row)));
  const likenessOf = (row: Filed): string => (!row.trashedAt && kind.likenessOf?.(row)) || '';
  const alike = new Map(
    stored.filter((row) => !inFile.has(kind.keyOf(row))).map((row) => [likenessOf(row), row]),
  );
  alike.delete('');
  return rows.map((theirs) => {
    const same = byKey.get(kind.keyOf(theirs));
    if (same) return [same, theirs];
    const twin = alike.get(likenessOf(theirs));
    alike.delete(likenessOf(theirs));
    return [twin, theirs];
  });
}

function lacking<Stored extends { id: string }>(rows: Stored[], others: { id: string }[]): Stored[] {
  const ids = new Set(others.map(({ id }) => id));
  return rows.filter(({ id }) => !ids.has(id));
}

const enteredAmong = (events: HistoryEvent[]): Set<string> =>
  new Set(
    standingEvents(events)
      .filter(isEntry)
      .map(({ documentId }) => documentId),
  );

/** What happened to an order's documents is work on the order. */
async function unseenOnOrder(key: string, unseen: Unseen, { documents }: BackupRows): Promise<Unseen> {
  const ids = new Set([
    ...(await documentsOn(key)).map(({ id }) => id),
    ...documents
      .filter(({ shipment: document }) => contractKey(restoreDocument(document)) === key)
      .map(({ id }) => id),
  ]);
  const on = (side: Side): HistoryEvent[] => unseen[side].filter(({ documentId }) => ids.has(documentId));
  return { ours: on('ours'), theirs: on('theirs') };
}

export async function planRestore({ rows, storeId }: Backup): Promise<Plan> {
  const [events, outbox] = await Promise.all([loadEvents(), db.outbox.toArray()]);
  const unseen = { ours: lacking(events, rows.events), theirs: lacking(rows.events, events) };
  const unseenOf = { ours: byDocument(unseen.ours), theirs: byDocument(unseen.theirs) };
  const plan: Plan = {
    pairs: [],
    added: [],
    onlyHere: new Map(),
    events: { ours: unseen.ours.length, theirs: unseen.theirs.length },
    exports: { ours: lacking(outbox, rows.outbox).length, theirs: lacking(rows.outbox, outbox).length },
    entered: { ours: enteredAmong(unseen.ours), theirs: enteredAmong(unseen.theirs) },
    isOwn: !storeId || storeId === (await db.preferences.get('storeId'))?.value,
  };
  for (const kind of RECORD_KINDS) {
    const theirRows: Filed[] = rows[kind.name];
    const stored = await kind.load(theirRows.map((row) => kind.keyOf(row)));
    let onlyHere = kind.name === 'documents' ? await db.summaries.count() : stored.length;
    for (const [ours, theirs] of matched(kind, stored, theirRows)) {
      if (!ours) {
        plan.added.push({ kind, row: theirs });
        continue;
      }
      onlyHere--;
      const [key = ''] = [kind.keyOf(ours), kind.keyOf(theirs)].sort();
      const name = kind.versionKey(key);
      const isOrderDeleted = kind.likenessOf && !ours.trashedAt !== !theirs.trashedAt;
      const own = isOrderDeleted
        ? await unseenOnOrder(kind.likenessOf?.(ours) ?? '', unseen, rows)
        : { ours: unseenOf.ours.get(name) ?? [], theirs: unseenOf.theirs.get(name) ?? [] };
      plan.pairs.push({ kind, key, name, ours, theirs, ...judged(kind, { ours, theirs }, own) });
    }
    plan.onlyHere.set(kind, onlyHere);
  }
  return plan;
}

/** Whether the record went to the trash here after the backup was made, and is otherwise the same. */
export const wasDeletedSince = ({ kind, standing, ours, theirs }: Pair): boolean =>
  standing === 'older' && !!ours.trashedAt && !theirs.trashedAt && !kind.changes(ours, theirs).length;
