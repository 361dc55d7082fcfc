import { db } from '../database';
import { restoreSummary, type Summary } from './summary';

export async function loadPrinted(id: string): Promise<Summary['printed']> {
  const stored = await db.summaries.get(id);
  return stored && restoreSummary(stored).printed;
}

/** Adds parts to what has been printed of a document. It is no edit, so the revision stays. */
export async function recordPrinted(id: string, parts: Record<string, string> = {}): Promise<void> {
  if (!Object.keys(parts).length) return;
  await db.transaction('rw', db.summaries, async () => {
    const earlier = await loadPrinted(id);
    await db.summaries.update(id, { printed: { at: Date.now(), parts: { ...earlier?.parts, ...parts } } });
  });
}

export const takeBackPrinted = (id: string, partIds: string[]): Promise<void> =>
  db.transaction('rw', db.summaries, async () => {
    const kept = Object.entries((await loadPrinted(id))?.parts ?? {}).filter(
      ([part]) => !partIds.includes(part),
    );
    await db.summaries.update(id, {
      printed: kept.length ? { at: Date.now(), parts: Object.fromEntries(kept) } : undefined,
    });
  });
