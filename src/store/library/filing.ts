import { db, tableOf } from '../database';
import { firstEdit, withEdit, type Filed } from '../version-vector';
import { CONTENTS, versionKey, type LibraryTable } from './contents';

/** A row to store in place of `earlier`, as its next version. Nothing when it says the same. */
function nextVersion<Stored extends object>(
  table: LibraryTable,
  key: string,
  row: Stored,
  earlier: Filed | undefined,
): (Stored & Filed) | undefined {
  const text = CONTENTS[table](row);
  const trashedAt = (row as Partial<Filed>).trashedAt;
  if (earlier && !earlier.trashedAt === !trashedAt && CONTENTS[table](earlier) === text) return undefined;
  const edits = earlier ? withEdit(versionKey(table, key), earlier) : firstEdit(text);
  return { ...row, edits, updatedAt: Date.now() };
}

/** Stores the rows, by their keys, that differ from what is there. */
export const putVersions = (table: LibraryTable, rows: ReadonlyMap<string, object>): Promise<unknown> =>
  db.transaction('rw', tableOf(table), async () => {
    const earlier = await tableOf(table).bulkGet([...rows.keys()]);
    return tableOf(table).bulkPut(
      [...rows].flatMap(([key, row], i) => nextVersion(table, key, row, earlier[i]) ?? []),
    );
  });

/** A removed row stays, marked, so that a merge removes it on the other computer too. */
export const setRemoved = (table: LibraryTable, key: string, isRemoved: boolean): Promise<unknown> =>
  db.transaction('rw', tableOf(table), async () => {
    const row = await tableOf(table).get(key);
    return (
      row && putVersions(table, new Map([[key, { ...row, trashedAt: isRemoved ? Date.now() : undefined }]]))
    );
  });

export const isInUse = ({ trashedAt }: Pick<Filed, 'trashedAt'>): boolean => !trashedAt;
