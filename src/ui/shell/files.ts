import type { OutputFile } from '../../outputs/build';

const urlOf = ({ name, bytes }: OutputFile): string =>
  URL.createObjectURL(
    new Blob([bytes as Uint8Array<ArrayBuffer>], {
      type: name.endsWith('.pdf') ? 'application/pdf' : 'application/octet-stream',
    }),
  );

export function download(file: OutputFile): void {
  const link = Object.assign(document.createElement('a'), { href: urlOf(file), download: file.name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

let printFrame: HTMLIFrameElement | undefined;

/** Opens the print dialog on the PDF itself. Returns false where the browser has no PDF viewer, as on some tablets. */
export function printPdf(file: OutputFile): boolean {
  if (!navigator.pdfViewerEnabled) return false;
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
  return true;
}

export function chooseFiles(accept = '', multiple = true): Promise<File[]> {
  return new Promise((resolve) => {
    const input = Object.assign(document.createElement('input'), { type: 'file', accept, multiple });
    input.onchange = () => resolve([...(input.files ?? [])]);
    input.oncancel = () => resolve([]);
    input.click();
  });
}
