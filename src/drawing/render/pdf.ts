import { PDFContext, PDFHexString, PDFWriter, type PDFRef } from '@cantoo/pdf-lib';
import { strToU8, zlibSync } from 'fflate';
import { FONT_NAMES, glyphCode } from '../font';
import {
  INCH,
  eachBar,
  type Drawing,
  type Mark,
  type Page,
  type PageSource,
  type SymbolMark,
  type TextMark,
} from '../page';

/** Bars are placed in twentieths of a dot, and inset by one: an edge exactly on the grid makes Poppler widen the bar. */
const UNITS_PER_DOT = 20;

const number = (value: number): string => String(Math.round(value * 1000) / 1000);

const literal = (text: string): string =>
  text.replace(/[^ -~]|[()\\]/gu, (character) => `\\${glyphCode(character).toString(8).padStart(3, '0')}`);

function text({ x, y, text: content, size, bold, upward, outline, squeeze = 1 }: TextMark): string {
  const matrix = upward ? `0 ${-squeeze} -1 0` : `${number(squeeze)} 0 0 -1`;
  const shown = `BT/F${bold ? 1 : 0} ${size} Tf ${matrix} ${number(x)} ${number(y)} Tm(${literal(content)})Tj ET`;
  return outline ? `q .4 G .5 w 1 Tr ${shown} Q` : shown;
}

function symbol(mark: SymbolMark): string {
  const unit = (INCH / mark.dpi / UNITS_PER_DOT).toFixed(10);
  const [module, pitch] = [mark.moduleDots * UNITS_PER_DOT, mark.rowDots * UNITS_PER_DOT];
  let path = `q ${unit} 0 0 ${unit} 0 0 cm 1 0 0 1 ${mark.leftDots * UNITS_PER_DOT + 1} ${mark.topDots * UNITS_PER_DOT + 1} cm\n`;
  let current = 0;
  // Each row is drawn from its own origin, so that the same few strings repeat and compress well.
  eachBar(mark, (row, start, length) => {
    if (row !== current) path += `f 1 0 0 1 0 ${(row - current) * pitch} cm\n`;
    current = row;
    path += `${start * module} 0 ${length * module - 2} ${pitch - 2} re `;
  });
  return `${path}f Q`;
}

function operators(mark: Mark): string {
  if (mark.kind === 'text') return text(mark);
  if (mark.kind === 'symbol') return symbol(mark);
  return `${[mark.x, mark.y, mark.width, mark.height].map(number).join(' ')} re f`;
}

/** PDF measures up from the bottom, so the page is turned over first. */
const content = ({ height, marks }: Page): string =>
  [`1 0 0 -1 0 ${height} cm`, ...marks.map(operators)].join('\n');

/** No dates or random ids go in, so the same drawing gives the same bytes. */
export async function renderPdf(
  { title, pages }: Drawing,
  onProgress?: (fraction: number) => void,
): Promise<Uint8Array> {
  const context = PDFContext.create();
  const fonts = FONT_NAMES.map((name, i) => [
    `F${i}`,
    context.obj({ Type: 'Font', Subtype: 'Type1', BaseFont: name, Encoding: 'WinAnsiEncoding' }),
  ]);
  const resources = context.register(context.obj({ Font: Object.fromEntries(fonts) }));
  const tree = context.nextRef();

  const drawn = new Map<PageSource, { MediaBox: PDFRef; Contents: PDFRef }>();
  const boxes = new Map<string, PDFRef>();
  const draw = (source: PageSource): { MediaBox: PDFRef; Contents: PDFRef } => {
    const page = source();
    const size = `${page.width} ${page.height}`;
    if (!boxes.has(size)) boxes.set(size, context.register(context.obj([0, 0, page.width, page.height])));
    const stream = context.stream(zlibSync(strToU8(content(page)), { level: 1, mem: 2 }), {
      Filter: 'FlateDecode',
    });
    return { MediaBox: boxes.get(size) as PDFRef, Contents: context.register(stream) };
  };
  const kids = pages.map((source, i) => {
    if (i % 50 === 0) onProgress?.(i / pages.length);
    if (!drawn.has(source)) drawn.set(source, draw(source));
    return context.register(
      context.obj({ Type: 'Page', Parent: tree, Resources: resources, ...drawn.get(source) }),
    );
  });

  context.assign(tree, context.obj({ Type: 'Pages', Kids: kids, Count: kids.length }));
  // A page scaled to fit moves its bars off the printer's dots.
  const preferences = { PrintScaling: 'None', DisplayDocTitle: true };
  context.trailerInfo.Root = context.register(
    context.obj({ Type: 'Catalog', Pages: tree, ViewerPreferences: preferences }),
  );
  context.trailerInfo.Info = context.register(
    context.obj({ Title: PDFHexString.fromText(title), Producer: PDFHexString.fromText('Dockmark') }),
  );
  return PDFWriter.forContext(context, Infinity).serializeToBuffer();
}
