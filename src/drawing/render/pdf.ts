import { PDFContext, PDFHexString, PDFWriter, type PDFRef } from '@cantoo/pdf-lib';
import { FONT_NAMES } from '../font';
import type { Drawing } from '../page';
import { deflater } from './deflate';
import { pageContent } from './pdf-content';

/** A page's size and its compressed operators. */
export interface DrawnPage {
  width: number;
  height: number;
  content: Uint8Array;
}

type Progress = (fraction: number) => void;

/** Which of so many equal parts of a job, from zero. */
export type PageRange = [index: number, count: number];

/** Draws each different page once. The ranges of a drawing, put end to end, are the whole. */
export async function drawPages(
  { pages }: Drawing,
  onProgress?: Progress,
  [index, count]: PageRange = [0, 1],
): Promise<DrawnPage[]> {
  const sources = [...new Set(pages)];
  const own = sources.slice(...[index, index + 1].map((edge) => Math.floor((edge * sources.length) / count)));
  const deflated = deflater();
  const drawn: DrawnPage[] = [];
  for (const source of own) {
    onProgress?.(drawn.length / own.length);
    const page = source();
    drawn.push({ width: page.width, height: page.height, content: await deflated(pageContent(page)) });
  }
  return drawn;
}

/** No dates or random ids go in, so the same drawing gives the same bytes. */
export function bindPdf(
  { title, pages }: Drawing,
  drawn: DrawnPage[],
  printsOnOpen = false,
): Promise<Uint8Array> {
  const context = PDFContext.create();
  const fonts = FONT_NAMES.map((name, i) => [
    `F${i}`,
    context.obj({ Type: 'Font', Subtype: 'Type1', BaseFont: name, Encoding: 'WinAnsiEncoding' }),
  ]);
  const resources = context.register(context.obj({ Font: Object.fromEntries(fonts) }));
  const tree = context.nextRef();

  const boxes = new Map<string, PDFRef>();
  const entries = new Map(
    [...new Set(pages)].map((source, i) => {
      const { width, height, content } = drawn[i] as DrawnPage;
      const size = `${width} ${height}`;
      if (!boxes.has(size)) boxes.set(size, context.register(context.obj([0, 0, width, height])));
      const stream = context.stream(content, { Filter: 'FlateDecode' });
      return [source, { MediaBox: boxes.get(size) as PDFRef, Contents: context.register(stream) }];
    }),
  );
  const kids = pages.map((source) =>
    context.register(
      context.obj({ Type: 'Page', Parent: tree, Resources: resources, ...entries.get(source) }),
    ),
  );

  context.assign(tree, context.obj({ Type: 'Pages', Kids: kids, Count: kids.length }));
  // A page scaled to fit moves its bars off the printer's dots.
  const preferences = { PrintScaling: 'None', DisplayDocTitle: true };
  context.trailerInfo.Root = context.register(
    context.obj({
      Type: 'Catalog',
      Pages: tree,
      ViewerPreferences: preferences,
      ...(printsOnOpen && { OpenAction: { S: 'Named', N: 'Print' } }),
    }),
  );
  context.trailerInfo.Info = context.register(
    context.obj({ Title: PDFHexString.fromText(title), Producer: PDFHexString.fromText('Dockmark') }),
  );
  return PDFWriter.forContext(context, Infinity).serializeToBuffer();
}
