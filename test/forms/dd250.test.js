import { expect, test } from 'vitest';
import { newRow } from '../../src/model/document/record';
import { expectInBlocks } from '../support/blocks';
import { bytesOf, errorsFor, findingsFor, m12, pumps } from '../support/documents';
import { PUMP_UIIS, fixture } from '../support/fixtures';
import { pdfTexts } from '../support/readers';

const withKeywords = (...lines) => m12(fixture('pumps.m12'), ...lines).document;
const pages = async (...args) => pdfTexts(await bytesOf('dd250', ...args));

test('each value is inside its own block', async () => {
  const shipment = withKeywords(
    'ACRN: AB',
    'MILSTRIP: N99AB163300007',
    'B-LADING: BL-5521',
    'TRMS-NETDAYS: 30',
    'MARKFOR: N99AB2\\SHOP 31',
    'PROJ: ZK3',
    'BLOCK23: CALL AHEAD',
    'WAWF-COC: Y',
    'SHIP-FINAL: Y',
  );
  await expectInBlocks(await bytesOf('dd250', shipment), [
    [[22, 106, 195, 140], '1. PROCUREMENT', 'SPE8E9-26-D-0110'],
    [[195, 106, 295, 140], 'ORDER NO.', 'SPE8E9-26-F-0021'],
    [[295, 106, 420, 140], '6. INVOICE', '7731 / 2026DEC04'],
    [[420, 106, 488, 140], /7\. PAGE 1 OF \d/],
    [[488, 106, 590, 140], /8\. ACCEPTANCE POINT D$/],
    [[22, 140, 102, 174], '2. SHIPMENT NO. HLM0004Z'],
    [[102, 140, 182, 174], '3. DATE SHIPPED 2026DEC03'],
    [[182, 140, 365, 174], '4. B/L', 'BL-5521', /N99AB163300007XXX B$/],
    [[365, 140, 590, 174], '5. DISCOUNT TERMS NET 30'],
    [[22, 174, 306, 240], '9. PRIME', '7QK55', 'HALYARD MARINE INC 27 CANAL ST TOLEDO, OH 43604'],
    [[306, 174, 590, 240], '10. ADMINISTERED', 'S9902A', 'CONTRACT OFFICE LAKES'],
    [[22, 240, 306, 306], '11. SHIPPED FROM', 'See Block 9', 'FOB: S'],
    [[306, 240, 590, 306], '12. PAYMENT', 'HQ0337', 'PO BOX 200'],
    [[22, 306, 306, 372], '13. SHIPPED TO', 'N99AB1', 'NORFOLK, VA 23511'],
    [[306, 306, 590, 372], '14. MARKED FOR', 'N99AB2', 'SHOP 31 Proj ZK3'],
    [[22, 398, 64, 535], /^0001AB 0002$/],
    [
      [64, 398, 335, 535],
      '4320-01-900-7712',
      'PMP-40',
      'PUMP, ROTARY',
      'B2001, B2002',
      ...PUMP_UIIS,
      'MILSTRIP N99AB163300007',
      'ACRN AB',
      'Gross Shipping Wt. 96',
    ],
    [[335, 398, 405, 535], /^3 25$/],
    [[405, 398, 442, 535], /^EA EA$/],
    [[442, 398, 510, 535], /^7,200.50 2.345 TOTAL$/],
    [[510, 398, 590, 535], /^21,601.50 58.63 21,660.13$/],
    [[22, 546, 212, 700], 'a. ORIGIN', 'CERTIFICATE OF CONFORMANCE'],
    [[22, 700, 590, 752], '23. CONTRACTOR USE ONLY CALL AHEAD'],
  ]);
});

test.each([
  ['WAWF-ARP: Y', 'ALTERNATIVE RELEASE PROCEDURE'],
  ['CQA: F', 'FAST PAY'],
  ['FMS: AT-D-AAB', 'FMS case AT-D-AAB'],
  ['SHIPPED: 12/9/2026E', '2026DEC09E'],
  ['TRMS-DSCPERC: 2', 'DISCOUNT EXPEDITE'],
  ['SHIP-TYPE: S', 'SERVICE GASKET'],
  ['SHIP-ADV: E', 'REPLACEMENT SHIPMENT'],
  ['NOTE: KEEP DRY', 'KEEP DRY'],
])('%s prints %s', async (line, text) => {
  expect([
    (await pages(pumps())).join().includes(text),
    (await pages(withKeywords(line))).join().includes(text),
  ]).toEqual([false, true]);
});

