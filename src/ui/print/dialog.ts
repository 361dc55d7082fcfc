import type { Job } from '../../model/job';
import type { OutputFile } from '../../outputs/build';
import { isWebKit } from '../parts/device';
import { download } from '../shell/files';
import { blobOf } from '../worker/blob';

/** How a PDF gets to a print dialog in this browser. */
type Way = 'frame' | 'self-printing' | 'share' | 'tab' | 'download';

const asFile = (file: OutputFile): File => new File([blobOf(file)], file.name, { type: 'application/pdf' });

function wayHere(): Way {
  // iOS prints only the first page of a PDF in a frame, so WebKit never gets one.
  if (isWebKit()) {
    const files = [asFile({ name: 'labels.pdf', bytes: new Uint8Array(1) })];
    return navigator.maxTouchPoints > 1 && navigator.canShare?.({ files }) ? 'share' : 'tab';
  }
  if (!navigator.pdfViewerEnabled) return 'download';
  if (/Android/.test(navigator.userAgent)) return 'tab';
  // From disk, Chromium keeps a frame out of the page's reach, but lets a PDF open the dialog itself.
  return location.protocol === 'file:' && navigator.vendor.startsWith('Google') ? 'self-printing' : 'frame';
}

/** A job whose PDFs suit this browser's way to its dialog. */
export const forDialog = (job: Job): Job =>
  wayHere() === 'self-printing' ? { ...job, options: { ...job.options, printsOnOpen: true } } : job;

let shown: { address: string; frame?: HTMLIFrameElement } | undefined;

/** A PDF viewer needs its object URL while it is open, so the URL is revoked only when the next PDF is shown. */
function addressOf(file: OutputFile): string {
  if (shown) URL.revokeObjectURL(shown.address);
  shown?.frame?.remove();
  shown = { address: URL.createObjectURL(blobOf(file)) };
  return shown.address;
}

/** False when the browser keeps its viewer out of the page's reach. */
function inFrame(file: OutputFile, isSelfPrinting: boolean): Promise<boolean> {
  const src = addressOf(file);
  const frame = Object.assign(document.createElement('iframe'), {
    src,
    title: file.name,
    className: 'unseen',
    tabIndex: -1,
  });
  shown = { address: src, frame };
  return new Promise((resolve) => {
    frame.onload = () => {
      try {
        if (!isSelfPrinting) frame.contentWindow?.print();
        resolve(true);
      } catch {
        resolve(false);
      }
    };
    document.body.append(frame);
  });
}

const NOT_OPENED = 'The browser did not open the pages. Press Open the PDF, and print it at actual size.';

/** Shows every page outside this one. Returns what to tell the clerk. A browser allows it only soon after a click. */
export async function openPdf(file: OutputFile): Promise<string> {
  const way = wayHere();
  if (way === 'download' || !(way === 'share' || navigator.pdfViewerEnabled)) {
    download(file);
    return 'This browser cannot print a PDF itself, so it was downloaded. Print it at actual size.';
  }
  if (way !== 'share')
    return window.open(addressOf(file))
      ? 'The PDF is open in a tab. Print it there, at actual size.'
      : NOT_OPENED;
  return navigator.share({ files: [asFile(file)] }).then(
    () => '',
    ({ name }: Error) => (name === 'AbortError' ? '' : NOT_OPENED),
  );
}

/** Brings a PDF to the print dialog, or as near as this browser allows. Returns what to tell the clerk. */
export async function openDialog(file: OutputFile): Promise<string> {
  const way = wayHere();
  const isFramed = way === 'frame' || way === 'self-printing';
  return isFramed && (await inFrame(file, way === 'self-printing')) ? '' : openPdf(file);
}
