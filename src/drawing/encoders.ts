import JsBarcode from 'jsbarcode';
// By path, since the package exports these only with every symbology (`raw`), or behind a drawing that doubles their time.
import {
  bwipp_datamatrix,
  bwipp_encode,
  bwipp_pdf417,
  type Encoder,
} from '../../node_modules/bwip-js/dist/bwipp.mjs';
import type { Matrix } from './page';
import { pdf417Codewords } from './pdf417-compaction';

/** The modules of one character, with the space that ends it. */
export const PDF417_PITCH = 17;
export const CODE39_PITCH = 16;

function encoded(encoder: Encoder, data: string, options: object): Matrix {
  const [result] = bwipp_encode(null, encoder, data, options, true);
  const pixels = result?.get('pixs');
  const columns = result?.get('pixx');
  if (!pixels || !columns) throw new Error('bwip-js gave no modules.');
  // A plain loop copies bwip-js's array several times faster than the typed array's own constructor.
  const { b: values, o: start, length } = pixels;
  const modules = new Uint8Array(length);
  for (let i = 0; i < length; i++) modules[i] = values[start + i] as number;
  return { columns, rows: length / columns, modules };
}

const CODEWORD_TEXTS = Array.from({ length: 929 }, (_, codeword) => `^${String(codeword).padStart(3, '0')}`);

export function pdf417Matrix(data: string, columns: number, errorLevel: number): Matrix {
  const raw = /^[\0-\x7f]+$/.test(data);
  const text = raw
    ? pdf417Codewords(data)
        .map((codeword) => CODEWORD_TEXTS[codeword])
        .join('')
    : data;
  return {
    ...encoded(bwipp_pdf417, text, { columns, eclevel: errorLevel, fixedeclevel: true, raw }),
    pitch: PDF417_PITCH,
  };
}

export const dataMatrixMatrix = (data: string): Matrix => encoded(bwipp_datamatrix, data, {});

const code39Patterns = new Map<string, Uint8Array>();

/** JsBarcode is asked once for each character. It puts the start and stop character, `*`, around it. */
function code39Pattern(character: string): Uint8Array {
  let pattern = code39Patterns.get(character);
  if (!pattern) {
    const [data, start] = character === '*' ? ['0', 0] : [character, CODE39_PITCH];
    const target: { encodings?: { data: string }[] } = {};
    JsBarcode(target, data, { format: 'CODE39' });
    const bars = (target.encodings ?? []).map((encoding) => encoding.data).join('');
    pattern = Uint8Array.from(bars.slice(start, start + CODE39_PITCH - 1), Number);
    code39Patterns.set(character, pattern);
  }
  return pattern;
}

export function code39Matrix(data: string): Matrix {
  const text = `*${data}*`;
  const modules = new Uint8Array(text.length * CODE39_PITCH - 1);
  for (let i = 0; i < text.length; i++) modules.set(code39Pattern(text.charAt(i)), i * CODE39_PITCH);
  return { columns: modules.length, rows: 1, modules, pitch: CODE39_PITCH };
}
