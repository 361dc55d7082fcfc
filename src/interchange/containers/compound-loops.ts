// SheetJS follows a damaged compound file round a loop until memory runs out. The layouts are from MS-CFB, 2.2 to 2.6.
import { viewOf } from './chunks';

const ENTRY_BYTES = 128;
/** Where a directory entry names its two siblings and its child. */
const LINKS = [68, 72, 76];

const numbersIn = (bytes: Uint8Array): number[] => {
  const view = viewOf(bytes);
  return Array.from({ length: bytes.length >> 2 }, (_, i) => view.getInt32(4 * i, true));
};

/** Whether following `next` from some place comes back to it. A negative number ends a chain. */
function hasCircle(next: number[]): boolean {
  const walkOf = new Int32Array(next.length).fill(-1);
  for (let start = 0; start < next.length; start++) {
    let at = start;
    for (; walkOf[at] === -1; at = next[at] ?? -1) walkOf[at] = start;
    if (walkOf[at] === start) return true;
  }
  return false;
}

/** Throws when the chains of sectors or the directory's links lead round in a circle. */
export function refuseLoops(bytes: Uint8Array): void {
  const header = viewOf(bytes);
  const size = header.getUint16(26, true) === 4 ? 4096 : 512;
  const sector = (index: number): Uint8Array => bytes.subarray((index + 1) * size, (index + 2) * size);

  const listed = numbersIn(bytes.subarray(76, 512));
  let more = header.getInt32(68, true);
  for (let left = header.getUint32(72, true); more >= 0 && left > 0; left--) {
    // Each entry names a sector of the allocation table. Far more entries than the file's size needs mean a loop.
    if (listed.length > 109 + size + (4 * bytes.length) / size ** 2)
      throw new RangeError('The table has no end.');
    const numbers = numbersIn(sector(more));
    more = numbers.pop() ?? -1;
    listed.push(...numbers);
  }
  const tables = listed.filter((index) => index >= 0).map(sector);
  if (tables.some(({ length }) => length < size)) throw new RangeError('The table is cut short.');
  const next = tables.flatMap(numbersIn);
  if (hasCircle(next)) throw new RangeError('A chain has no end.');

  // Nothing links to the root, and only one entry to any other.
  const linked = new Set([0]);
  for (let at = header.getInt32(48, true); at >= 0; at = next[at] ?? -1) {
    const entries = viewOf(sector(at));
    for (let entry = 0; entry < entries.byteLength; entry += ENTRY_BYTES) {
      const isUnused = entries.getUint8(entry + 66) === 0;
      for (const link of isUnused ? [] : LINKS.map((place) => entries.getInt32(entry + place, true))) {
        if (linked.has(link)) throw new RangeError('The directory is no tree.');
        if (link >= 0) linked.add(link);
      }
    }
  }
}
