import type { OutputFile } from '../../outputs/build';
import { blobOf } from '../worker/blob';

export const download = (file: OutputFile): void => downloadBlob(file.name, blobOf(file));

export function downloadBlob(name: string, contents: Blob): void {
  const link = Object.assign(document.createElement('a'), {
    href: URL.createObjectURL(contents),
    download: name,
  });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

export function chooseFiles(accept = '', multiple = true): Promise<File[]> {
  return new Promise((resolve) => {
    const input = Object.assign(document.createElement('input'), { type: 'file', accept, multiple });
    input.onchange = () => resolve([...(input.files ?? [])]);
    input.oncancel = () => resolve([]);
    input.click();
  });
}

export const bytesOf = async (file: Blob): Promise<Uint8Array> => new Uint8Array(await file.arrayBuffer());

export const canPickFolder = !!window.showDirectoryPicker;

/** A folder to write to. Nothing when the clerk cancels. The browser remembers the last one chosen for each `id`. */
export async function pickFolder(id: string): Promise<FileSystemDirectoryHandle | undefined> {
  try {
    return await window.showDirectoryPicker?.({ id, mode: 'readwrite' });
  } catch (cause) {
    if ((cause as DOMException).name === 'AbortError') return undefined;
    throw cause;
  }
}
