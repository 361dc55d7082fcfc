type Deflate = (text: string) => Uint8Array | Promise<Uint8Array>;

/** The platform's zlib takes half the time of any in JavaScript. */
function streamDeflater(): Deflate {
  const encoder = new TextEncoder();
  // Allocating for each text costs a third as much as compressing it, so they share buffers.
  let input = new Uint8Array();
  let free = new Uint8Array();
  return async (text) => {
    if (input.length < text.length) input = new Uint8Array(2 * text.length);
    const { readable, writable } = new CompressionStream('deflate');
    const writer = writable.getWriter();
    const reader = readable.getReader();
    void writer.write(input.subarray(0, encoder.encodeInto(text, input).written));
    void writer.close();

    const chunks: Uint8Array[] = [];
    for (let read = await reader.read(); !read.done; read = await reader.read()) chunks.push(read.value);
    const size = chunks.reduce((length, chunk) => length + chunk.length, 0);
    if (free.length < size) free = new Uint8Array(Math.max(size, 2 ** 18));
    const output = free.subarray(0, size);
    free = free.subarray(size);
    let end = 0;
    for (const chunk of chunks) output.set(chunk, (end += chunk.length) - chunk.length);
    return output;
  };
}

let direct: Deflate | undefined;

/** For a platform that can call its zlib directly. Node's streams cost several times what the compressing does. */
export function deflateWith(deflate: Deflate): void {
  direct = deflate;
}

/** Compresses ASCII texts, one at a time. */
export const deflater = (): Deflate => direct ?? streamDeflater();
