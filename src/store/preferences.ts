import { asRow } from '../model/document/record';
import { NEW_SHOP, restoreSettings, type Settings } from '../model/settings';
import { db, inTransaction } from './database';
import { newId } from './version-vector';

export const storedSettings = async (): Promise<Record<string, unknown>> =>
  asRow((await db.preferences.get('settings'))?.value);

async function shopSettings(): Promise<Record<string, unknown>> {
  const stored = await storedSettings();
  return Object.keys(stored).length ? stored : NEW_SHOP;
}

export const loadSettings = async (): Promise<Settings> => restoreSettings(await shopSettings());

/** Writes only what changed, so that two tabs do not undo each other's settings. */
export const saveSettings = (changes: Partial<Settings>): Promise<unknown> =>
  inTransaction(async () =>
    db.preferences.put({ name: 'settings', value: { ...(await shopSettings()), ...changes } }),
  );

/** Where WAWF files are written, in a browser that can write to a folder. */
export const loadFolder = async (): Promise<FileSystemDirectoryHandle | undefined> =>
  (await db.preferences.get('folder'))?.value as FileSystemDirectoryHandle | undefined;

export const saveFolder = (value: FileSystemDirectoryHandle | undefined): Promise<string> =>
  db.preferences.put({ name: 'folder', value });

/** Zero when there has been none. */
export const loadLastBackup = async (): Promise<number> =>
  Number((await db.preferences.get('lastBackup'))?.value) || 0;

export const saveLastBackup = (value: number): Promise<string> =>
  db.preferences.put({ name: 'lastBackup', value });

/** Column mappings, by the signature of their headings. */
export const loadMappings = async (): Promise<Record<string, string[]>> =>
  Object.fromEntries((await db.mappings.toArray()).map(({ signature, mapping }) => [signature, mapping]));

export const saveMapping = (signature: string, mapping: string[]): Promise<string> =>
  db.mappings.put({ signature, mapping });

/** What automatic backups have done in their folder. */
export interface FolderLog {
  /** The day of the last one, and the newest export that it holds. */
  day: string;
  exportId: string;
  /** The files that this browser wrote there, the oldest first. */
  names: string[];
}

export async function loadFolderLog(): Promise<FolderLog> {
  const { day = '', exportId = '', names } = asRow((await db.preferences.get('backupFolderLog'))?.value);
  return {
    day: String(day),
    exportId: String(exportId),
    names: Array.isArray(names) ? names.map(String) : [],
  };
}

export const saveFolderLog = (value: FolderLog): Promise<string> =>
  db.preferences.put({ name: 'backupFolderLog', value });

export const loadBackupFolder = async (): Promise<FileSystemDirectoryHandle | undefined> =>
  (await db.preferences.get('backupFolder'))?.value as FileSystemDirectoryHandle | undefined;

/** `names` are the files there that this browser wrote. A backup falls due at once. */
export const saveBackupFolder = (value: FileSystemDirectoryHandle, names: string[]): Promise<unknown> =>
  inTransaction(async () => {
    await saveFolderLog({ day: '', exportId: '', names });
    await db.preferences.put({ name: 'backupFolder', value });
  });

export const forgetBackupFolder = (): Promise<void> =>
  db.preferences.bulkDelete(['backupFolder', 'backupFolderLog']);

/** Whether the user of this browser has closed a notice for good. */
export const hasRead = async (notice: string): Promise<boolean> =>
  !!(await db.preferences.get(`read ${notice}`));

export const markRead = (notice: string): Promise<string> =>
  db.preferences.put({ name: `read ${notice}`, value: true });

/** Names this browser's store, so that its own backups can be told from another computer's. Blank on a full disk. */
export const storeId = (): Promise<string> =>
  inTransaction(async () => {
    const known = (await db.preferences.get('storeId'))?.value;
    const value = String(known ?? newId());
    if (!known) await db.preferences.put({ name: 'storeId', value });
    return value;
  }).catch(() => '');
