// fflate's own readers give neither an entry's password flag nor its checksum, and the streaming one takes
// the entries of an inner ZIP or workbook for the outer one's. The layouts are from PKWARE's APPNOTE, 4.3.
import { viewOf } from './chunks';

export interface ZipEntry {
  /** With `/` between folders. */
  path: string;
  isEncrypted: boolean;
  method: number;
  crc: number;
  packedSize: number;
  /** Where its local header starts. */
  offset: number;
}

const LOCAL_HEADER = 0x04034b50;
const DIRECTORY_ENTRY = 0x02014b50;
const DIRECTORY_END = 0x06054b50;
const ZIP64_LOCATOR = 0x07064b50;
const SEE_ZIP64 = 0xffffffff;
const END_LENGTH = 22;
const LONGEST_COMMENT = 0xffff;

/** The letters of code page 437 from 0x80 on, in which Windows writes names. */
const DOS_LETTERS = 'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑ';
const UTF8 = new TextDecoder('utf-8', { fatal: true });

/** macOS writes UTF-8 without setting the flag for it. */
function nameOf(bytes: Uint8Array): string {
  try {
    return UTF8.decode(bytes);
  } catch {
    return Array.from(bytes, (byte) =>
      byte < 0x80 ? String.fromCharCode(byte) : (DOS_LETTERS[byte - 0x80] ?? '_'),
    ).join('');
  }
}

const pathOf = (bytes: Uint8Array): string =>
  nameOf(bytes)
    .replaceAll('\\', '/')
    .replace(/^\/(?=.)/, '');

const wideAt = (view: DataView, at: number): number => Number(view.getBigUint64(at, true));

/** Where the directory starts, and where the records that end it start. */
function directoryPlace(view: DataView): { start: number; end: number } {
  const last = view.byteLength - END_LENGTH;
  for (let at = last; at >= Math.max(0, last - LONGEST_COMMENT); at--) {
    if (view.getUint32(at, true) !== DIRECTORY_END) continue;
    const isZip64 = at >= 20 && view.getUint32(at - 20, true) === ZIP64_LOCATOR;
    const end = isZip64 ? wideAt(view, at - 12) : at;
    const size = isZip64 ? wideAt(view, end + 40) : view.getUint32(at + 12, true);
    const start = isZip64 ? wideAt(view, end + 48) : view.getUint32(at + 16, true);
    // In an archive that was cut short, the end that is found may be that of a ZIP stored inside it.
    if (start + size === end) return { start, end };
  }
  throw new RangeError('The directory has no end.');
}

/** Where the numbers that were too large for their own fields start, among an entry's extra fields. */
function zip64Numbers(view: DataView, start: number, end: number): number {
  for (let at = start; at < end; at += 4 + view.getUint16(at + 2, true))
    if (view.getUint16(at, true) === 1) return at + 4;
  throw new RangeError('The ZIP64 field is missing.');
}

function readEntry(bytes: Uint8Array, view: DataView, at: number): { entry: ZipEntry; next: number } {
  if (view.getUint32(at, true) !== DIRECTORY_ENTRY) throw new RangeError('This is no directory entry.');
  const nameEnd = at + 46 + view.getUint16(at + 28, true);
  const extraEnd = nameEnd + view.getUint16(at + 30, true);
  let widened = 0;
  const numberAt = (field: number): number => {
    const value = view.getUint32(at + field, true);
    return value === SEE_ZIP64 ? wideAt(view, zip64Numbers(view, nameEnd, extraEnd) + 8 * widened++) : value;
  };
  // The stated size is not trusted, but it comes first among the ZIP64 numbers.
  numberAt(24);
  const entry = {
    path: pathOf(bytes.subarray(at + 46, nameEnd)),
    isEncrypted: (view.getUint16(at + 8, true) & 1) === 1,
    method: view.getUint16(at + 10, true),
    crc: view.getUint32(at + 16, true),
    packedSize: numberAt(20),
    offset: numberAt(42),
  };
  return { entry, next: extraEnd + view.getUint16(at + 32, true) };
}

/** Nothing when the directory is missing or damaged. */
export function zipEntries(bytes: Uint8Array): ZipEntry[] | undefined {
  const view = viewOf(bytes);
  const entries: ZipEntry[] = [];
  try {
    const { start, end } = directoryPlace(view);
    for (let at = start; at < end;) {
      const { entry, next } = readEntry(bytes, view, at);
      entries.push(entry);
      at = next;
    }
  } catch {
    return undefined;
  }
  // Entries that share their data would have it unpacked over and over.
  return entries.reduce((sum, { packedSize }) => sum + packedSize, 0) > bytes.length ? undefined : entries;
}

/** The first entry's path, which outlives the directory in a file that was cut short. */
export const firstPath = (bytes: Uint8Array): string =>
  bytes.length < 30 ? '' : pathOf(bytes.subarray(30, 30 + viewOf(bytes).getUint16(26, true)));

/** An entry's data as it is stored. Throws when it is not where the directory says. */
export function packedBytes(bytes: Uint8Array, { offset, packedSize }: ZipEntry): Uint8Array {
  const view = viewOf(bytes);
  if (view.getUint32(offset, true) !== LOCAL_HEADER) throw new RangeError('This is no local header.');
  const start = offset + 30 + view.getUint16(offset + 26, true) + view.getUint16(offset + 28, true);
  return bytes.subarray(start, start + packedSize);
}
