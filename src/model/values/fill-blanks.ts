type Texts<Key extends string> = Record<Key, string>;

export const picked = <Key extends string>(row: Texts<Key>, keys: readonly Key[]): Texts<Key> =>
  Object.fromEntries(keys.map((key) => [key, row[key]])) as Texts<Key>;

/**
 * Fills a row from a library `entry`: its blanks, and the values that came from the `former` entry. What the clerk
 * typed stays.
 */
export function filled<Key extends string, Row extends Texts<Key>>(
  row: Row,
  keys: readonly Key[],
  entry?: Texts<Key>,
  former?: Texts<Key>,
): Row {
  if (!entry) return row;
  const open = keys.filter((key) => !row[key] || row[key] === former?.[key]);
  return { ...row, ...picked(entry, open) };
}

/**
 * The library entry to store after a row is edited, if any. A known entry takes only the fields that changed. A
 * change to the `names` fields alone stores nothing, since the rest of the row may still be another entry's.
 */
export function learnedValues<Key extends string>(
  row: Texts<Key>,
  old: Texts<Key> | undefined,
  keys: readonly Key[],
  names: readonly Key[],
  known?: Texts<Key>,
): Texts<Key> | undefined {
  const typed = keys.filter((key) => row[key] !== (old?.[key] ?? ''));
  const details = typed.filter((key) => !names.includes(key) && row[key]);
  if (!known) return details.length ? picked(row, keys) : undefined;
  const news = typed.filter((key) => row[key] && row[key] !== known[key]);
  return news.length && details.length ? { ...known, ...picked(row, news) } : undefined;
}
