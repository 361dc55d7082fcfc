// Holds edits that are not in IndexedDB yet. A closing page cannot wait for IndexedDB, but localStorage is
// written at once.

/** Entries that localStorage had no room for. They last as long as the page. */
const held = new Map<string, string>();

export const hasHeldEdits = (): boolean => held.size > 0;

/** localStorage throws when it is full or forbidden. */
function attempt<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

/** False when localStorage refuses the text, which is then held in memory only. */
export function keepText(key: string, text: string): boolean {
  try {
    localStorage.setItem(key, text);
    held.delete(key);
    return true;
  } catch {
    held.set(key, text);
    return false;
  }
}

export const textAt = (key: string): string =>
  held.get(key) ?? attempt(() => localStorage.getItem(key)) ?? '';

export function dropUnsaved(key: string): void {
  held.delete(key);
  attempt(() => localStorage.removeItem(key));
}

/** Drops an entry only if it is as it was read: the tab that wrote it may still be open and have written more. */
export function dropIfUnchanged({ key, text }: { key: string; text: string }): void {
  if (textAt(key) === text) dropUnsaved(key);
}

export const keysFrom = (prefix: string): string[] =>
  [...new Set([...held.keys(), ...(attempt(() => Object.keys(localStorage)) ?? [])])].filter((key) =>
    key.startsWith(prefix),
  );
