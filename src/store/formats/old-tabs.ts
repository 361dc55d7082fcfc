import type { Row } from '../../model/document/record';
import { acceptedRows, upgradedRows } from '../backup/contents';
import { planRestore, type Side } from '../backup/plan';
import { mergeBackup } from '../backup/restore';
import { db } from '../database';
import { loadState } from '../history';
import { OLD_TABLE_NAMES, SIGNPOST, type OldTable } from './tables';
import { putSignpost } from './upgrade';

/** What a tab of an earlier release wrote, and the database had no place for. */
export interface LateEdits {
  /** The titles of the documents whose edits were kept as earlier versions. */
  setAside: string[];
}

async function lateRows(): Promise<Record<string, unknown[]>> {
  const read = (name: OldTable): Promise<Row[]> => db.table(name).toArray();
  const bodies = new Map((await read('bodies')).map(({ id, shipment: document }) => [id, document]));
  const summaries = (await read('summaries')).filter(({ id }) => id !== SIGNPOST.id);
  const rows: Record<string, unknown[]> = {
    documents: summaries.map((row) => ({ ...row, shipment: bodies.get(row.id) })),
  };
  for (const name of ['versions', 'attachments', 'addresses', 'parts', 'outbox', 'sent', 'mappings'] as const)
    rows[name] = await read(name);
  // In its empty library, the old tab learned each order afresh from a shipment.
  rows.contracts = [];
  for (const row of await read('contracts'))
    if (row.files || !(await db.contracts.get({ key: String(row.key) }))) rows.contracts.push(row);
  return rows;
}

/**
 * Merges in what such a tab has written since the upgrade. Its edit takes a document's place only if nothing
 * has changed that here, and WAWF does not have it. Whatever gives way is kept.
 */
export const takeInOldRows = (): Promise<LateEdits> =>
  db.transaction('rw', db.tables, async (transaction) => {
    const backup = {
      createdAt: Date.now(),
      isWhole: false,
      rows: acceptedRows(upgradedRows(await lateRows())),
    };
    const choices = new Map<string, Side>();
    const setAside: string[] = [];
    for (const pair of (await planRestore(backup)).pairs.filter(({ standing }) => standing === 'conflict')) {
      const summary = pair.kind.name === 'documents' ? await db.summaries.get(pair.key) : undefined;
      const isTaken = summary?.isAsUpgraded && !summary.trashedAt && !(await loadState(pair.key)).entered;
      choices.set(pair.name, isTaken ? 'theirs' : 'ours');
      if (summary && !isTaken) setAside.push(pair.kind.titleOf(pair.ours));
    }
    await mergeBackup(backup, { choices });
    for (const name of OLD_TABLE_NAMES) if (name !== 'preferences') await db.table(name).clear();
    await putSignpost(transaction);
    return { setAside };
  });
