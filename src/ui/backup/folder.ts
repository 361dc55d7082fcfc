import { liveQuery } from 'dexie';
import { BACKUP_EXTENSION } from '../../store/backup/contents';
import { db } from '../../store/database';
import {
  loadBackupFolder,
  loadFolderLog,
  saveBackupFolder,
  saveFolderLog,
  saveLastBackup,
  type FolderLog,
} from '../../store/preferences';
import { pickFolder } from '../shell/files';
import { plainCause } from '../shell/messages.svelte';
import { today } from '../shell/settings.svelte';
import { WorkerClient } from '../worker/client';
import { currentBackup, fitsWorker, writeFile, writeOnPage } from './make';

type Folder = FileSystemDirectoryHandle;

interface Health {
  hasLapsed: boolean;
  failure: string;
}

const ACCESS = { mode: 'readwrite' } as const;
const MOST_KEPT = 10;
const CHECK_MS = 10 * 60_000;

const runner = new WorkerClient();

/** A log that a full disk had no room for. Without it, every check would write another backup. */
let unstoredLog: FolderLog | undefined;

const isMissing = (cause: unknown): boolean => (cause as DOMException).name === 'NotFoundError';

async function freeName(folder: Folder): Promise<string> {
  const stem = `dockmark-auto-${today()}-${new Date().toTimeString().slice(0, 8).replaceAll(':', '')}`;
  for (let count = 1; ; count++) {
    const name = `${stem}${count > 1 ? `_${count}` : ''}${BACKUP_EXTENSION}`;
    try {
      await folder.getFileHandle(name);
    } catch (cause) {
      if (isMissing(cause)) return name;
      throw cause;
    }
  }
}

async function addFile(folder: Folder, contents: Blob): Promise<string> {
  const name = await freeName(folder);
  const file = await folder.getFileHandle(name, { create: true });
  try {
    await writeFile(file, contents);
    return name;
  } catch (cause) {
    await folder.removeEntry(name).catch(() => undefined);
    throw cause;
  }
}

/** Deletes only by the log, never by the look of a name: another computer may share the folder. Returns what stays. */
async function prune(folder: Folder, names: string[]): Promise<string[]> {
  const locked: string[] = [];
  for (const name of names.slice(0, -MOST_KEPT))
    await folder.removeEntry(name).catch((cause) => isMissing(cause) || locked.push(name));
  return [...locked, ...names.slice(-MOST_KEPT)];
}

const lastExportId = async (): Promise<string> =>
  (await db.outbox.toArray()).sort((a, b) => b.at - a.at)[0]?.id ?? '';

async function backUpIfDue(folder: Folder): Promise<void> {
  const log = unstoredLog ?? (await loadFolderLog());
  const exportId = await lastExportId();
  const day = today();
  if (log.day === day && log.exportId === exportId) return;
  const backup = await currentBackup();
  const contents = await (fitsWorker(backup)
    ? runner.run('writeBackup', backup).finally(() => runner.release())
    : writeOnPage(backup));
  const names = await prune(folder, [...log.names, await addFile(folder, contents)]);
  try {
    await saveFolderLog({ day, exportId, names });
    unstoredLog = undefined;
    await saveLastBackup(backup.createdAt);
  } catch {
    unstoredLog = { day, exportId, names };
  }
}

async function check(folder: Folder, health: Health): Promise<void> {
  try {
    health.hasLapsed = ((await folder.queryPermission?.(ACCESS)) ?? 'granted') !== 'granted';
    // Every tab watches, and the first to get the lock writes.
    if (!health.hasLapsed) await navigator.locks.request('dockmark-backup', () => backUpIfDue(folder));
    health.failure = '';
  } catch (cause) {
    health.failure = isMissing(cause)
      ? 'The folder is gone, or its drive is not connected.'
      : plainCause(cause);
  }
}

/** Backs up each day and after each WAWF export, until the returned function is called. */
export function watch(folder: Folder, health: Health): () => void {
  const look = (): void => void check(folder, health);
  const exports = liveQuery(lastExportId).subscribe({ next: look, error: look });
  const timer = setInterval(look, CHECK_MS);
  addEventListener('focus', look);
  return () => {
    exports.unsubscribe();
    clearInterval(timer);
    removeEventListener('focus', look);
  };
}

export async function resume(folder: Folder, health: Health): Promise<void> {
  await folder.requestPermission?.(ACCESS);
  await check(folder, health);
}

export async function chooseFolder(): Promise<void> {
  const folder = await pickFolder('backups');
  if (!folder) return;
  const isSame = await (await loadBackupFolder())?.isSameEntry(folder).catch(() => false);
  await saveBackupFolder(folder, isSame ? (await loadFolderLog()).names : []);
  unstoredLog = undefined;
}
