import { Refusal } from '../../model/finding';
import { counted } from '../../model/text';
import { BACKUP_EXTENSION, type Backup } from '../../store/backup/contents';
import { gatherBackup } from '../../store/backup/gather';
import { planRestore, type Plan } from '../../store/backup/restore';
import { saveLastBackup } from '../../store/preferences';
import { download } from '../shell/files';
import { messages } from '../shell/messages.svelte';
import { today } from '../shell/settings.svelte';
import { work } from '../shell/work.svelte';

/** Of everything, or of some documents. */
export async function saveBackup(ids?: string[]): Promise<void> {
  const backup = await gatherBackup(ids);
  const bytes = await work.run('Making the backup', 'writeBackup', backup);
  const name = `dockmark-${ids ? 'documents' : 'backup'}-${today()}${BACKUP_EXTENSION}`;
  download({ name, bytes });
  if (!ids) await saveLastBackup(backup.createdAt);
  const advice = ids
    ? 'Drop it on Dockmark on the other computer.'
    : 'Keep it somewhere other than this computer.';
  messages.say(`Downloaded ${name}, with ${counted(backup.rows.documents.length, 'document')}. ${advice}`);
}

/** A backup that was read and checked, and waits for the user's word. */
class Restoring {
  current = $state.raw<{ name: string; backup: Backup; plan: Plan }>();

  async open(file: File | undefined): Promise<void> {
    if (!file) return;
    try {
      const backup = await work.run(`Reading ${file.name}`, 'readBackup', file);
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
