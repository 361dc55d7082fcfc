import { DoesNotFit } from '../../drawing/page';
import { drawPages, type DrawnPage, type PageRange } from '../../drawing/render/pdf';
import { restoreDocument } from '../../model/document/record';
import { Refusal } from '../../model/finding';
import { chunked } from '../../model/values/text';
import { DocumentCheck } from '../../outputs/document-check';
import { outputNamed } from '../../outputs/list';
import type { ProduceRequest } from './messages';
import { type Progress, type DrawnRange } from './messages';

/** One worker's part of a long PDF. `produce` makes the checks, and binds the parts. */
export async function drawRange(
  { shipment, job, outputId, range }: ProduceRequest & { range: PageRange },
  onProgress: Progress,
): Promise<DrawnRange> {
  const output = outputNamed(outputId);
  try {
    const product = output.produce(
      new DocumentCheck(restoreDocument(shipment), job).spelledFor(output).shipment,
      job,
    );
    const pages =
      product.kind === 'drawing' && product.format === 'pdf'
        ? await drawPages(product.drawing, onProgress, range)
        : [];
    return {
      contents: new Blob(pages.map(({ content }) => content as Uint8Array<ArrayBuffer>)),
      sizes: Float64Array.from(
        pages.flatMap(({ width, height, content }) => [width, height, content.length]),
      ),
    };
  } catch (cause) {
    throw cause instanceof DoesNotFit ? new Refusal(`${output.title}: ${cause.message}`) : cause;
  }
}

export async function pagesOf({ contents, sizes }: DrawnRange): Promise<DrawnPage[]> {
  const bytes = new Uint8Array(await contents.arrayBuffer());
  let end = 0;
  return chunked([...sizes], 3).map(([width = 0, height = 0, length = 0]) => ({
    width,
    height,
    content: bytes.subarray(end, (end += length)),
  }));
}
