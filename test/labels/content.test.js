import Big from 'big.js';
import { expect, test } from 'vitest';
import { newRow } from '../../src/model/document/record';
import { itemsFrom } from '../../src/model/shipping/item-runs';
import { packLine } from '../../src/model/shipping/packing/pack-line';
import { withTags } from '../../src/model/shipping/packing/tagged';
import { buildTestPage } from '../../src/outputs/labels/test-page';
import { bytesOf, edited, errorsFor, findingsFor, job, pumps, textOf } from '../support/documents';
import { collisions, pagesOf } from '../support/layout';
import { pdfBarCodes, pdfTexts, uiisIn } from '../support/readers';

const texts = async (...args) => (await pdfTexts(await bytesOf(...args))).map((page) => page.split('\n'));

function serialized(count, making = 'UID2') {
  const shipment = pumps({ lines: [{ ...pumps().lines[0], quantity: String(count), items: [] }] });
  return edited(shipment, {
    'lines.0.items': itemsFrom(`001 - ${count}`, making, shipment.lines[0], shipment),
  });
}

test('a label says what MIL-STD-129 asks, in order', async () => {
  const more = {
    lot: '7K8',
    shelfStart: 'MFD DATE 10/26',
    shelfEnd: 'EXP DATE 10/28',
    shippingName: 'ADHESIVES',
    unNumber: '1133',
    weight: '7.2',
    preservation: '33',
    noun: 'gasket',
  };
  const shipment = pumps({ lines: [{ ...pumps().lines[1], ...more }], order: '0021' });
  const item = ['5330-00-900-1188', 'CAGE 7QK55', 'PN GSK-9', 'GASKET'];
  const rest = ['ADHESIVES UN1133', 'MFD DATE 10/26', 'EXP DATE 10/28', 'ID DATA'];
  expect((await texts('unit-labels', shipment))[0]).toEqual([
    ...item,
    '1 EA',
    'SPE8E9-26-D-0110-0021',
    'LOT 7K8',
    'M33 12/26',
    ...rest,
  ]);
  expect(await texts('exterior-labels', shipment)).toEqual([
    [
      ...item,
      '25 EA',
      'SPE8E9-26-D-0110-0021',
      'LOT 7K8',
      'CLIN 0002',
      'SHIP NO HLM0004',
      'M33 12/26',
      'WT 8',
      ...rest,
    ],
  ]);
});

test('25 items, 10 to a box, gives 10, 10 and 5, and the list holds every UII', async () => {
  const shipment = packLine(serialized(25), 0, new Big(10));
  const uiis = shipment.lines[0].items.map(({ uii }) => uii);
  const decoded = async (id) =>
    (await pdfBarCodes(await bytesOf(id, shipment), 203)).map((symbols) =>
      symbols.flatMap(({ data }) => uiisIn(data)),
    );

  const labels = await texts('exterior-labels', shipment);
  expect(labels.map((lines) => [lines[4], lines.includes('UII LIST INSIDE')])).toEqual([
    ['10 EA', true],
    ['10 EA', true],
    ['5 EA', false],
  ]);
  expect(await decoded('exterior-labels')).toEqual([uiis.slice(0, 5), uiis.slice(10, 15), uiis.slice(20)]);
  expect(await decoded('serial-lists')).toEqual([uiis.slice(0, 10), uiis.slice(10, 20)]);
  expect(
    (await texts('shipping-labels', shipment)).map((lines) => /\d OF \d/.exec(lines.join(' '))[0]),
  ).toEqual(['1 OF 3', '2 OF 3', '3 OF 3']);
});

test.each(['pdf', 'zpl'])('a long list takes as many pages as it needs (%s)', (labelFormat) => {
  const pages = pagesOf('serial-lists', serialized(130), { labelFormat });
  const listed = pages.flatMap(({ marks }) =>
    marks.flatMap(({ text }) => (text?.startsWith('UII D') ? text.slice(4) : [])),
  );
  expect(listed).toEqual(serialized(130).lines[0].items.map(({ uii }) => uii));
  expect(pages.flatMap(collisions)).toEqual([]);
});

test('serials alone have their own wording, and Code 39 alone has no PDF417', async () => {
  const shipment = serialized(6, 'serial');
  expect((await texts('exterior-labels', shipment))[0]).toContain('SERIAL NUMBER LIST INSIDE');
  const [symbols] = await pdfBarCodes(
    await bytesOf('unit-labels', shipment, { barCodes: 'code39' }),
    203,
    [0],
  );
  expect(symbols.map(({ data }) => data).sort()).toEqual(['001', '4320019007712']);
});

