import { prepareZXingModule, readBarcodes, type ReadResult, type ReaderOptions } from 'zxing-wasm/reader';
import wasmAddress from 'zxing-wasm/reader/zxing_reader.wasm?url';
import type { Reply } from '../../worker/messages';
import { growDots, tiltOf } from './picture';

interface Request {
  picture: ImageBitmap;
  /** Degrees to either side of the measured tilt, to try in turn until a 2D symbol is read. */
  leans: number[];
  /** The longest sides, in pixels, at which to look for a dot-peened mark after that. */
  dotSides: number[];
}

export type CameraTasks = { read: typeof read };

/** A larger photo is scaled down: a phone's canvas has a limit, and the bars need no more. */
const LONGEST_SIDE = 2600;

const ANY_SYMBOL: ReaderOptions = { formats: ['PDF417', 'DataMatrix', 'Code39Std', 'Code128'] };
const PEENED: ReaderOptions = { formats: ['DataMatrix'], tryInvert: false, tryDownscale: false };
/** A carrier's own 2D symbol, in ISO 15434's format 01, would hide the tracking number beside it. */
const CARRIER_MESSAGE = '[)>\x1e01';

/** The single file holds the reader as a data address, and may fetch nothing. */
async function loadReader(): Promise<void> {
  const [, base64] = /^data:.*?,(.*)/.exec(wasmAddress) ?? [];
  const wasmBinary = base64
    ? Uint8Array.from(atob(base64), (character) => character.charCodeAt(0)).buffer
    : await (await fetch(wasmAddress)).arrayBuffer();
  await prepareZXingModule({ overrides: { wasmBinary }, fireImmediately: true });
}

function turned(picture: ImageBitmap, angle: number, longest = LONGEST_SIDE): ImageData {
  const scale = Math.min(longest < LONGEST_SIDE ? 2 : 1, longest / Math.max(picture.width, picture.height));
  const w = picture.width * scale;
  const h = picture.height * scale;
  const cos = Math.abs(Math.cos(angle));
  const sin = Math.abs(Math.sin(angle));
  const width = Math.ceil(w * cos + h * sin);
  const height = Math.ceil(w * sin + h * cos);
  const context = new OffscreenCanvas(width, height).getContext('2d', { willReadFrequently: true });
  if (!context) throw new Error('No canvas');
  context.fillStyle = '#fff';
  context.fillRect(0, 0, width, height);
  context.translate(width / 2, height / 2);
  context.rotate(angle);
  context.imageSmoothingQuality = 'high';
  context.drawImage(picture, -w / 2, -h / 2, w, h);
  return context.getImageData(0, 0, width, height);
}

/** The nearest to the middle first. */
async function symbolsIn(image: ImageData, options: ReaderOptions = ANY_SYMBOL): Promise<ReadResult[]> {
  const found = await readBarcodes(image, options);
  const offCentre = ({ position: { topLeft, bottomRight } }: ReadResult): number =>
    Math.hypot(topLeft.x + bottomRight.x - image.width, topLeft.y + bottomRight.y - image.height);
  return found.filter(({ isValid }) => isValid).sort((a, b) => offCentre(a) - offCentre(b));
}

/** ZXing reads PDF417 only when it is nearly level, so a picture that gives none is straightened. */
async function read({ picture, leans, dotSides }: Request): Promise<string[]> {
  const asTaken = turned(picture, 0);
  const symbols = await symbolsIn(asTaken);
  let tilt: number | undefined;
  for (const lean of leans) {
    if (symbols.some(({ format }) => format === 'PDF417' || format === 'DataMatrix')) break;
    tilt ??= tiltOf(asTaken);
    symbols.push(...(await symbolsIn(turned(picture, (lean * Math.PI) / 180 - tilt))));
  }
  for (const side of dotSides)
    for (const areLight of [false, true]) {
      if (symbols.length) break;
      const image = turned(picture, 0, side);
      growDots(image, areLight);
      symbols.push(...(await symbolsIn(image, PEENED)));
    }
  const codes = symbols.map(({ bytes }) => String.fromCharCode(...bytes));
  return [...new Set(codes)].filter((code) => !code.startsWith(CARRIER_MESSAGE));
}

let loading: Promise<void> | undefined;
const reply = (message: Reply): void => postMessage(message);

addEventListener('message', async ({ data: { request } }: MessageEvent<{ request: Request }>) => {
  try {
    await (loading ??= loadReader());
    reply({ result: await read(request) });
  } catch (cause) {
    reply({ failure: String(cause), isRefusal: false });
  } finally {
    request.picture.close();
  }
});
