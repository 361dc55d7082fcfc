import { toDots, type Drawing, type Mark, type Page, type SymbolMark, type TextMark } from '../page';

/** Limits in Zebra's ZPL II Programming Guide. The printer takes the nearest limit for a value beyond one. */
const MOST_GRAPHIC_BYTES = 99_999;
const LEAST_FONT_DOTS = 10;

const hexByte = (byte: number): string => byte.toString(16).toUpperCase().padStart(2, '0');

/** Under ^FH, every character that could be a command or an escape goes as its UTF-8 bytes. */
const escaped = (text: string): string =>
  text.replace(/[^ -~]|[\^~_\\]/gu, (character) =>
    [...new TextEncoder().encode(character)].map((byte) => `_${hexByte(byte)}`).join(''),
  );

/** Font 0 is narrower than Helvetica, so text that was measured to fit still does. */
function text({ x, y, text: content, size, upward, squeeze = 1 }: TextMark, dpi: number): string {
  const [height, width] = [size, size * squeeze].map((points) =>
    Math.max(LEAST_FONT_DOTS, toDots(points, dpi)),
  );
  const font = `^A0${upward ? 'B' : 'N'},${height},${width}`;
  return `^FT${toDots(x, dpi)},${toDots(y, dpi)}${font}^FH^FD${escaped(content)}^FS`;
}

function hexRow({ columns, modules, moduleDots }: SymbolMark, row: number, rowBytes: number): string {
  let data = '';
  for (let dot = 0; dot < rowBytes * 8; dot += 8) {
    let byte = 0;
    for (let bit = 0; bit < 8; bit++) {
      const column = Math.floor((dot + bit) / moduleDots);
      byte = byte * 2 + (column < columns ? (modules[row * columns + column] ?? 0) : 0);
    }
    data += hexByte(byte);
  }
  return data;
}

/** The same ink as a turned symbol, in rows that run across the page. */
function acrossPage(mark: SymbolMark): SymbolMark {
  const { columns, rows, modules, moduleDots, rowDots } = mark;
  return {
    ...mark,
    columns: rows,
    rows: columns,
    moduleDots: rowDots,
    rowDots: moduleDots,
    modules: modules.map((_, i) => modules[(i % rows) * columns + columns - 1 - Math.floor(i / rows)] ?? 0),
  };
}

/**
 * Our own modules as graphics: the printer's ^B7 prints nothing when the data outgrows its grid.
 * A symbol that is too large for one ^GF goes in strips, which may part within a row of modules.
 */
function symbol(mark: SymbolMark): string {
  const { columns, rows, moduleDots, rowDots, leftDots, topDots } = mark;
  const rowBytes = Math.ceil((columns * moduleDots) / 8);
  const stripDots = Math.floor(MOST_GRAPHIC_BYTES / rowBytes);
  const strips: string[] = [];
  for (let top = 0; top < rows * rowDots; top += stripDots) {
    const bottom = Math.min(top + stripDots, rows * rowDots);
    let data = '';
    // A colon repeats the line above, which a strip's first line does not have.
    for (let y = top; y < bottom; y++)
      data += y === top || y % rowDots === 0 ? hexRow(mark, Math.floor(y / rowDots), rowBytes) : ':';
    const total = rowBytes * (bottom - top);
    strips.push(`^FO${leftDots},${topDots + top}^GFA,${total},${total},${rowBytes},${data}^FS`);
  }
  return strips.join('\n');
}

function command(mark: Mark, dpi: number): string {
  if (mark.kind === 'text') return text(mark, dpi);
  if (mark.kind === 'symbol') return symbol(mark.upward ? acrossPage(mark) : mark);
  const width = Math.max(1, toDots(mark.width, dpi));
  const height = Math.max(1, toDots(mark.height, dpi));
  return `^FO${toDots(mark.x, dpi)},${toDots(mark.y, dpi)}^GB${width},${height},${Math.min(width, height)}^FS`;
}

/**
 * Undoes what another program's job leaves set. Darkness, speed, media and the RFID position suit the
 * printer's own stock, and stay. Nothing is saved, so the printer's stored settings do not change.
 */
function resets(dpi: number): string {
  const nominalDpi = Math.round(dpi / 100) * 100;
  return [
    '^SZ2', // ZPL II
    '^JMA', // full density
    `^MUD,${nominalDpi},${nominalDpi}`, // dots, with no conversion between resolutions
    '^MCY', // keep no image for the next label
    '^PON', // not upside down
    '^PMN', // not mirrored
    '^LRN', // not white on black
    '^FWN,0', // fields upright, and placed by their left
    '^LH0,0^LS0^LT0', // not shifted
    '^CI28', // UTF-8
  ].join('');
}

/**
 * A plain ^RFW writes 96 bits, padding or cutting the data. With bank A it writes any length, and sets the tag's
 * length to match.
 */
const tagWrite = (tag: string): string => `^RFW,H${tag.length === 24 ? '' : ',,,A'}^FD${escaped(tag)}^FS`;

function label(page: Page, dpi: number, copies: number, isFirst: boolean): string {
  const { marks, rfidTag } = page;
  const width = toDots(page.width, dpi);
  const height = toDots(page.height, dpi);
  const setup = `^XA${resets(dpi)}^PW${width}^LL${height}`;
  // An image that an earlier job kept with ^MCN lies under the next label, even one that says ^MCY.
  const wipe = isFirst ? [`^FO0,0^GB${width},${height},${Math.min(width, height)},W^FS`] : [];
  const body = [...wipe, ...marks.map((mark) => command(mark, dpi))];
  const format = (extra: string[]): string => [setup, ...extra, ...body, '^XZ\n'].join('\n');
  const plain = (count: number): string => (count ? format(count > 1 ? [`^PQ${count}`] : []) : '');
  // A tag must never repeat, so only the first copy is encoded. On a bad inlay the printer pauses.
  return rfidTag ? format([`^RS8,,,3,P`, tagWrite(rfidTag)]) + plain(copies - 1) : plain(copies);
}

export function renderZpl({ pages }: Drawing, dpi: number, onProgress?: (fraction: number) => void): string {
  const labels: string[] = [];
  for (let start = 0, end = 0; start < pages.length; start = end) {
    while (pages[end] === pages[start]) end++;
    if (labels.length % 50 === 0) onProgress?.(start / pages.length);
    labels.push(label((pages[start] as () => Page)(), dpi, end - start, start === 0));
  }
  return labels.join('');
}
