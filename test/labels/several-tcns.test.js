import { expect, test } from 'vitest';
import { readM12 } from '../../src/interchange/m12/read';
import { newRow } from '../../src/model/document/record';
import { withRepeats } from '../../src/outputs/import-findings';
import { IMPORT, bytesOf, errorsFor, findingsFor, pumps } from '../support/documents';
import { pdfBarCodes, pdfTexts } from '../support/readers';
import { GASKETS, PUMPS, box, rows } from '../support/wawf';

const FIRST = 'N99AB163300007XXX';
const SECOND = 'N99AB163300008XXX';
const twoTcns = (changes) =>
  pumps({ tcn: '', 'lines.0.ownTcn': FIRST, 'lines.1.ownTcn': SECOND, ...changes });
const about = (shipment, pattern) =>
  findingsFor('shipping-labels', shipment).filter(({ message }) => pattern.test(message));

test('each TCN counts its own pieces', async () => {
  const gaskets = (quantity) => box(0, [{ clin: '0002', quantity }]);
  const bytes = await bytesOf(
    'shipping-labels',
    twoTcns({ packs: [gaskets('20'), box(0, [PUMPS]), gaskets('5')] }),
  );
  const fields = (await pdfBarCodes(bytes, 203)).map((symbols) =>
    symbols.find(({ format }) => format === 'PDF417').data.match(/JKUSM\w+|13Q\d\/\d/g),
  );
  expect(fields).toEqual([
    [`JKUSM${SECOND}`, '13Q1/2'],
    [`JKUSM${FIRST}`, '13Q1/1'],
    [`JKUSM${SECOND}`, '13Q2/2'],
  ]);
});

test.each([
  ['box', [box(0, [PUMPS, GASKETS])]],
  ['pallet', [newRow('packs', { level: 'pallet', packs: [box(0, [PUMPS]), box(0, [GASKETS])] })]],
])('a %s that mixes TCNs takes a lead TCN, and says so', async (_, packs) => {
  const [text] = await pdfTexts(await bytesOf('shipping-labels', twoTcns({ packs })));
  expect(text).toMatch(new RegExp(`LEAD TCN: 2 TCNS INSIDE\\s+${FIRST}`));
  expect(about(twoTcns({ packs }), /as the lead TCN/)).toMatchObject([{ severity: 'warning' }]);
});

test('a line with no TCN among lines that have one blocks the labels', () => {
  expect(errorsFor('shipping-labels', twoTcns({ 'lines.1.ownTcn': '' }))).toMatchObject([
    { field: 'lines.1.ownTcn' },
  ]);
});

test("a line under the TCN of another line's requisition is warned of", () => {
  const on = (tcn) => rows('milstrips', { number: tcn.slice(0, 14) });
  const shipment = pumps({ tcn: FIRST, 'lines.0.milstrips': on(FIRST), 'lines.1.milstrips': on(SECOND) });
  expect(about(shipment, /another line's/)).toMatchObject([{ field: 'lines.1.ownTcn' }]);
});

test('a mark-for with no code is warned of', () => {
  expect(about(pumps({ 'parties.markFor.name': 'BLDG 5' }), /mark-for has no code/)).toHaveLength(1);
  expect(about(pumps(), /mark-for/)).toEqual([]);
});

test('a shipment after the final one in the same file is warned of, in either order', () => {
  const file = ['HLY0003', 'HLY0002Z', 'HLY0001'].map(
    (number) => `XREF: ${number}\nPIIN: SPE8E926P0110\nSHIPNUM: ${number}\nCLIN: 0001`,
  );
  const late = withRepeats(readM12(file.join('\n'), IMPORT)).map(({ findings }) =>
    findings.some(({ message }) => /comes after HLY0002Z/.test(message)),
  );
  expect(late).toEqual([true, false, false]);
});
