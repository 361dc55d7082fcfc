type Texts<Key extends string> = Record<Key, string>;

export const picked = <Key extends string>(row: Texts<Key>, keys: readonly Key[]): Texts<Key> =>
  Object.fromEntries(keys.map((key) => [key, row[key]])) as Texts<Key>;

/**
 * A row with what the library knows of it. Blanks are filled, and so is whatever came from the entry
 * that the row named before. What the clerk typed stays.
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
