import { restoreDocument } from '../../model/document/record';
import { compare } from '../../model/document/paths';
import { descendsFrom } from '../documents/version-vector';
import { db } from '../database';
import { isDocument } from '../documents/documents';
import { restoreSummary } from '../documents/summary';
import type { Backup, BackupRows } from './contents';

export type DocumentRow = BackupRows['documents'][number];

/** One document, as this browser has it and as the file has it. */
export interface Pair {
  ours: DocumentRow;
  theirs: DocumentRow;
}

export type Side = keyof Pair;

/** How the documents of a backup stand against the store. `newer`, `older` and `damaged` are said of the backup's. */
export interface Plan {
  added: DocumentRow[];
  same: Pair[];
  newer: Pair[];
  older: Pair[];
  damaged: Pair[];
  /** They differ, and neither is known to have been made from the other. */
  conflicts: Pair[];
  /** Stored documents that the backup lacks. */
  onlyHere: number;
}

function standing({ ours, theirs }: Pair): Exclude<keyof Plan, 'added' | 'onlyHere'> {
  if (!isDocument(theirs.shipment)) return 'damaged';
  if (!isDocument(ours.shipment)) return 'newer';
  if (!compare(restoreDocument(ours.shipment), restoreDocument(theirs.shipment)).length) return 'same';
  if (descendsFrom(ours, theirs)) return 'older';
  return descendsFrom(theirs, ours) ? 'newer' : 'conflicts';
}

/** The side to propose in a conflict: one in use before one in the trash, and then the later. */
export function likelySide({ ours, theirs }: Pair): Side {
  if (!ours.trashedAt !== !theirs.trashedAt) return ours.trashedAt ? 'theirs' : 'ours';
  return theirs.updatedAt > ours.updatedAt ? 'theirs' : 'ours';
}

export async function planRestore({ rows: { documents } }: Backup): Promise<Plan> {
  const ids = documents.map(({ id }) => id);
  const [summaries, bodies, count] = await Promise.all([
    db.summaries.bulkGet(ids),
    db.bodies.bulkGet(ids),
    db.summaries.count(),
  ]);
  const onlyHere = count - summaries.filter(Boolean).length;
  const plan: Plan = { added: [], same: [], newer: [], older: [], damaged: [], conflicts: [], onlyHere };
  documents.forEach((theirs, i) => {
    const ours = summaries[i] && { ...restoreSummary(summaries[i]), shipment: bodies[i]?.shipment };
    if (ours) plan[standing({ ours, theirs })].push({ ours, theirs });
    else plan.added.push(theirs);
  });
  return plan;
}
