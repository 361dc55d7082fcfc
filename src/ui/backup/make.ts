import { LIMITS } from '../../model/limits';
import type { Progress } from '../../model/values/progress';
import type { Backup } from '../../store/backup/contents';
import { gatherBackup } from '../../store/backup/gather';
import { withUnsaved, withUnsavedOrders } from '../../store/backup/unsaved';
import { unsavedEdits } from '../../store/documents/journal';
import { unsavedOrders } from '../../store/library/journal';
import { workerReadsBlobs } from '../worker/blob';

/** The store, with the edits that it had no room for. */
export async function currentBackup(ids?: string[]): Promise<Backup> {
  const backup = await gatherBackup(ids);
  return withUnsaved(withUnsavedOrders(backup, unsavedOrders()), unsavedEdits(ids));
}

/** A worker gets a copy of the rows, and a browser cannot copy more than so much at once. */
export const fitsWorker = ({ rows }: Backup): boolean =>
  workerReadsBlobs() &&
  [...rows.attachments, ...rows.sent].reduce((sum, { bytes }) => sum + bytes.length, 0) <
    LIMITS.backupBytes / 4;

export const writeOnPage = async (backup: Backup, onProgress?: Progress): Promise<Blob> =>
  (await import('../../store/backup/file')).writeBackup(backup, onProgress);

/** Resolves when the browser has the whole file on the disk. Until then, what the file held is untouched. */
export async function writeFile(file: FileSystemFileHandle, contents: Blob): Promise<void> {
  await contents.stream().pipeTo(await file.createWritable());
}
