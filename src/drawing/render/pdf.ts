import { PDFContext, PDFHexString, PDFWriter, type PDFRef } from '@cantoo/pdf-lib';
import type { Progress } from '../../model/values/progress';
import { FONT_NAMES } from '../font';
import type { Drawing } from '../page';
import { deflater } from './deflate';
import { pageContent } from './pdf-content';

/** No dates or random ids go in, so the same drawing gives the same bytes. */
export async function renderPdf(
  { title, pages }: Drawing,
  onProgress?: Progress,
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
  const deflated = deflater();
  const sources = new Set(pages);
  const entries = new Map<Drawing['pages'][number], Record<string, PDFRef>>();
  // A page that comes several times is drawn once.
  for (const source of sources) {
    onProgress?.(entries.size / sources.size);
    const page = source();
    const size = `${page.width} ${page.height}`;
    if (!boxes.has(size)) boxes.set(size, context.register(context.obj([0, 0, page.width, page.height])));
    const stream = context.stream(await deflated(pageContent(page)), { Filter: 'FlateDecode' });
    entries.set(source, { MediaBox: boxes.get(size) as PDFRef, Contents: context.register(stream) });
  }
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
