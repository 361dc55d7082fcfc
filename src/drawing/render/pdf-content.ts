import { glyphCode } from '../font';
import { eachBar, toPoints, type Mark, type Page, type SymbolMark, type TextMark } from '../page';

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

/** Each row is drawn from its own origin, in modules across and bar heights down, so that a bar takes few bytes. */
function symbol(mark: SymbolMark): string {
  const { dpi, leftDots, topDots, columns, moduleDots, rowDots, upward } = mark;
  const barDots = rowDots - 2 * INSET;
  const points = (dots: number): string => toPoints(dots, dpi).toFixed(9);
  const nextRow = `f 1 0 0 1 0 ${(rowDots / barDots).toFixed(9)} cm\n`;
  const trim = Math.ceil((200 * INSET) / moduleDots) / 100;
  const ends: string[] = [];
  const [module, bar, left] = [moduleDots, barDots, leftDots + INSET].map(points);
  const parts = [
    upward
      ? `q 0 -${module} ${bar} 0 ${left} ${points(topDots + columns * moduleDots - INSET)} cm\n`
      : `q ${module} 0 0 ${bar} ${left} ${points(topDots + INSET)} cm\n`,
  ];
  let current = 0;
  eachBar(mark, (row, start, length) => {
    for (; current < row; current++) parts.push(nextRow);
    parts.push(String(start), (ends[length] ??= ` 0 ${number(length - trim).replace(/^0/, '')} 1 re `));
  });
  parts.push('f Q');
  return parts.join('');
}

function operators(mark: Mark): string {
  if (mark.kind === 'text') return text(mark);
  if (mark.kind === 'symbol') return symbol(mark);
  return `${[mark.x, mark.y, mark.width, mark.height].map(number).join(' ')} re f`;
}

/** PDF measures up from the bottom, so the page is turned over first. */
export const pageContent = ({ height, marks }: Page): string =>
  [`1 0 0 -1 0 ${height} cm`, ...marks.map(operators)].join('\n');
