import { byDocument, type HistoryEvent } from '../../model/history/event';
import { db } from '../database';
import { loadEvents } from '../history';
import { descendsFrom, sharesEdits, type Filed } from '../version-vector';
import type { Backup } from './contents';
import { RECORD_KINDS, type RecordKind } from './kinds';

export type Side = 'ours' | 'theirs';

/** `newer`, `older` and `damaged` are said of the file's. In a conflict, neither is known to have been made from the other. */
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
  /** The file was made by this browser, or does not say. */
  isOwn: boolean;
}

export const otherSide = (side: Side): Side => (side === 'ours' ? 'theirs' : 'ours');

/** By side: the events that the other side lacks. */
type Unseen = Record<Side, HistoryEvent[]>;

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
    // A deletion stands only if it was made in knowledge of all that the other side did.
    if (descendant && (descendant === inUse || !unseen[inUse].length)) return won(descendant);
    return isSame ? won(inUse) : { standing: 'conflict', likely: inUse };
  }
  if (isSame) return { standing: 'same', likely: descendant ?? later };
  if (descendant) return won(descendant);
  // Each computer learned it by itself, and one merely knows more.
  if (kind.name !== 'documents' && !sharesEdits(ours, theirs)) {
    if (changes.every(({ before }) => !before)) return won('theirs');
    if (changes.every(({ after }) => !after)) return won('ours');
  }
  const [entered, alsoEntered] = (['ours', 'theirs'] as const).filter((side) =>
    unseen[side].some((event) => event.kind === 'entered'),
  );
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
      const own = { ours: unseenOf.ours.get(name) ?? [], theirs: unseenOf.theirs.get(name) ?? [] };
      plan.pairs.push({ kind, key, name, ours, theirs, ...judged(kind, { ours, theirs }, own) });
    }
    plan.onlyHere.set(kind, onlyHere);
  }
  return plan;
}

/** It was deleted here, just as the file has it. */
export const wasDeletedSince = ({ kind, standing, ours, theirs }: Pair): boolean =>
  standing === 'older' && !!ours.trashedAt && !theirs.trashedAt && !kind.changes(ours, theirs).length;
