import { CAP_HEIGHT, DESCENT, textWidth } from './font';
import type { Box, TextMark } from './page';

export interface Style {
  size: number;
  bold?: boolean;
  align?: 'left' | 'center' | 'right';
}

/** Baseline to baseline, as a part of the size. */
const LEADING = 1.13;

function brokenWord(word: string, width: number, { size, bold }: Style): string[] {
  if (textWidth(word, size, bold) <= width) return [word];
  const pieces = [''];
  let used = 0;
  for (const character of word) {
    const advance = textWidth(character, size, bold);
    if (used > 0 && used + advance > width) {
      pieces[pieces.length] = '';
      used = 0;
    }
    pieces[pieces.length - 1] += character;
    used += advance;
  }
  return pieces;
}

/** Sets pieces side by side in lines no wider than `width`. A piece that is too wide gets a line to itself. */
export function flowed(pieces: string[], separator: string, width: number, { size, bold }: Style): string[] {
  const gap = textWidth(separator, size, bold);
  const lines: string[] = [];
  let used = Infinity;
  for (const piece of pieces) {
    const advance = textWidth(piece, size, bold);
    const fits = used + gap + advance <= width;
    lines.push(fits ? `${lines.pop()}${separator}${piece}` : piece);
    used = fits ? used + gap + advance : advance;
  }
  return lines;
}

/** Breaks text at spaces, and inside a word only when it is wider than a line. */
export function wrapped(text: string, width: number, style: Style): string[] {
  if (textWidth(text, style.size, style.bold) <= width) return [text];
  return flowed(
    text.split(' ').flatMap((word) => brokenWord(word, width, style)),
    ' ',
    width,
    style,
  ).map((line) => line.trim());
}

/** The size at which text fits one line: its own, or smaller down to `least`. Nothing when it cannot. */
export function sizeForOneLine(
  text: string,
  width: number,
  { size, bold }: Style,
  least: number,
): number | undefined {
  const fitting = Math.floor((width / textWidth(text, 1, bold)) * 10) / 10;
  return fitting >= least ? Math.min(size, fitting) : undefined;
}

/** One line on a baseline, aligned between `left` and `left + width`. */
export function textLine(
  text: string,
  left: number,
  y: number,
  { size, bold, align }: Style,
  width = 0,
): TextMark {
  const slack = align === 'center' || align === 'right' ? width - textWidth(text, size, bold) : 0;
  return { kind: 'text', x: left + (align === 'center' ? slack / 2 : slack), y, text, size, bold };
}

export const blockHeight = (lines: number, size: number): number =>
  lines ? size * (CAP_HEIGHT + DESCENT + (lines - 1) * LEADING) : 0;

export const linesThatFit = (height: number, size: number): number =>
  Math.max(0, Math.floor((height / size - CAP_HEIGHT - DESCENT) / LEADING + 1.001));

/** Lines set from the top of a box, as they are. */
export const textBlock = (lines: string[], { x, y, width }: Box, style: Style): TextMark[] =>
  lines.flatMap((line, i) =>
    line ? [textLine(line, x, y + style.size * (CAP_HEIGHT + i * LEADING), style, width)] : [],
  );

/** Wraps paragraphs into a box at the largest size, down to `least`, that holds them. Nothing when none does. */
export function fittedBlock(
  paragraphs: string[],
  box: Box,
  style: Style,
  least: number,
): TextMark[] | undefined {
  const longestWord = paragraphs
    .flatMap((text) => text.split(' '))
    .reduce((a, b) => (textWidth(b, 1) > textWidth(a, 1) ? b : a), '');
  // An identifier reads better small than broken.
  const largest = sizeForOneLine(longestWord, box.width, style, least) ?? least;
  for (let size = largest; ; size = Math.max(least, size - 0.5)) {
    const lines = paragraphs.flatMap((text) => wrapped(text, box.width, { ...style, size }));
    if (lines.length <= linesThatFit(box.height, size)) return textBlock(lines, box, { ...style, size });
    if (size === least) return undefined;
  }
}
