import type { OutputFile } from '../../outputs/build';

import { blobOf } from '../worker/blob';
import { messages } from './messages.svelte';

const urlOf = (file: OutputFile): string => URL.createObjectURL(blobOf(file));

export const download = (file: OutputFile): void => downloadBlob(file.name, blobOf(file));

export function downloadBlob(name: string, contents: Blob): void {
  const link = Object.assign(document.createElement('a'), {
    href: URL.createObjectURL(contents),
    download: name,
  });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

let printFrame: HTMLIFrameElement | undefined;

/** Opens the print dialog on the PDF itself. Some tablets have no PDF viewer to do that with. */
export function print(file: OutputFile): void {
  if (!navigator.pdfViewerEnabled) {
    download(file);
    return messages.say(
      'This browser cannot print a PDF itself, so it was downloaded. Print it at actual size.',
    );
  }
  if (printFrame) URL.revokeObjectURL(printFrame.src);
  printFrame?.remove();
  const frame = Object.assign(document.createElement('iframe'), {
    src: urlOf(file),
    title: file.name,
    className: 'unseen',
    tabIndex: -1,
  });
  frame.onload = () => {
    try {
      frame.contentWindow?.print();
    } catch {
      // Some browsers keep their PDF viewer out of a page's reach.
      download(file);
    }
  };
  document.body.append((printFrame = frame));
}

export function chooseFiles(accept = '', multiple = true): Promise<File[]> {
  return new Promise((resolve) => {
    const input = Object.assign(document.createElement('input'), { type: 'file', accept, multiple });
    input.onchange = () => resolve([...(input.files ?? [])]);
    input.oncancel = () => resolve([]);
    input.click();
  });
}
