import { liveQuery } from 'dexie';
import { loadBackupFolder } from '../../store/preferences';

/** Backups to a chosen folder. The code that makes them loads only where there is such a folder. */
class AutomaticBackups {
  folder = $state.raw<FileSystemDirectoryHandle>();
  /** The permission to write to the folder has expired, and the user must give it again. */
  hasLapsed = $state(false);
  /** Why the last backup was not written. */
  failure = $state('');
  private stopWatching: (() => void) | undefined;

  constructor() {
    // The shell reports storage that cannot be opened.
    liveQuery(loadBackupFolder).subscribe({ next: (folder) => this.use(folder), error: () => undefined });
  }

  private async use(folder: FileSystemDirectoryHandle | undefined): Promise<void> {
    this.stopWatching?.();
    this.folder = folder;
    this.hasLapsed = false;
    this.failure = '';
    if (!folder) return;
    const { watch } = await import('./folder');
    if (this.folder === folder) this.stopWatching = watch(folder, this);
  }

  /** The browser may ask, so call this straight after a click. */
  async resume(): Promise<void> {
    if (this.folder) await (await import('./folder')).resume(this.folder, this);
  }

  async choose(): Promise<void> {
    await (await import('./folder')).chooseFolder();
  }
}

export const automatic = new AutomaticBackups();
