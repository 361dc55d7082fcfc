import { Refusal } from '../../model/finding';
import { LIMITS } from '../../model/limits';
import { BACKUP_EXTENSION, type Backup } from '../../store/backup/contents';
import type { Plan } from '../../store/backup/plan';
import { messages } from '../shell/messages.svelte';
import { work } from '../shell/work.svelte';
import { workerReadsBlobs } from '../worker/blob';

/** Of everything, or of some documents. */
export const saveBackup = async (ids?: string[]): Promise<void> => (await import('./save')).saveBackup(ids);

/** A worker hands back a copy of the rows, so a file that may hold too much to copy is read on the page. */
function read(file: File): Promise<Backup> {
  const title = `Reading ${file.name}`;
  return workerReadsBlobs() && file.size * LIMITS.backupGrowth <= LIMITS.backupBytes
    ? work.run(title, 'readBackup', file)
    : work.here(title, async (onProgress) =>
        (await import('../../store/backup/file')).readBackup(file, onProgress),
      );
}

/** A backup that was read and checked, and waits for the user's word. */
class Restoring {
  current = $state.raw<{ name: string; backup: Backup; plan: Plan }>();

  async open(file: File | undefined): Promise<void> {
    if (!file) return;
    try {
      const backup = await read(file);
      const { planRestore } = await import('../../store/backup/plan');
      this.current = { name: file.name, backup, plan: await planRestore(backup) };
    } catch (cause) {
      messages.fail(
        cause instanceof Refusal ? new Refusal(`${file.name}: ${cause.message} Nothing was changed.`) : cause,
      );
    }
  }
}

export const restoring = new Restoring();

export const isBackupName = (name: string): boolean => name.toLowerCase().endsWith(BACKUP_EXTENSION);
