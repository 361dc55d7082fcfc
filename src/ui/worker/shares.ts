import { DoesNotFit } from '../../drawing/page';
import { drawPages, type DrawnPage, type Share } from '../../drawing/render/pdf';
import { restoreShipment } from '../../model/document';
import { Refusal } from '../../model/finding';
import { chunked } from '../../model/text';
import { Inspection } from '../../outputs/inspection';
import { outputNamed } from '../../outputs/list';
import type { ProduceRequest } from './produce';
import type { Progress } from './tasks';

/** Drawn pages, in a form that passes through the page without being copied. */
export interface DrawnShare {
  contents: Blob;
  /** Each page's width, height and length of content. */
  sizes: Float64Array;
}

/** One worker's part of a long PDF. `produce` makes the checks, and binds the parts. */
export async function drawShare(
  { shipment, job, outputId, share }: ProduceRequest & { share: Share },
  onProgress: Progress,
): Promise<DrawnShare> {
  const output = outputNamed(outputId);
  try {
    const product = output.produce(
      new Inspection(restoreShipment(shipment), job).spelledFor(output).shipment,
      job,
    );
    const pages =
      product.kind === 'drawing' && product.format === 'pdf'
        ? await drawPages(product.drawing, onProgress, share)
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

export async function pagesOf({ contents, sizes }: DrawnShare): Promise<DrawnPage[]> {
  const bytes = new Uint8Array(await contents.arrayBuffer());
  let end = 0;
  return chunked([...sizes], 3).map(([width = 0, height = 0, length = 0]) => ({
    width,
    height,
    content: bytes.subarray(end, (end += length)),
  }));
}