test('what is not packed yet still gets its unit labels', () => {
  expect(pagesOf('unit-labels', pumps({ packs: [newRow('packs', { level: 'exterior' })] }))).toHaveLength(28);
});

test('a construct 1 mark carries the whole UII', async () => {
  const [[{ data }]] = await pdfBarCodes(await bytesOf('iuid-marks', serialized(1, 'UID1')), 203);
  expect(data).toBe('[)>\x1e06\x1d25SD7QK55001\x1d30PPMP-40\x1e\x04');
});

test('kinds, copies, one label, and the first free position can be chosen', () => {
  expect(pagesOf('labels', pumps(), {}, { skippedKinds: ['unit-labels'], copies: 2 })).toHaveLength(8);
  expect(
    pagesOf('unit-labels', pumps(), {}, { onlyLabel: 1 }).map(({ marks }) =>
      marks.some(({ text }) => text === 'SER NO B2002'),
    ),
  ).toEqual([true]);
  const sheets = pagesOf('unit-labels', pumps(), { labelStock: 'letter-10' }, { firstPosition: 4 });
  expect(sheets.map(({ marks }) => marks.filter(({ kind }) => kind === 'symbol').length)).toEqual([
    7, 10, 10, 1,
  ]);
  // Position 4 is the second row's right-hand label.
  expect([sheets[0].marks[0].x > 306, Math.floor((sheets[0].marks[0].y - 36) / 144)]).toEqual([true, 1]);
});

test('text cannot become a ZPL command, and identical labels are sent once', async () => {
  const zpl = await textOf(
    'unit-labels',
    pumps({ lines: [{ ...pumps().lines[1], noun: 'CAP ^XZ ~JA _1D' }] }),
    { labelFormat: 'zpl' },
  );
  expect(zpl).toContain('^FH^FDCAP _5EXZ _7EJA _5F1D^FS');
  expect([zpl.match(/\^XZ/g).length, zpl.includes('^PQ25'), zpl.includes('~')]).toEqual([1, true, false]);
});

test('a tag is written once, and only with RFID on', async () => {
  const tagged = withTags(pumps(), '2S194', 0, 2);
  expect(
    (await textOf('exterior-labels', tagged, { labelFormat: 'zpl', rfid: true }, { copies: 2 })).match(
      /\^RFW.*/g,
    ),
  ).toEqual(['^RFW,H^FD2F1203253313934000000000^FS', '^RFW,H^FD2F1203253313934000000001^FS']);
  expect(await textOf('exterior-labels', tagged, { labelFormat: 'zpl' })).not.toContain('^RF');
});

test.each([
  [{ gsa: 'Y' }, 'FED-STD-123'],
  [{ labelStandard: 'FedStd123' }, 'FED-STD-123'],
  [{ 'lines.1.quantity': '99999999' }, /100,000,002 labels.*10,000.*unit pack/],
])('%j is refused', (changes, cause) =>
  expect(errorsFor('unit-labels', pumps(changes))[0].message).toMatch(cause),
);

test.each([
  [{ 'lines.1.preservation': 'M99' }, 'not a MIL-STD-2073 method'],
  [{ 'lines.1.preservation': 'GX' }, 'ESD'],
  [{ 'lines.1.unit': 'PZA' }, 'unit of issue'],
  [{ 'lines.1.unitPrice': '5000.00' }, 'need UIIs'],
  [{ 'parties.prime.code': '7OK55' }, 'letter I or O'],
  [{ 'lines.1.weight': '' }, 'weight of Box 2'],
  [
    {
      packs: [newRow('packs', { level: 'exterior', contents: [{ clin: '0002', quantity: '20', ids: '' }] })],
    },
    '5 EA of line 0002 is not packed',
  ],
])('%j is warned of', (changes, cause) => {
  expect(findingsFor('exterior-labels', pumps(changes))).toContainEqual(
    expect.objectContaining({ severity: 'warning', message: expect.stringContaining(cause) }),
  );
});

test('the test page fits the smallest roll, and scans', async () => {
  const [symbols] = await pdfBarCodes((await buildTestPage(job({ labelStock: '4x2' }))).bytes, 203);
  expect(symbols.map(({ data }) => data)).toEqual(['TEST-203', 'DOCKMARK TEST 203 DPI']);
});
