import bwipjs from 'bwip-js';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { pdf417Matrix } from '../../src/drawing/encoders';
import { pdf417Codewords } from '../../src/drawing/pdf417-compaction';
import { barCodes } from '../support/readers';

const runOf = (characters, maxLength) =>
  fc.string({ unit: fc.constantFrom(...characters), minLength: 1, maxLength, size: 'max' });
const ASCII = Array.from({ length: 128 }, (_, code) => String.fromCharCode(code));

/** Runs of each kind side by side, since faults hide where the mode changes. */
const MESSAGE = fc
  .array(
    fc.oneof(
      runOf('0123456789', 50),
      runOf('ABCXYZ -', 12),
      runOf('abz ', 6),
      runOf(';<>[)@!"', 5),
      runOf('\x1d\x1e\x04', 7),
      runOf('A1-\x1d', 14),
      runOf(ASCII, 8),
    ),
    { minLength: 1, maxLength: 9 },
  )
  .map((runs) => runs.join(''));

/** Two pixels to a module, with a quiet zone. */
function pictureOf({ columns, rows, modules }) {
  const width = 2 * columns + 16;
  const height = 6 * rows + 16;
  const data = new Uint8ClampedArray(4 * width * height).fill(255);
  for (let y = 0; y < 6 * rows; y++)
    for (let x = 0; x < 2 * columns; x++) {
      const at = 4 * ((y + 8) * width + x + 8);
      if (modules[Math.floor(y / 6) * columns + (x >> 1)]) data.fill(0, at, at + 3);
    }
  return { width, height, data };
}

test('whatever the mix of modes, ZXing reads back the same bytes', () =>
  fc.assert(
    fc.asyncProperty(MESSAGE, async (message) => {
      const [symbol] = await barCodes(pictureOf(pdf417Matrix(message, 6, 2)));
      expect(symbol.data).toBe(message);
    }),
    { seed: 417, numRuns: 600 },
  ));

test("it is never longer than plain bytes, or than bwip-js's own", () =>
  fc.assert(
    fc.property(MESSAGE, (message) => {
      expect(pdf417Codewords(message).length).toBeLessThanOrEqual(
        1 + message.length - Math.floor(message.length / 6),
      );
      const [{ pixs }] = bwipjs.raw('pdf417', message, { columns: 3, eclevel: 0, fixedeclevel: true });
      expect(pdf417Matrix(message, 3, 0).modules.length).toBeLessThanOrEqual(pixs.length);
    }),
    { seed: 417, numRuns: 300 },
  ));

test('the usual worked examples of text and of digits', () => {
  expect(pdf417Codewords('PDF417')).toEqual([453, 178, 121, 239]);
  expect(pdf417Codewords('000213298174000')).toEqual([902, 1, 624, 434, 632, 282, 200]);
});
