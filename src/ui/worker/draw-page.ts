// Draws one page of an award for the screen. A worker has no document, so the PDF library is given its canvases.
import { getDocumentProxy } from 'unpdf';
import { runsOn, type Pdf } from '../../interchange/award/pdf';
import type { Run } from '../../interchange/award/runs';

export interface PageRequest {
  /** Names the file, which stays open between requests. */
  id: string;
  bytes: Uint8Array;
  number: number;
  /** In pixels. */
  width: number;
}

/** `width` and `height` are in the same units as `runs`, not in the picture's pixels. */
export interface ShownPage {
  count: number;
  width: number;
  height: number;
  runs: Run[];
  picture: ImageBitmap;
}

interface Surface {
  canvas: OffscreenCanvas;
  context: OffscreenCanvasRenderingContext2D | null;
}

class CanvasFactory {
  create(width: number, height: number): Surface {
    const canvas = new OffscreenCanvas(width, height);
    return { canvas, context: canvas.getContext('2d') };
  }
  reset({ canvas }: Surface, width: number, height: number): void {
    Object.assign(canvas, { width, height });
  }
  destroy(surface: Surface): void {
    this.reset(surface, 0, 0);
  }
}

/** The library's colour filters are SVG, which a worker lacks. */
class FilterFactory {
  addFilter = (): string => 'none';
  addAlphaFilter = this.addFilter;
  addLuminosityFilter = this.addFilter;
  destroy(): void {}
}

/** A browser may refuse a larger canvas. */
const MOST_PIXELS = 16_000_000;

let open: { id: string; pdf: Pdf } | undefined;

export async function drawPage({ id, bytes, number, width }: PageRequest): Promise<ShownPage> {
  if (open?.id !== id) {
    await open?.pdf.destroy();
    const options = { verbosity: 0, disableFontFace: true, useWasm: false, CanvasFactory, FilterFactory };
    open = { id, pdf: await getDocumentProxy(bytes, options) };
  }
  const count = open.pdf.numPages;
  const page = await open.pdf.getPage(Math.min(number, count));
  const { runs, viewport } = await runsOn(page, true);
  const zoom = Math.min(width / viewport.width, Math.sqrt(MOST_PIXELS / viewport.width / viewport.height));
  const scaled = viewport.clone({ scale: viewport.scale * zoom });
  const { canvas, context } = new CanvasFactory().create(Math.ceil(scaled.width), Math.ceil(scaled.height));
  await page.render({
    canvas: null,
    canvasContext: context as unknown as CanvasRenderingContext2D,
    viewport: scaled,
  }).promise;
  page.cleanup();
  return {
    count,
    width: viewport.width,
    height: viewport.height,
    runs,
    picture: canvas.transferToImageBitmap(),
  };
}
