// Readers that share no code with Dockmark: PDFium for PDFs, ZXing for bar codes, node-x12 for EDI.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { PDFiumLibrary } from '@hyzyla/pdfium';
import x12 from 'node-x12';
import { prepareZXingModule, readBarcodes } from 'zxing-wasm/reader';

const wasmBinary = readFileSync(
  createRequire(import.meta.url).resolve('zxing-wasm/reader/zxing_reader.wasm'),
);
prepareZXingModule({ overrides: { wasmBinary } });

let library;

async function eachPage(bytes, read, only) {
  library ??= await PDFiumLibrary.init();
  const pdf = await library.loadDocument(bytes);
  const results = [];
  for (const index of only ?? Array(pdf.getPageCount()).keys()) results.push(await read(pdf.getPage(index)));
  pdf.destroy();
  return results;
}

export const pdfTexts = (bytes) => eachPage(bytes, (page) => page.getText().replaceAll('\r', ''));

/** The text inside each of some boxes on a page, given as `[left, top, right, bottom]` in points from the top left. */
export async function textInBoxes(bytes, boxes, pageIndex = 0) {
  const read = (page) => {
    const { module, pageIdx } = page;
    const textPage = module._FPDFText_LoadPage(pageIdx);
    const height = page.getOriginalSize().originalHeight;
    const buffer = module.wasmExports.malloc(20_000);
    return boxes.map(([left, top, right, bottom]) => {
      const length = module._FPDFText_GetBoundedText(
        textPage,
        left,
        height - top,
        right,
        height - bottom,
        buffer,
        10_000,
      );
      return Buffer.from(module.HEAPU8.slice(buffer, buffer + length * 2))
        .toString('utf16le')
        .replace(/[\s\0]+/g, ' ')
        .trim();
    });
  };
  return (await eachPage(bytes, read, [pageIndex]))[0];
}

/** Pages as RGBA pixels, one for each printer dot. */
export const rasterise = (bytes, dpi, only) =>
  eachPage(
    bytes,
    async (page) => {
      const size = page.getOriginalSize();
      const [width, height] = [size.originalWidth, size.originalHeight].map((points) =>
        Math.round((points * dpi) / 72),
      );
      const { data } = await page.render({ width, height, render: 'bitmap' });
      return { width, height, data: new Uint8ClampedArray(data) };
    },
    only,
  );

/** Every symbol in an image, from the top down, with its exact bytes as text. */
export async function barCodes(image) {
  const found = await readBarcodes(image, {
    formats: ['PDF417', 'Code39Std', 'DataMatrix'],
    tryHarder: true,
    tryDownscale: false,
    maxNumberOfSymbols: 40,
  });
  return found
    .map(({ format, bytes, position }) => ({ format, data: String.fromCharCode(...bytes), position }))
    .sort(
      (a, b) => a.position.topLeft.y - b.position.topLeft.y || a.position.topLeft.x - b.position.topLeft.x,
    );
}

export async function pdfBarCodes(bytes, dpi, only) {
  const pages = [];
  for (const image of await rasterise(bytes, dpi, only)) pages.push(await barCodes(image));
  return pages;
}

export const uiisIn = (message) =>
  message.split(/[\x1d\x1e]/).flatMap((field) => (field.startsWith('25S') ? field.slice(3) : []));

/** Parses in strict mode. Each segment is an array, so that `segment[3]` is its element 03. */
export function parseX12(text) {
  const interchange = new x12.X12Parser(true).parse(text);
  const plain = ({ tag, elements }) => [tag, ...elements.map(({ value }) => value)];
  const [group] = interchange.functionalGroups;
  const sets = group.transactions.map((set) => [set.header, ...set.segments, set.trailer].map(plain));
  return { isa: plain(interchange.header), gs: plain(group.header), sets, segments: sets[0] };
}
