import { CFB } from '@e965/xlsx';
import { refuseLoops } from './compound-loops';

/** A folder of a compound file (MS-CFB). */
export interface Storage {
  streams: Map<string, Uint8Array>;
  storages: Map<string, Storage>;
}

/** SheetJS's directory entry: `L` and `R` are its siblings and `C` a child, or -1. */
interface Entry {
  name: string;
  type: number;
  size: number;
  content?: ArrayLike<number>;
  L: number;
  R: number;
  C: number;
}

const STREAM = 2;
const NONE = -1;

const newStorage = (): Storage => ({ streams: new Map(), storages: new Map() });

/** Throws for a damaged file. SheetJS's own paths go wrong when a child is listed before its parent. */
export function readCompound(bytes: Uint8Array): Storage {
  refuseLoops(bytes);
  const entries: Entry[] = CFB.parse(bytes).FileIndex;
  const root = newStorage();
  const seen = new Set<Entry>();
  const waiting = [{ index: entries[0]?.C ?? NONE, parent: root }];
  for (const { index, parent } of waiting) {
    if (index === NONE) continue;
    const entry = entries[index];
    if (!entry || seen.has(entry)) throw new RangeError('The directory is no tree.');
    seen.add(entry);
    waiting.push({ index: entry.L, parent }, { index: entry.R, parent });
    if (entry.type === STREAM) {
      const content = new Uint8Array(entry.content ?? []);
      if (content.length < entry.size) throw new RangeError('A stream is cut short.');
      parent.streams.set(entry.name, content);
    } else {
      const storage = newStorage();
      parent.storages.set(entry.name, storage);
      waiting.push({ index: entry.C, parent: storage });
    }
  }
  return root;
}
