/** Deflate grows at most about a thousandfold, so one chunk gives no more than 17 MB. */
const CHUNK = 16_384;

/** Feeds a decompressor a little at a time, so that what comes out can be counted: an archive can lie about its sizes. */
export function inChunks(bytes: Uint8Array, push: (chunk: Uint8Array, isLast: boolean) => void): void {
  for (let offset = 0; offset < bytes.length; offset += CHUNK)
    push(bytes.subarray(offset, offset + CHUNK), offset + CHUNK >= bytes.length);
}

export function joinedBytes(chunks: Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(chunks.reduce((size, chunk) => size + chunk.length, 0));
  let offset = 0;
  for (const chunk of chunks) {
    whole.set(chunk, offset);
    offset += chunk.length;
  }
  return whole;
}

export const viewOf = (bytes: Uint8Array): DataView =>
  new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
