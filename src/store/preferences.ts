import { asRow } from '../model/document';
import { restoreSettings, type Settings } from '../model/settings';
import { db, inTransaction } from './database';

export const storedSettings = async (): Promise<Record<string, unknown>> =>
  asRow((await db.preferences.get('settings'))?.value);

export const loadSettings = async (): Promise<Settings> => restoreSettings(await storedSettings());

/** Writes only what changed, so that two tabs do not undo each other's settings. */
export const saveSettings = (changes: Partial<Settings>): Promise<unknown> =>
  inTransaction(async () =>
    db.preferences.put({ name: 'settings', value: { ...(await storedSettings()), ...changes } }),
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
