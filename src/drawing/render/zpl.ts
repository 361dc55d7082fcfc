import { toDots, type Drawing, type Mark, type Page, type SymbolMark, type TextMark } from '../page';

const hexByte = (byte: number): string => byte.toString(16).toUpperCase().padStart(2, '0');

/** Under ^FH, every character that could be a command or an escape goes as its UTF-8 bytes. */
const escaped = (text: string): string =>
  text.replace(/[^ -~]|[\^~_\\]/gu, (character) =>
    [...new TextEncoder().encode(character)].map((byte) => `_${hexByte(byte)}`).join(''),
  );

/** Font 0 is narrower than Helvetica, so text that was measured to fit still does. */
function text({ x, y, text: content, size, upward, squeeze = 1 }: TextMark, dpi: number): string {
  const font = `^A0${upward ? 'B' : 'N'},${toDots(size, dpi)},${toDots(size * squeeze, dpi)}`;
  return `^FT${toDots(x, dpi)},${toDots(y, dpi)}${font}^FH^FD${escaped(content)}^FS`;
}

/** Our own modules as a graphic: the printer's ^B7 prints nothing when the data outgrows its grid. */
function symbol({ columns, rows, modules, moduleDots, rowDots, leftDots, topDots }: SymbolMark): string {
  const rowBytes = Math.ceil((columns * moduleDots) / 8);
  let data = '';
  for (let row = 0; row < rows; row++) {
    for (let dot = 0; dot < rowBytes * 8; dot += 8) {
      let byte = 0;
      for (let bit = 0; bit < 8; bit++) {
        const column = Math.floor((dot + bit) / moduleDots);
        byte = byte * 2 + (column < columns ? (modules[row * columns + column] ?? 0) : 0);
      }
      data += hexByte(byte);
    }
    // A colon repeats the row above.
    data += ':'.repeat(rowDots - 1);
  }
  const total = rowBytes * rows * rowDots;
  return `^FO${leftDots},${topDots}^GFA,${total},${total},${rowBytes},${data}^FS`;
}

function command(mark: Mark, dpi: number): string {
  if (mark.kind === 'text') return text(mark, dpi);
  if (mark.kind === 'symbol') return symbol(mark);
  const [width, height] = [Math.max(1, toDots(mark.width, dpi)), Math.max(1, toDots(mark.height, dpi))];
  return `^FO${toDots(mark.x, dpi)},${toDots(mark.y, dpi)}^GB${width},${height},${Math.min(width, height)}^FS`;
}

function label({ width, height, marks, rfidTag }: Page, dpi: number, copies: number): string {
  const setup = `^XA^CI28^PW${toDots(width, dpi)}^LL${toDots(height, dpi)}^LH0,0`;
  const body = marks.map((mark) => command(mark, dpi));
  const format = (extra: string[]): string => [setup, ...extra, ...body, '^XZ\n'].join('\n');
  const plain = (count: number): string => (count ? format(count > 1 ? [`^PQ${count}`] : []) : '');
  // A tag must never repeat, so only the first copy is encoded. On a bad inlay the printer pauses.
  return rfidTag
    ? format([`^RS8,,,3,P`, `^RFW,H^FD${escaped(rfidTag)}^FS`]) + plain(copies - 1)
    : plain(copies);
}

export function renderZpl({ pages }: Drawing, dpi: number, onProgress?: (fraction: number) => void): string {
  const labels: string[] = [];
  for (let start = 0, end = 0; start < pages.length; start = end) {
    while (pages[end] === pages[start]) end++;
    if (labels.length % 50 === 0) onProgress?.(start / pages.length);
    labels.push(label((pages[start] as () => Page)(), dpi, end - start));
  }
  return labels.join('');
}
