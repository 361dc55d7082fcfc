import 'fake-indexeddb/auto';
import { unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { jobOf } from '../../src/cli/arguments';
import { newRow } from '../../src/model/document/record';
import { asPdf } from '../../src/model/job';
import { KIND_IDS } from '../../src/model/marking/printers';
import { printerOf, restoreSettings } from '../../src/model/settings';
import { buildBatch } from '../../src/outputs/batch';
import { build } from '../../src/outputs/build';
import { DocumentCheck } from '../../src/outputs/document-check';
import { outputById } from '../../src/outputs/list';
import { buildPrintRun } from '../../src/outputs/steps/print-run';
import { buildTestPage } from '../../src/outputs/labels/test-page';
import { db } from '../../src/store/database';
import { loadSettings, saveSettings } from '../../src/store/preferences';
import { bytesOf, errorsFor, job, pumps } from '../support/documents';
import { collisions, pagesOf } from '../support/layout';
import { pdfBarCodes, pdfTexts, rasterise, uiisIn } from '../support/readers';

const MIXED = {
  shippingLabelSource: 'dockmark',
  printers: { 'unit-labels': { stock: '4x2', dpi: 300, format: 'zpl' }, 'exterior-labels': { stock: '4x3' } },
};
const inspected = (settings, options) => new DocumentCheck(pumps(), job(settings, options));
const stocksOf = (settings) => KIND_IDS.map((kind) => printerOf(settings, kind).stock).join(' ');

/** A file's sizes: a ZPL's in dots, and a PDF's in inches with its count of pages. */
async function sized({ name, bytes }) {
  if (name.endsWith('.zpl')) return [name, /\^PW\d+\^LL\d+/.exec(new TextDecoder().decode(bytes))[0]];
  const pages = await rasterise(bytes, 10);
  return [
    name,
    [...new Set(pages.map(({ width, height }) => `${width / 10}x${height / 10}`))].join(),
    pages.length,
  ];
}
const allSized = async (files) => {
  const sizes = [];
  for (const file of files) sizes.push(await sized(file));
  return sizes;
};

test('small unit labels block no other kind, and the set is a file for each stock', async () => {
  const { file } = await build(outputById('labels'), inspected(MIXED));
  expect(await allSized(file.parts)).toEqual([
    ['WO-7731.labels-4x2.zpl', '^PW1200^LL600'],
    ['WO-7731.labels-4x3.pdf', '4x3', 2],
    ['WO-7731.labels-4x6.pdf', '4x6', 2],
  ]);
});

test('one label of a set that spans stocks comes on its own stock', async () => {
  const { file } = await build(outputById('labels'), inspected(MIXED, { onlyLabel: 28 }));
  expect(await sized(file)).toEqual(['WO-7731.labels.pdf', '4x3', 1]);
});

test('the Print step, the packet and a batch keep the stocks apart', async () => {
  const own = [
    ['WO-7731.unit-labels.zpl', '^PW1200^LL600'],
    ['WO-7731.exterior-labels.pdf', '4x3', 2],
    ['WO-7731.shipping-labels.pdf', '4x6', 2],
  ];
  expect(await allSized((await buildPrintRun([inspected(MIXED)])).files.slice(0, 3))).toEqual(own);
  const packet = Object.entries(unzipSync(await bytesOf('packet', pumps(), MIXED)));
  expect(
    await allSized(packet.flatMap(([name, bytes]) => (name.includes('-labels') ? { name, bytes } : []))),
  ).toEqual(own);
  expect(
    await allSized(await buildBatch(outputById('labels'), [inspected(MIXED), inspected(MIXED)])),
  ).toEqual([
    ['WO-7731-and-1-more.labels-4x2.zpl', '^PW1200^LL600'],
    ['WO-7731-and-1-more.labels-4x3.pdf', '4x3', 4],
    ['WO-7731-and-1-more.labels-4x6.pdf', '4x6', 4],
  ]);
});

test('one stock on two printers is two jobs, and the browser prints both as PDF', async () => {
  const printers = { 'unit-labels': { dpi: 300, format: 'zpl' } };
  const { file } = await build(outputById('labels'), new DocumentCheck(pumps(), asPdf(job({ printers }))));
  expect(file.parts.map(({ name, run }) => [name.slice(-3), run.name])).toEqual([
    ['pdf', '4 x 6 in, 300 dpi'],
    ['pdf', '4 x 6 in'],
  ]);
  expect(new Set(file.parts.map(({ name }) => name)).size).toBe(2);
});

test.each([
  [{ dpi: 300 }, '4x6 4x6 4x6 4x6 4x6 letter 2x1'],
  [{ labelStock: '4x3', labelFormat: 'zpl', markStock: '4x2' }, '4x3 4x3 4x3 4x3 4x3 4x6 4x2'],
  [{ labelStock: '40x6', printers: { 'unit-labels': { stock: 7 } } }, '4x6 4x6 4x6 4x6 4x6 letter 2x1'],
])('stored settings %j', (stored, stocks) => expect(stocksOf(restoreSettings(stored))).toBe(stocks));

test('a new shop starts with small unit labels and keeps them; a shop with settings keeps its one stock', async () => {
  expect(stocksOf(await loadSettings())).toMatch(/^4x2 4x6/);
  await saveSettings({ dpi: 300 });
  expect(stocksOf(await loadSettings())).toMatch(/^4x2 4x6/);
  await db.preferences.put({ name: 'settings', value: { companyCode: '7QK55' } });
  await saveSettings({ dpi: 300 });
  expect(stocksOf(await loadSettings())).toMatch(/^4x6 4x6/);
});

test.each([
  [{}, '4x6 4x6 4x6 4x6 4x6 letter 2x1'],
  [{ stock: 'letter-6' }, 'letter-6 letter-6 letter-6 letter-6 letter-6 letter 2x1'],
  [{ stock: 'unit=3 X 2, 4x4, iuid-marks=2.5x1' }, '3x2 4x4 4x4 4x4 4x4 letter 2.5x1'],
])('the flags %j', (flags, stocks) => expect(stocksOf(jobOf(flags).settings)).toBe(stocks));

test.each([
  [{ stock: '9x6' }, /--stock must be .* 2 to 8.5 in wide and 1 to 12 in high, not "9x6"/],
  [{ stock: 'box=4x6' }, /"box" is no kind of label/],
  [{ dpi: 'unit-labels=250' }, /--dpi for unit-labels must be/],
  [{ offset: '1.5,0' }, /whole dots/],
  [{ offset: '0,121' }, /-120 to 120/],
])('%j is refused', (flags, message) => expect(() => jobOf(flags)).toThrow(message));

test.each([false, true])('an offset moves the ink by just so many dots (turned: %s)', async (isTurned) => {
  const corner = async (offset) => {
    const settings = { labelStock: '4x4', isTurned, ...offset };
    const [[{ position }]] = await pdfBarCodes(await bytesOf('exterior-labels', pumps(), settings), 203, [0]);
    return position.topLeft;
  };
  const plain = await corner({});
  const { x, y } = await corner({ offsetX: 7, offsetY: -5 });
  expect([x - plain.x, y - plain.y]).toEqual([7, -5]);
});

test.each([
  [{ offsetX: 60 }, /fits without the offset of 60, 0 dots/],
  [{ labelStock: '3x8' }, /need a width of 4 in. Use 4 x 6 in/],
  [{ labelStock: 'letter-2', offsetX: -60 }, /would leave the sheet/],
])('a shipping label is never cut off by %j', (settings, message) =>
  expect(errorsFor('shipping-labels', pumps(), settings)[0].message).toMatch(message),
);

test.each([
  ['2x1', false, 600],
  ['3x2', true, 203],
  ['4x6', false, 300],
])('the test page on %s has a scale at each edge', async (labelStock, isTurned, dpi) => {
  const { bytes } = await buildTestPage(job({ labelStock, isTurned, dpi, offsetX: 50 }));
  const [text] = await pdfTexts(bytes);
  const [{ width, height, data }] = await rasterise(bytes, dpi);
  const step = { 203: 4, 300: 6, 600: 12 }[dpi];
  for (const edge of ['X+', 'X-', 'Y+', 'Y-']) expect(text).toContain(edge + 2 * step);
  const hasInk = (count, place) => Array.from({ length: count }).some((_, i) => data[place(i) * 4] < 128);
  expect([
    hasInk(width, (x) => x),
    hasInk(width, (x) => (height - 1) * width + x),
    hasInk(height, (y) => y * width),
    hasInk(height, (y) => y * width + width - 1),
  ]).toEqual([true, true, true, true]);
});

test.each([
  [3, 203],
  [12, 300],
  [30, 203],
])(
  'a Letter page of UIIs with serials of %i is filled, and its symbols hold them all',
  async (length, dpi) => {
    const uiis = Array.from({ length: 60 }, (_, i) => `D7QK55PMP-40${String(i).padStart(length, '0')}`);
    const items = uiis.map((uii) => newRow('items', { uii }));
    const shipment = pumps({ lines: [{ ...pumps().lines[0], quantity: '60', items }] });
    const pages = pagesOf('serial-lists', shipment, { dpi });
    expect(pages.flatMap(collisions)).toEqual([]);
    const last = pages[0].marks.at(-1);
    expect((last.topDots + last.rows * last.rowDots) / dpi).toBeGreaterThan(8.25);
    const symbols = (await pdfBarCodes(await bytesOf('serial-lists', shipment, { dpi }), dpi, [0])).flat();
    const listed = pages[0].marks.flatMap(({ text }) => (text?.startsWith('UII D') ? text.slice(4) : []));
    expect(symbols.flatMap(({ data }) => uiisIn(data)).sort()).toEqual(listed);
  },
);

test.each([203, 300, 600].flatMap((dpi) => ['C', 'A-1/', '7'].map((prefix) => [prefix, dpi])))(
  'a list of short serials such as %s01 fits its symbols at %i dpi',
  async (prefix, dpi) => {
    const uiis = Array.from(
      { length: 25 },
      (_, i) => `D7QK55PMP-40${prefix}${String(i + 1).padStart(2, '0')}`,
    );
    const [line, other] = pumps().lines;
    const contents = [
      newRow('contents', { clin: line.clin, quantity: '25' }),
      newRow('contents', { clin: other.clin, quantity: '25' }),
    ];
    const shipment = pumps({
      lines: [{ ...line, quantity: '25', items: uiis.map((uii) => newRow('items', { uii })) }, other],
      packs: [newRow('packs', { level: 'exterior', contents })],
    });
    expect(pagesOf('serial-lists', shipment, { dpi }).flatMap(collisions)).toEqual([]);
    if (dpi > 203) return;
    const symbols = (await pdfBarCodes(await bytesOf('serial-lists', shipment, { dpi }), dpi)).flat();
    expect(symbols.flatMap(({ data }) => uiisIn(data)).sort()).toEqual(uiis);
  },
);
