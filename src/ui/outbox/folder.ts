import { Refusal } from '../../model/finding';
import { distinctNames } from '../../model/values/file-name';
import type { OutputFile } from '../../outputs/build';
import { loadFolder, saveFolder } from '../../store/preferences';
import { newId } from '../../store/version-vector';
import { pickFolder } from '../shell/files';

export async function chooseFolder(): Promise<void> {
  const folder = await pickFolder('wawf');
  if (folder) await saveFolder(folder);
}

/** The chosen folder, if it may be written to. The browser may ask, so call this straight after a click. */
export async function writableFolder(): Promise<FileSystemDirectoryHandle | undefined> {
  const folder = await loadFolder();
  const answer = await folder?.requestPermission?.({ mode: 'readwrite' }).catch(() => 'denied');
  return answer === undefined || answer === 'granted' ? folder : undefined;
}

/** The names in a folder. A read error is ignored here, since the write that follows will fail and report it. */
export async function namesIn(folder: FileSystemDirectoryHandle | undefined): Promise<string[]> {
  const names: string[] = [];
  try {
    if (folder) for await (const name of folder.keys()) names.push(name);
  } catch (cause) {
    if (!(cause instanceof DOMException)) throw cause;
  }
  return names;
}

/** Whether the folder has a file of this name, ignoring case, with different contents. */
export async function holdsAnother(
  folder: FileSystemDirectoryHandle,
  { name, bytes }: OutputFile,
): Promise<boolean> {
  const isSame = async (other: string): Promise<boolean> => {
    const file = await (await folder.getFileHandle(other)).getFile();
    return (
      file.size === bytes.length &&
      new Uint8Array(await file.arrayBuffer()).every((byte, i) => byte === bytes[i])
    );
  };
  for (const other of await namesIn(folder))
    if (other.toLowerCase() === name.toLowerCase() && !(await isSame(other).catch(() => false))) return true;
  return false;
}

/** A new file is empty until its stream closes, so it gets its name only once it is whole. */
async function write(folder: FileSystemDirectoryHandle, name: string, bytes: Uint8Array): Promise<void> {
  const temporary = `dockmark-${newId()}.tmp`;
  let stream: FileSystemWritableFileStream | undefined;
  try {
    const handle = await folder.getFileHandle(temporary, { create: true });
    stream = await handle.createWritable();
    await stream.write(bytes as Uint8Array<ArrayBuffer>);
    await stream.close();
    await handle.move(name);
  } catch (cause) {
    await stream?.abort().catch(() => undefined);
    await folder.removeEntry(temporary).catch(() => undefined);
    throw cause;
  }
}

/** Attachments go first, under the names that the file gives them. Nothing that is waiting there is replaced. */
export async function writeToFolder(
  folder: FileSystemDirectoryHandle,
  file: OutputFile,
  attachments: OutputFile[],
): Promise<string> {
  for (const attachment of attachments)
    if (await holdsAnother(folder, attachment))
      throw new Refusal(
        `Nothing was written: another file named ${attachment.name} is waiting in the folder ${folder.name}. Once it has gone, get this export again from the outbox.`,
      );
  const waiting = new Set(await namesIn(folder));
  for (const { name, bytes } of attachments) if (!waiting.has(name)) await write(folder, name, bytes);
  const taken = new Set((await namesIn(folder)).map((name) => name.toLowerCase()));
  const distinct = distinctNames();
  let name = distinct(file.name);
  while (taken.has(name.toLowerCase())) name = distinct(file.name);
  await write(folder, name, file.bytes);
  return name;
}
