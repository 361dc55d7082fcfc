import { PDFContext, PDFHexString, PDFWriter, type PDFRef } from '@cantoo/pdf-lib';
import { FONT_NAMES } from '../font';
import type { Drawing, PageSource } from '../page';
import { deflater } from './deflate';
import { pageContent } from './pdf-content';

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
  const deflated = deflater();
  const tree = context.nextRef();

  const drawn = new Map<PageSource, { MediaBox: PDFRef; Contents: PDFRef }>();
  const boxes = new Map<string, PDFRef>();
  const draw = async (source: PageSource): Promise<{ MediaBox: PDFRef; Contents: PDFRef }> => {
    const page = source();
    const size = `${page.width} ${page.height}`;
    if (!boxes.has(size)) boxes.set(size, context.register(context.obj([0, 0, page.width, page.height])));
    const stream = context.stream(await deflated(pageContent(page)), {
      Filter: 'FlateDecode',
    });
    return { MediaBox: boxes.get(size) as PDFRef, Contents: context.register(stream) };
  };
  const kids: PDFRef[] = [];
  for (const [i, source] of pages.entries()) {
    if (i % 50 === 0) onProgress?.(i / pages.length);
    if (!drawn.has(source)) drawn.set(source, await draw(source));
    kids.push(
      context.register(
        context.obj({ Type: 'Page', Parent: tree, Resources: resources, ...drawn.get(source) }),
      ),
    );
  }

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
