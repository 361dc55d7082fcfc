import { glyphCode } from '../font';
import {
  eachBar,
  toPoints,
  type Mark,
  type Matrix,
  type Page,
  type SymbolMark,
  type TextMark,
} from '../page';

/** In dots. An edge exactly on the grid makes Poppler widen the bar. */
const INSET = 0.05;

const number = (value: number): string => String(Math.round(value * 1000) / 1000);

const literal = (text: string): string =>
  text.replace(/[^ -~]|[()\\]/gu, (character) => `\\${glyphCode(character).toString(8).padStart(3, '0')}`);

function text({ x, y, text: content, size, bold, upward, outline, squeeze = 1 }: TextMark): string {
  const matrix = upward ? `0 ${-squeeze} -1 0` : `${number(squeeze)} 0 0 -1`;
  const shown = `BT/F${bold ? 1 : 0} ${size} Tf ${matrix} ${number(x)} ${number(y)} Tm(${literal(content)})Tj ET`;
  return outline ? `q .4 G .5 w 1 Tr ${shown} Q` : shown;
}

/** The bars of part of a row, from that part's own origin, each narrowed by `trim` modules. */
function bars(modules: Uint8Array, trim: number): string {
  const parts: string[] = [];
  eachBar({ columns: modules.length, rows: 1, modules }, (_, start, length) =>
    parts.push(`${start} 0 ${number(length - trim).replace(/^0/, '')} 1 re `),
  );
  return parts.join('');
}

/** By trim, then by modules. PDF417 has 2,787 different characters, and Code 39 has 44. */
const knownCharacters = new Map<number, Map<number, string>>();

/** Each character is drawn from its own origin, so its operators are the same wherever it is: made once, and easy to compress. */
function rowsOf({ columns, rows, modules, pitch }: Matrix, trim: number): string[] {
  if (!pitch)
    return Array.from(
      { length: rows },
      (_, row) => `${bars(modules.subarray(row * columns, (row + 1) * columns), trim)}f`,
    );
  const known = knownCharacters.get(trim) ?? new Map<number, string>();
  knownCharacters.set(trim, known);
  const count = Math.round(columns / pitch);
  return Array.from({ length: rows }, (_, row) => {
    let drawn = 'q ';
    for (let i = 1, start = row * columns; i <= count; i++, start += pitch) {
      // A stop character is a module longer or shorter than the rest.
      const end = i < count ? start + pitch : (row + 1) * columns;
      let key = 1;
      for (let at = start; at < end; at++) key = (key << 1) | (modules[at] as number);
      let character = known.get(key);
      if (character === undefined) {
        const next = i < count ? `1 0 0 1 ${pitch} 0 cm ` : 'Q';
        known.set(key, (character = [bars(modules.subarray(start, end), trim), 'f ', next].join('')));
      }
      drawn += character;
    }
    return drawn;
  });
}

/** In modules across and bar heights down, so that a bar takes few bytes. */
function symbol(mark: SymbolMark): string {
  const { dpi, leftDots, topDots, columns, moduleDots, rowDots, upward } = mark;
  const barDots = rowDots - 2 * INSET;
  const points = (dots: number): string => toPoints(dots, dpi).toFixed(9);
  const trim = Math.ceil((200 * INSET) / moduleDots) / 100;
  const [module, bar, left] = [moduleDots, barDots, leftDots + INSET].map(points);
  const matrix = upward
    ? `0 -${module} ${bar} 0 ${left} ${points(topDots + columns * moduleDots - INSET)}`
    : `${module} 0 0 ${bar} ${left} ${points(topDots + INSET)}`;
  const nextRow = ` 1 0 0 1 0 ${(rowDots / barDots).toFixed(9)} cm\n`;
  return `q ${matrix} cm\n${rowsOf(mark, trim).join(nextRow)} Q`;
}

function operators(mark: Mark): string {
  if (mark.kind === 'text') return text(mark);
  if (mark.kind === 'symbol') return symbol(mark);
  return `${[mark.x, mark.y, mark.width, mark.height].map(number).join(' ')} re f`;
}

/** PDF measures up from the bottom, so the page is turned over first. */
export const pageContent = ({ height, marks }: Page): string =>
  [`1 0 0 -1 0 ${height} cm`, ...marks.map(operators)].join('\n');
