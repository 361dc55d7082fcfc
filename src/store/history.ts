import * as v from 'valibot';
import { HISTORY_EVENT, byDocument, type HistoryEvent, type NewEvent } from '../model/history/event';
import { stateOf, type DocumentState } from '../model/history/state';
import { db } from './database';
import { newId } from './version-vector';

const sound = (rows: unknown[]): HistoryEvent[] => rows.filter((row) => v.is(HISTORY_EVENT, row));

/** Of some documents, or of all. */
export const loadEvents = async (documentIds?: string[]): Promise<HistoryEvent[]> =>
  sound(
    documentIds
      ? (
          await Promise.all(documentIds.map((id) => db.events.where('documentId').equals(id).toArray()))
        ).flat()
      : await db.events.toArray(),
  );

export const loadState = async (documentId: string): Promise<DocumentState> =>
  stateOf(await loadEvents([documentId]));

/** Now, or just after the last thing that happened to these documents, which another computer's clock may have dated later. */
export const nextMoment = async (documentIds: string[]): Promise<number> =>
  (await loadEvents(documentIds)).reduce((latest, { at }) => Math.max(latest, at + 1), Date.now());

export const addEvents = (added: NewEvent[]): Promise<HistoryEvent[]> =>
  db.transaction('rw', db.events, async () => {
    const events: HistoryEvent[] = [];
    for (const event of added) {
      events.push({ ...event, id: newId(), at: await nextMoment([event.documentId]) });
      await db.events.add(events.at(-1) as HistoryEvent);
    }
    return events;
  });

export const takeBack = (events: HistoryEvent[]): Promise<HistoryEvent[]> =>
  addEvents(
    [...byDocument(events)].map(([documentId, own]) => ({
      documentId,
      kind: 'undone',
      names: own.map(({ id }) => id),
    })),
  );

/** Notes that records were deleted for good, each by the name that its earlier versions have. */
export const noteErasures = (names: string[]): Promise<unknown> =>
  addEvents(names.map((documentId) => ({ documentId, kind: 'erased' })));
