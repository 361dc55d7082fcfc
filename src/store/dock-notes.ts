import * as v from 'valibot';
import { asRow } from '../model/document/record';
import { db } from './database';

const texts = v.fallback(v.record(v.string(), v.string()), {});
const NOTES = v.object({
  /** "To a box", by CLIN. */
  boxSizes: texts,
  /** The stamp of each box when it was checked, by its name. */
  checks: texts,
});

/** What this device knows of a shipment's packing and checking. It is no part of the document, or of a backup. */
export type DockNotes = v.InferOutput<typeof NOTES>;

const PREFIX = 'dock ';

export const loadDockNotes = async (id: string): Promise<DockNotes> =>
  v.parse(NOTES, asRow((await db.preferences.get(PREFIX + id))?.value));

/** Changes what is stored, so that two tabs add to one tally. The notes of erased documents go. */
export const changeDockNotes = (id: string, change: (notes: DockNotes) => DockNotes): Promise<void> =>
  db.transaction('rw', db.preferences, db.summaries, async () => {
    const value = change(await loadDockNotes(id));
    const names = await db.preferences.where('name').startsWith(PREFIX).primaryKeys();
    const owners = await db.summaries.bulkGet(names.map((name) => name.slice(PREFIX.length)));
    await db.preferences.bulkDelete(names.filter((_, i) => !owners[i]));
    await db.preferences.put({ name: PREFIX + id, value });
  });
