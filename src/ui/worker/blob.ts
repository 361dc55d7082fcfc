import type { OutputFile } from '../../outputs/build';

/** A large blob takes long to make, so the worker sends a file's along with it. */
export type MadeFile = OutputFile & { blob?: Blob };

export const blobOf = ({ name, bytes, blob }: MadeFile): Blob =>
  blob ??
  new Blob([bytes as Uint8Array<ArrayBuffer>], {
    type: name.endsWith('.pdf') ? 'application/pdf' : 'application/octet-stream',
  });
