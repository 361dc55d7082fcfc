import { distinctNames } from '../../model/file-name';
import type { OutputFile } from '../../outputs/build';
import { loadFolder, saveFolder } from '../../store/preferences';

/** What Chromium adds to the File System API, and TypeScript does not yet declare. */
interface Picker {
  showDirectoryPicker(options: { id: string; mode: 'readwrite' }): Promise<FileSystemDirectoryHandle>;
}
interface Guarded {
  requestPermission?(options: { mode: 'readwrite' }): Promise<PermissionState>;
}

export const canChooseFolder = 'showDirectoryPicker' in window;

export async function chooseFolder(): Promise<void> {
  try {
    await saveFolder(
      await (window as unknown as Picker).showDirectoryPicker({ id: 'wawf', mode: 'readwrite' }),
    );
  } catch (cause) {
    if ((cause as DOMException).name !== 'AbortError') throw cause;
  }
}

/** The chosen folder, if it may be written to. The browser may ask, so call this straight after a click. */
export async function writableFolder(): Promise<FileSystemDirectoryHandle | undefined> {
  const folder = await loadFolder();
  const answer = await (folder as Guarded | undefined)
    ?.requestPermission?.({ mode: 'readwrite' })
    .catch(() => 'denied');
  return answer === undefined || answer === 'granted' ? folder : undefined;
}

async function write(folder: FileSystemDirectoryHandle, name: string, bytes: Uint8Array): Promise<void> {
  const stream = await (await folder.getFileHandle(name, { create: true })).createWritable();
  await stream.write(bytes as Uint8Array<ArrayBuffer>);
  await stream.close();
}

/** Attachments go first, under the names that the file gives them. The file never replaces one that is waiting there. */
export async function writeToFolder(
  folder: FileSystemDirectoryHandle,
  file: OutputFile,
  attachments: OutputFile[],
): Promise<string> {
  for (const { name, bytes } of attachments) await write(folder, name, bytes);
  const distinct = distinctNames();
  const isTaken = (name: string): Promise<boolean> =>
    folder.getFileHandle(name).then(
      () => true,
      () => false,
    );
  let name = distinct(file.name);
  while (await isTaken(name)) name = distinct(file.name);
  await write(folder, name, file.bytes);
  return name;
}
