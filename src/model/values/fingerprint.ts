/** Tells whether the same text or bytes come again. Two 32-bit hashes in the manner of FNV-1a. */
export function fingerprint(length: number, codeAt: (index: number) => number): string {
  let a = 0x811c9dc5;
  let b = length;
  for (let i = 0; i < length; i++) {
    const code = codeAt(i);
    a = Math.imul(a ^ code, 0x01000193);
    b = Math.imul(b ^ (b >>> 15) ^ code, 0x5bd1e995);
  }
  return [a, b].map((hash) => (hash >>> 0).toString(36)).join('-');
}

export const fingerprintOfText = (text: string): string =>
  fingerprint(text.length, (i) => text.charCodeAt(i));
