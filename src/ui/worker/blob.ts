import type { OutputFile } from '../../outputs/build';

/** A large blob is slow to make, so the worker makes it and sends it with the file. */
export type MadeFile = OutputFile & { blob?: Blob };

/** In a page that was opened from disk, WebKit lets no worker read a blob or a file. */
export const workerReadsBlobs = (): boolean => location.protocol !== 'file:';

export const blobOf = ({ name, bytes, blob }: MadeFile): Blob =>
  blob ??
  new Blob([bytes as Uint8Array<ArrayBuffer>], {
    type: name.endsWith('.pdf') ? 'application/pdf' : 'application/octet-stream',
  });
