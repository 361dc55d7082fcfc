import { Refusal } from '../../model/finding';
import { LIMITS } from '../../model/limits';

/** Is told of bytes as they come out, and throws when they are too many. */
export type CountBytes = (bytes: number) => void;

/** Something in a container, not yet taken out. */
export interface Member {
  name: string;
  /** Its bytes, or the members of a mail that has no bytes of its own. A `Refusal` says why it cannot be given. */
  open: (count: CountBytes) => Uint8Array | Container;
}

export interface Container {
  members: () => Promise<Member[]>;
  /** What to say when it has none. */
  whenEmpty: string;
}

export const memberOf = (name: string, bytes: Uint8Array): Member => ({
  name,
  open: (count) => {
    count(bytes.length);
    return bytes;
  },
});

export const refusedMember = (name: string, reason: string): Member => ({
  name,
  open: () => {
    throw new Refusal(reason);
  },
});

const LONGEST = 120;
const KEPT_END = 20;

/** The last part of a path, with no character that hides or reorders text. A long one keeps its ending. */
export function baseName(path: string): string {
  const last = path.slice(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
  const name = last
    .normalize('NFC')
    .replace(/\s+/g, ' ')
    .replace(/[\p{Cc}\p{Cf}\p{Cs}]/gu, '')
    .trim();
  if (/^\.*$/.test(name)) return 'unnamed';
  const characters = [...name];
  if (characters.length <= LONGEST) return name;
  return `${characters.slice(0, LONGEST - KEPT_END - 1).join('')}…${characters.slice(-KEPT_END).join('')}`;
}

/** Folders, and what macOS, Windows and Office leave in them. */
export const isLitter = (path: string): boolean =>
  /\/$|(^|\/)(__MACOSX\/|(\.DS_Store|Thumbs\.db|desktop\.ini|(\._|~\$)[^/]*)$)/i.test(path);

/** Ends the whole unpacking, where another refusal costs only one file. */
export class OverLimit extends Refusal {}

export const tooManyFiles = (): OverLimit =>
  new OverLimit(
    `This file holds more than ${LIMITS.unpackedFiles} files. Take out the ones you need, and drop those.`,
  );

/** What has come out of one dropped file, at every depth. */
export class Tally {
  private bytes = 0;
  private files = 1;

  addBytes(count: number): void {
    this.bytes += count;
    if (this.bytes > LIMITS.unpackedBytes)
      throw new OverLimit(
        `This file unpacks to more than ${LIMITS.unpackedBytes / 2 ** 20} MB. Take out the files you need, and drop those.`,
      );
  }

  /** A container was counted as one file, and its members take its place. */
  addMembers(count: number): void {
    this.files += count - 1;
    if (this.files > LIMITS.unpackedFiles) throw tooManyFiles();
  }
}
