// A page's text as a reader selects it, and the place on it that a value came from.
import { bareWords } from '../../model/values/text';
import type { SourceLine } from './award';
import { plainLine } from './pages';
import { phrasesOf, type Run } from './runs';

/** In points: the lines of one block start this near each other, and stand no further apart than this many times their size. */
const INDENT = 12;
const LEADING = 1.9;

/** The page's phrases block by block, so that selecting down an address leaves out the column beside it. */
export function phrasesInBlocks(runs: Run[]): Run[] {
  const blocks: Run[][] = [];
  let open: Run[][] = [];
  for (const phrase of phrasesOf(runs)) {
    const lastOf = (block: Run[]): Run => block.at(-1) ?? phrase;
    open = open.filter((block) => phrase.y - lastOf(block).y < LEADING * lastOf(block).size);
    // What follows a blank in a line, such as a telephone number that was struck out, belongs to that line.
    const own =
      (phrase.text.startsWith(',')
        ? open.findLast((block) => Math.abs(lastOf(block).y - phrase.y) < 1 && lastOf(block).x < phrase.x)
        : undefined) ??
      open.find((block) => lastOf(block).y < phrase.y && Math.abs((block[0]?.x ?? 0) - phrase.x) < INDENT);
    if (own) own.push(phrase);
    else {
      const block = [phrase];
      blocks.push(block);
      open.push(block);
    }
  }
  return blocks.flat();
}

/** The phrases that hold a source's text. Where the page has that text several times, the nearest are meant. */
export function phrasesAt(runs: Run[], { text, x, y = 0 }: SourceLine): Run[] {
  const phrases = phrasesOf(runs);
  const words = phrases.map((phrase) => bareWords(plainLine(phrase.text)));
  const all = words.join('');
  const owners = words.flatMap((own, i) => Array<number>(own.length).fill(i));
  let near = { x, y };
  const marked = text
    .split(' / ')
    .map(bareWords)
    .filter(Boolean)
    .flatMap((piece) => {
      const places: Run[][] = [];
      for (let at = all.indexOf(piece); at >= 0; at = all.indexOf(piece, at + 1))
        places.push(phrases.slice(owners[at], (owners[at + piece.length - 1] ?? 0) + 1));
      const distance = ([first]: Run[]): number =>
        first ? Math.hypot(first.y - near.y, (first.x - (near.x ?? first.x)) / 4) : Infinity;
      const [nearest = []] = places.sort((a, b) => distance(a) - distance(b));
      near = nearest[0] ?? near;
      return nearest;
    });
  return marked.length ? marked : phrases.filter((phrase) => Math.abs(phrase.y - y) < 1);
}

/** The line of a text that a source stands on, or -1. */
export function lineAt(lines: string[], { text, y }: SourceLine): number {
  const words = bareWords(text.split(' / ')[0] ?? '');
  return y ?? lines.findIndex((line) => bareWords(line).includes(words));
}
