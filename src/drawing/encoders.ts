import JsBarcode from 'jsbarcode';
// By path, since the package exports these only with every symbology (`raw`), or behind a drawing that doubles their time.
import {
  bwipp_datamatrix,
  bwipp_encode,
  bwipp_pdf417,
  type Encoder,
} from '../../node_modules/bwip-js/dist/bwipp.mjs';
import type { Matrix } from './page';

/** The modules of one character, with the space that ends it. */
export const PDF417_PITCH = 17;
export const CODE39_PITCH = 16;

function encoded(encoder: Encoder, data: string, options: object): Matrix {
  const [result] = bwipp_encode(null, encoder, data, options, true);
  const [pixels, columns] = [result?.get('pixs'), result?.get('pixx')];
  if (!pixels || !columns) throw new Error('bwip-js gave no modules.');
  // A plain loop copies bwip-js's array several times faster than the typed array's own constructor.
  const { b: values, o: start, length } = pixels;
  const modules = new Uint8Array(length);
  for (let i = 0; i < length; i++) modules[i] = values[start + i] as number;
  return { columns, rows: length / columns, modules };
}

/** Byte compaction (ISO/IEC 15438): six bytes are five codewords in base 900, and the rest are one each. */
function byteCodewords(data: string): number[] {
  const bytes = Array.from(data, (character) => character.charCodeAt(0));
  const whole = bytes.length - (bytes.length % 6);
  const codewords = [whole === bytes.length ? 924 : 901];
  for (let i = 0; i < whole; i += 6) {
    const value = bytes.slice(i, i + 6).reduce((sum, byte) => sum * 256 + byte, 0);
    for (let power = 4; power >= 0; power--) codewords.push(Math.floor(value / 900 ** power) % 900);
  }
  return [...codewords, ...bytes.slice(whole)];
}

/** `isBytewise` gives a size that is known beforehand. bwip-js's own choice of modes can take more room. */
export function pdf417Matrix(data: string, columns: number, errorLevel: number, isBytewise = false): Matrix {
  const options = { columns, eclevel: errorLevel, fixedeclevel: true };
  const codewords = (): string =>
    byteCodewords(data)
      .map((codeword) => `^${String(codeword).padStart(3, '0')}`)
      .join('');
  const matrix = isBytewise
    ? encoded(bwipp_pdf417, codewords(), { ...options, raw: true })
    : encoded(bwipp_pdf417, data, options);
  return { ...matrix, pitch: PDF417_PITCH };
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
