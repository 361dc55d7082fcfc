import type { Inflate } from 'fflate';
import { Refusal } from '../../model/finding';
import { inChunks, joinedBytes } from './chunks';
import { isLitter, refusedMember, type Container, type CountBytes, type Member } from './member';
import { firstPath, packedBytes, zipEntries, type ZipEntry } from './zip-directory';

const TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  let value = byte;
  for (let bit = 0; bit < 8; bit++) value = value & 1 ? 0xedb88320 ^ (value >>> 1) : value >>> 1;
  return value;
});

/** ZIP's checksum, which fflate neither checks nor exports. */
function crc32(bytes: Uint8Array): number {
  let crc = -1;
  for (let i = 0; i < bytes.length; i++) crc = (TABLE[(crc ^ (bytes[i] ?? 0)) & 0xff] ?? 0) ^ (crc >>> 8);
  return ~crc >>> 0;
}

const STORED = 0;
const DEFLATED = 8;

/** A block of up to 64 kB comes out at once. After twice that with nothing, the rest is junk, which fflate reads slowly. */
const LONGEST_SILENCE = 131_072;

/** Parts that only an Office, OpenDocument or Numbers file has. */
const DOCUMENT_PART =
  /^(\[Content_Types\]\.xml|_rels\/\.rels|xl\/workbook\d*\.(xml|bin)|word\/document\.xml|META-INF\/manifest\.xml|Index\/Document\.iwa)$/i;
const DOCUMENT_START = /^(\[Content_Types\]\.xml$|mimetype$|(_rels|docProps|xl|word)\/)/i;

const PASSWORD =
  'This file is protected by a password. Take it out of the ZIP with the password, and drop it.';
const METHOD = 'This file is packed in a way that Dockmark cannot undo. Take it out of the ZIP, and drop it.';
const DAMAGED_ENTRY = 'This file is damaged inside the ZIP. Download the ZIP again, or ask for another copy.';
const DAMAGED = 'This ZIP is damaged or cut short. Download it again, or ask for another copy.';

function inflated(packed: Uint8Array, Inflater: typeof Inflate, count: CountBytes): Uint8Array {
  const chunks: Uint8Array[] = [];
  let silence = 0;
  const inflater = new Inflater((chunk) => {
    count(chunk.length);
    chunks.push(chunk);
    if (chunk.length) silence = 0;
  });
  inChunks(packed, (chunk, isLast) => {
    silence += chunk.length;
    if (silence > LONGEST_SILENCE) throw new RangeError('The data ended early.');
    inflater.push(chunk, isLast);
  });
  return joinedBytes(chunks);
}

function zipMember(zip: Uint8Array, entry: ZipEntry, Inflater: typeof Inflate): Member {
  if (entry.isEncrypted) return refusedMember(entry.path, PASSWORD);
  if (entry.method !== STORED && entry.method !== DEFLATED) return refusedMember(entry.path, METHOD);
  const open = (count: CountBytes): Uint8Array => {
    try {
      const packed = packedBytes(zip, entry);
      if (entry.method === STORED) count(packed.length);
      const bytes = entry.method === STORED ? new Uint8Array(packed) : inflated(packed, Inflater, count);
      if (crc32(bytes) !== entry.crc) throw new RangeError('The checksum differs.');
      return bytes;
    } catch (cause) {
      throw cause instanceof Refusal ? cause : new Refusal(DAMAGED_ENTRY, { cause });
    }
  };
  return { name: entry.path, open };
}

/** Nothing for a workbook or another document, whose own reader says whether it is damaged. */
export function zipContainer(zip: Uint8Array): Container | undefined {
  const entries = zipEntries(zip);
  const isDocument = entries
    ? entries.some(({ path }) => DOCUMENT_PART.test(path))
    : DOCUMENT_START.test(firstPath(zip));
  if (isDocument) return undefined;
  const members = async (): Promise<Member[]> => {
    if (!entries) throw new Refusal(DAMAGED);
    const { Inflate } = await import('fflate');
    return entries.filter(({ path }) => !isLitter(path)).map((entry) => zipMember(zip, entry, Inflate));
  };
  return { members, whenEmpty: 'This ZIP holds no files. Download it again, or ask for another copy.' };
}