test('PRINTADDL hides notes, and PAGE-BREAK starts a sheet with the repeated header', async () => {
  const [first, second] = await pages(withKeywords('NOTE: KEEP DRY', 'PRINTADDL: No', 'PAGE-BREAK:'));
  expect(first + second).not.toContain('KEEP DRY');
  for (const text of [
    'DD FORM 250C',
    'GASKET',
    'HLM0004',
    '2026DEC03',
    'SPE8E9-26-D-0110',
    'SPE8E9-26-F-0021',
    '7731 / 2026DEC04',
  ])
    expect(second).toContain(text);
  expect(second).toMatch(/PAGE\s+2\s+OF\s+2/);
});

test.each([
  ['packing-list', 'PACKING LIST'],
  ['invoice', 'ORIGINAL INVOICE'],
  ['corrected', 'CORRECTED COPY'],
])('the %s copy is marked', async (copy, legend) => {
  expect((await pages(pumps(), {}, { copy }))[0]).toContain(legend);
});

test('an invoice needs its number and prices', () => {
  expect(
    errorsFor('dd250', pumps({ invoiceNumber: '', 'lines.1.unitPrice': '' }), {}, { copy: 'invoice' }).map(
      ({ field }) => field,
    ),
  ).toEqual(['invoiceNumber', 'lines.1.unitPrice']);
});

test('what a block cannot hold is continued, and a missing character is transliterated', async () => {
  const comments = Array.from({ length: 14 }, (_, i) => `COMMENT NUMBER ${i + 10}`);
  const shipment = pumps({ comments: comments.join('\n'), 'lines.1.noun': 'ŁÓDŹ 5Ω 垫' });
  const text = (await pages(shipment)).join('\n');
  expect(text.match(/COMMENT NUMBER \d+/g)).toEqual(comments);
  expect(text).toContain('LÓDZ 5OHM ?');
  expect(findingsFor('dd250', shipment)).toMatchObject([{ severity: 'notice', field: 'lines.1.noun' }]);
});

test('999 lines with 10,000 UIIs: each stands exactly once', async () => {
  const lines = Array.from({ length: 999 }, (_, i) => {
    const items = Array.from({ length: i ? 10 : 20 }, (_, j) =>
      newRow('items', { uii: `D7QK55PMP-40S${i}X${j}` }),
    );
    return {
      ...pumps().lines[0],
      clin: `${String(i + 1).padStart(4, '0')}AA`,
      quantity: String(items.length),
      items,
    };
  });
  const text = (await pages(pumps({ lines }))).join('\n');
  expect(text.match(/D7QK55PMP-40S\w+/g)).toEqual(lines.flatMap(({ items }) => items.map(({ uii }) => uii)));
  expect(text.match(/\b\d{4}AA\b/g)).toEqual(lines.map(({ clin }) => clin));
  expect(text).toContain('72,005,000.00');
});

test.each([
  [{ discountPercent: '0.5' }, true],
  [{ terms: '2% 10 NET 30' }, true],
  [{ discountPercent: '0' }, false],
  [{ terms: 'NET 30' }, false],
])('DISCOUNT EXPEDITE with %o is %s', async (changes, isStamped) => {
  const [text] = await pdfTexts(await bytesOf('dd250', pumps(changes)));
  expect(text.includes('DISCOUNT EXPEDITE')).toBe(isStamped);
});

test('a shortage must be described', () => {
  expect(findingsFor('dd250', pumps({ 'lines.0.advice': 'A' }))).toMatchObject([
    { severity: 'warning', field: 'lines.0.notes' },
  ]);
});

test('a sheet that only continues block 23 is not numbered', async () => {
  const comments = Array.from({ length: 30 }, (_, i) => `REMARK ${i + 1}`).join('\n');
  const [first, second] = await pdfTexts(
    await bytesOf('dd250', pumps({ comments, lines: [pumps().lines[1]] })),
  );
  expect(first).toMatch(/7\. PAGE\s+1\s+OF\s+1\b/);
  expect(second).toContain('REMARK 30');
  expect(second).not.toMatch(/PAGE\s+2/);
});
