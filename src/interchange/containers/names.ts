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
