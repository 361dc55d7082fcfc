import { standingEvents, type HistoryEvent } from '../../model/history/event';
import { db } from '../database';
import { setTrashed } from '../documents/documents';
import { loadEvents, loadState } from '../history';
import { versionKey } from '../library/contents';
import { setContractsTrashed } from '../library/contracts';
import type { BackupRows } from './contents';
import type { Side } from './plan';

/** The erasures that a backup has not heard of, or that this browser has not. */
export async function newErasures({ events }: BackupRows): Promise<Record<Side, HistoryEvent[]>> {
  const own = await loadEvents();
  const erasuresIn = (some: HistoryEvent[], others: HistoryEvent[]): HistoryEvent[] => {
    const known = new Set(others.map(({ id }) => id));
    return standingEvents(some).filter(({ id, kind }) => kind === 'erased' && !known.has(id));
  };
  return { ours: erasuresIn(own, events), theirs: erasuresIn(events, own) };
}

/** What one computer deleted for good, and the other still has, goes to the trash. What WAWF has stays. */
export async function trashErased(erasures: HistoryEvent[]): Promise<void> {
  const names = new Set(erasures.map(({ documentId }) => documentId));
  if (!names.size) return;
  const ids: string[] = [];
  for (const row of await db.summaries.bulkGet([...names]))
    if (row && !row.trashedAt && !(await loadState(row.id)).entered) ids.push(row.id);
  await setTrashed(ids, true);
  const orderIds = await db.contracts.toCollection().primaryKeys();
  await setContractsTrashed(
    orderIds.filter((id) => names.has(versionKey('contracts', id))),
    true,
  );
}
