import { textWidth } from '../font';
import { INCH, eachBar, type Mark, type Page, type SymbolMark, type TextMark } from '../page';

const number = (value: number): string => String(Math.round(value * 100) / 100);

const escaped = (text: string): string =>
  text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);

function text({ x, y, text: content, size, bold, upward, outline, squeeze = 1 }: TextMark): string {
  const attributes = [
    `x="${number(x)}" y="${number(y)}" font-size="${size}"`,
    // The measured width holds the text to its place under any substitute font.
    `textLength="${number(textWidth(content, size, bold) * squeeze)}" lengthAdjust="spacingAndGlyphs"`,
    bold && 'font-weight="bold"',
    upward && `transform="rotate(-90 ${number(x)} ${number(y)})"`,
    outline && 'fill="none" stroke="#666" stroke-width="0.5"',
  ];
  return `<text ${attributes.filter(Boolean).join(' ')} xml:space="preserve">${escaped(content)}</text>`;
}

function symbol(mark: SymbolMark): string {
  const { leftDots, topDots, columns, moduleDots, rowDots, dpi, upward } = mark;
  const turn = upward ? ` translate(0 ${columns * moduleDots}) rotate(-90)` : '';
  let path = '';
  eachBar(mark, (row, start, length) => (path += `M${start} ${row}h${length}v1h${-length}z`));
  return `<path transform="scale(${INCH / dpi}) translate(${leftDots} ${topDots})${turn} scale(${moduleDots} ${rowDots})" d="${path}"/>`;
}

function element(mark: Mark): string {
  if (mark.kind === 'text') return text(mark);
  if (mark.kind === 'symbol') return symbol(mark);
  return `<rect x="${number(mark.x)}" y="${number(mark.y)}" width="${number(mark.width)}" height="${number(mark.height)}"/>`;
}

export const renderSvg = ({ width, height, marks }: Page): string =>
  `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}" font-family="Helvetica, Arial, 'Liberation Sans', sans-serif" text-rendering="geometricPrecision">` +
  `<rect width="${width}" height="${height}" fill="#fff"/>${marks.map(element).join('')}</svg>`;
