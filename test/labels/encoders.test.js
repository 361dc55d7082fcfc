// The encoders take short cuts into their libraries, so each is held to what the library's own front door gives.
import bwipjs from 'bwip-js';
import JsBarcode from 'jsbarcode';
import { expect, test } from 'vitest';
import { code39Matrix, dataMatrixMatrix, pdf417Matrix } from '../../src/drawing/encoders';

const MESSAGES = ['A', 'A^065B', 'Café ±', '[)>\x1e06\x1dN4320019007712\x1d25SD7QK55PMP-40B1\x1e\x04'];

const plain = ({ columns, modules }) => ({ pixx: columns, pixs: [...modules] });

test.each(MESSAGES)('Data Matrix has the modules of bwipjs.raw for %j', (data) => {
  expect(bwipjs.raw('datamatrix', data, {})).toMatchObject([plain(dataMatrixMatrix(data))]);
});

// Other texts may be compacted in another way: see compaction.test.js.
test.each(['GASKET', 'Café ±'])('PDF417 has the modules of bwipjs.raw for %j', (data) => {
  for (const columns of [1, 11])
    expect(bwipjs.raw('pdf417', data, { columns, eclevel: 5, fixedeclevel: true })).toMatchObject([
      plain(pdf417Matrix(data, columns, 5)),
    ]);
});

test('Code 39 put together by character is what JsBarcode makes of the whole', () => {
  const data = '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ-. $/+%';
  const target = {};
  JsBarcode(target, data, { format: 'CODE39' });
  expect(`${code39Matrix(data).modules.join('')}0`).toBe(target.encodings[0].data);
});
