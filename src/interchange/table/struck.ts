import { warning, type Finding } from '../../model/finding';
import { quoted } from '../../model/values/text';

// No reader of workbooks tells what is struck out. So each format's own styles are turned into these marks
// in the text, from Unicode's noncharacters, which no document may hold.
export const STRUCK = '\ufdd0';
export const PLAIN = '\ufdd1';
export const END = '\ufdd2';
const MARK = /([\ufdd0-\ufdd2])/;

export const marked = (text: string, isStruck: boolean): string =>
  `${isStruck ? STRUCK : PLAIN}${text}${END}`;

/** Parts a text into what stands and what is struck out. `isStruck` holds for what no mark covers. */
export function withoutStruck(text: string, isStruck = false): { text: string; struck: string } {
  const states = [isStruck];
  const parts = { text: '', struck: '' };
  for (const piece of text.split(MARK)) {
    if (piece === END) states.splice(Math.max(1, states.length - 1));
    else if (MARK.test(piece)) states.push(piece === STRUCK);
    else parts[states.at(-1) ? 'struck' : 'text'] += piece;
  }
  const struck = parts.struck.trim();
  return { text: struck ? parts.text.replace(/ {2,}/g, ' ') : parts.text, struck };
}

export const struckPart = (line: number, struck: string, left: string): Finding => ({
  ...warning(
    '',
    `In row ${line}, ${quoted(struck)} is struck out, so it was left out${left ? `, and ${quoted(left)} is used` : '. The cell counts as blank, and so may take the value of the row above'}.`,
  ),
  line,
});
