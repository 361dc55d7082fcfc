import { db } from '../database';

/** When the oldest and the newest work was stored. Nothing in an empty store. */
export async function workSpan(): Promise<{ first: number; last: number } | undefined> {
  const dated = [
    db.summaries.where('updatedAt').above(0),
    db.contracts.where('updatedAt').above(0),
    db.events.where('at').above(0),
  ];
  const ends = await Promise.all(dated.flatMap((rows) => [rows.clone().firstKey(), rows.clone().lastKey()]));
  const times = ends.filter((time) => typeof time === 'number');
  return times.length ? { first: Math.min(...times), last: Math.max(...times) } : undefined;
}
