import { joined } from './text';

export interface Email {
  name: string;
  address: string;
}

/** Reads M12's `name\address` entries, and `name <address>` as mail programs copy them. */
export function readEmails(text: string): Email[] {
  const entries = text.split(/[\n|;]/).flatMap((part) => {
    // A comma ends an entry only after an address: a name may hold one.
    const found: string[][] = [[]];
    for (const piece of part.split(',')) {
      found.at(-1)?.push(piece);
      if (piece.includes('@')) found.push([]);
    }
    return found.map((pieces) => pieces.join(','));
  });
  return entries
    .filter((entry) => entry.trim())
    .map((entry) => {
      const split = Math.max(entry.lastIndexOf('\\'), entry.lastIndexOf('<'));
      const address = entry
        .slice(split + 1)
        .replaceAll('>', '')
        .trim();
      return { name: entry.slice(0, Math.max(split, 0)).trim(), address };
    });
}

export const writeEmails = (emails: Email[]): string =>
  emails.map(({ name, address }) => joined([name, address], '\\')).join('\n');
