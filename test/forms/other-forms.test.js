import { PDFDocument } from '@cantoo/pdf-lib';
import { unzipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { expectInBlocks } from '../support/blocks';
import { bytesOf, edited, errorsFor, findingsFor, m12, pumps } from '../support/documents';
import { PUMP_UIIS, fixture } from '../support/fixtures';
import { pagesOf } from '../support/layout';
import { pdfBarCodes, pdfTexts, uiisIn } from '../support/readers';

const as = (form, ...lines) => m12(fixture('pumps.m12'), `FORMTYPE: ${form}`, ...lines).document;

describe('DD 1149', () => {
  const transfer = as(
    'DD1149',
    'REQN-NUM: RQ-88',
    'AUTHORITY: MOD P00004',
    'VOUCHERNUM: V31',
    'VOUCHERDATE: 12/5/2026',
    'B-LADING: BL-5521',
    'RCAP-CNTRS: 2',
    'RCAP-TYPE: CRT',
    'RCAP-DESC: PUMP PARTS',
    'RCAP-WT: 96',
    'RCAP-CNTRS: 1',
    'RCAP-WT: 4',
  );

  test('each value is inside its own block', async () => {
    await expectInBlocks(await bytesOf('dd1149', transfer), [
      [[20, 60, 430, 116], '1. FROM', 'HALYARD MARINE INC', 'SPE8E9-26-D-0110'],
      [[20, 116, 430, 172], '2. TO', 'FLEET SUPPLY CENTER', 'N99AB1'],
      [[620, 60, 772, 84], '6. REQUISITION NUMBER RQ-88'],
      [[430, 108, 772, 132], '9. AUTHORITY OR PURPOSE MOD P00004'],
      [[430, 132, 620, 156], /^10. SIGNATURE$/],
      [[620, 132, 772, 180], '11a.', 'V31', '20261205'],
      [[430, 156, 620, 180], '12. DATE SHIPPED', '20261203'],
      [[620, 180, 772, 204], '14. BILL OF LADING NUMBER BL-5521'],
      [[56, 284, 390, 454], 'PUMP, ROTARY', ...PUMP_UIIS],
      [[690, 284, 772, 454], /^21,601.50 58.63$/],
      [[140, 496, 188, 576], /^2 1 3$/],
      [[400, 496, 446, 576], /^96 4 100$/],
      [[690, 476, 772, 543], 'SHEET TOTAL 21,660.13', 'GRAND TOTAL 21,660.13'],
    ]);
  });

  test('each sheet has its own total, and the first the grand total', async () => {
    const [first, second] = await pdfTexts(
      await bytesOf('dd1149', edited(transfer, { 'lines.1.pageBreak': 'Y' })),
    );
    expect(first).toMatch(/GRAND TOTAL\s+21,660.13.*SHEET TOTAL\s+21,601.50/s);
    expect(second).toMatch(/DD FORM 1149C.*RQ-88.*SHEET TOTAL\s+58.63/s);
  });
});

describe('DD 1348-1A', () => {
  const card = `${'A5ASMSS'.padEnd(29)}${'N99AB163300007A'}N99AB2BXY7C1ZK3063352ASMSAAB`;
  const release = edited(
    as('DD1348', `MILSDATA: ${card}`, 'DOC-ID: A5A', '1348-BLK4: SHOP 31', 'REQN-NUM: N99AB163300001'),
    { 'lines.1.unitPrice': '12.50', 'lines.1.quantity': '10' },
  );

  test('each value is inside its own block or positions', async () => {
    const spaced = (text) => new RegExp(`^${[...text].join(' ?')}$`);
    const lower = ([left, top, right, bottom]) => [left, top + 379.2, right, bottom + 379.2];
    const strip = (left, right) => lower([left + 1, 66, right - 1, 92]);
    await expectInBlocks(await bytesOf('dd1348', release), [
      ...[
        [28.9, 50.8, 'A5A'],
        [50.8, 72.8, 'SMS'],
        [87.5, 102.2, 'EA'],
        [102.2, 139, '00010'],
        [146.2, 190.4, 'N99AB2'],
        [197.6, 212.2, 'XY'],
        [212.2, 234.2, '7C1'],
        [234.2, 256.3, 'ZK3'],
        [256.3, 271, '06'],
        [271, 293.1, '335'],
        [337.1, 344.5, 'A'],
        [359.1, 396, '00012'],
        [396, 410.6, '50'],
        [410.6, 452.4, '125'],
      ].map(([left, right, text]) => [strip(left, right), spaced(text)]),
      [lower([470.4, 20.4, 528, 68.4]), '2. SHIP FROM 7QK55'],
      [lower([528, 20.4, 586.8, 68.4]), '3. SHIP TO N99AB1'],
      [lower([470.4, 68.4, 586.8, 92.4]), '4. MARK FOR SHOP 31'],
      [lower([360, 92.4, 396, 116.4]), '6337'],
      [lower([360, 164.4, 586.8, 188.4]), '17. ITEM NOMENCLATURE GASKET'],
      [lower([360, 212.4, 524, 236.4]), /^22. RECEIVED BY$/],
      [[360, 164.4, 586.8, 188.4], 'PUMP, ROTARY'],
      [[58, 302, 587, 392], 'SEE CONTINUATION PAGE'],
    ]);
  });

  test('its symbols decode at 300 dpi, and its serials are on a continuation page', async () => {
    const [pumpForm, gasketForm, continuation] = await pdfBarCodes(
      await bytesOf('dd1348', release, {}, { perPage: 1 }),
      300,
    );
    const supply =
      '06|12SN99AB163300007A|N5330009001188|7Q10EA|VSMS|2RA|12Q12.50USD|17V7QK55|1PGSK-9#07|03ZK3|B67C1|27N99AB1|38GASKET|32335|B706|81N99AB2';
    expect(gasketForm.map(({ data }) => data)).toEqual([
      'N99AB163300007A',
      '5330009001188',
      'SMSEA00010AC10001250',
      `[)>#${supply}#\x04`.replaceAll('|', '\x1d').replaceAll('#', '\x1e'),
    ]);
    expect(pumpForm.map(({ data }) => data).slice(0, 3)).toEqual([
      'N99AB163300001',
      '4320019007712',
      '   EA00003   0720050',
    ]);
    expect(continuation.flatMap(({ format, data }) => (format === 'PDF417' ? uiisIn(data) : data))).toEqual([
      'B2001',
      'B2002',
      'B2003',
      ...PUMP_UIIS,
    ]);
  });

  test("its rules lie within a point of the official blank's", () => {
    const rules = pagesOf('dd1348', release)[0].marks.filter(({ kind }) => kind === 'rule');
    const isRuled = ([x, y]) =>
      rules.some(
        (rule) =>
          x > rule.x - 0.75 &&
          x < rule.x + rule.width + 0.75 &&
          y > rule.y - 0.75 &&
          y < rule.y + rule.height + 0.75,
      );
    const measured = [
      ...[20.4, 68.4, 92.4, 116.4, 140.4, 164.4, 188.4, 212.4, 236.4, 392.4].map((y) => [500, y]),
      ...[170.4, 244.6, 302].map((y) => [45, y]),
      ...[
        28.9, 50.8, 72.8, 80.1, 87.5, 102.2, 139, 146.2, 153.5, 190.4, 197.6, 212.2, 234.2, 256.3, 271, 293.1,
        307.8, 329.6, 337.1, 344.5, 351.7, 359.1, 396, 410.6, 452.4, 470.4, 528, 586.8,
      ].map((x) => [x, 60]),
      ...[396, 447.6, 500.4, 559.2].map((x) => [x, 105]),
      ...[405.6, 424.8, 489.6, 535.2, 566.4].map((x) => [x, 130]),
      ...[396, 451.2, 524.4].map((x) => [x, 200]),
    ];
    expect(
      measured
        .flatMap(([x, y]) => [
          [x, y],
          [x, y + 379.2],
        ])
        .filter((point) => !isRuled(point)),
    ).toEqual([]);
  });

  test.each([
    ['quantity', '100000'],
    ['quantity', '2.5'],
    ['unitPrice', '100000.00'],
  ])('a %s of %s is a finding, never a cut number', (key, value) => {
    expect(errorsFor('dd1348', edited(release, { [`lines.1.${key}`]: value }))).toMatchObject([
      { field: `lines.1.${key}`, message: expect.stringContaining('does not fit') },
    ]);
  });
});

describe('SF 1034', () => {
  const voucher = m12(
    ...[
      'FORMTYPE: SF1034',
      'PIIN: N00999-26-C-0044',
      'AWARDDATE: 2/2/2026',
      'VOUCHERNUM: BVN0007',
      'VOUCHERDATE: 12/2/2026',
      'PERIODBEG: 11/1/2026',
      'PERIODEND: 11/30/2026',
      'ISSUEDBY: N00999',
      'BLOCK23: RATES ARE PROVISIONAL',
    ],
    ...[
      'PRIME: 7QK55\\HALYARD MARINE INC\\TOLEDO, OH 43604',
      'ADMINOFC: S9902A\\CONTRACT OFFICE LAKES',
      'CLIN: 0001',
      'NOUN: ENGINEERING',
      'QTY: 1',
      'UI: LO',
      'UNITPRC: 9000',
      'ACRN: AA $4000',
      'ACRN: AB $5000',
    ],
  ).document;

  test('each value is inside its own block', async () => {
    await expectInBlocks(await bytesOf('sf1034', voucher), [
      [[457.2, 43.8, 560, 81.2], 'VOUCHER NUMBER BVN0007'],
      [[47.5, 81.2, 289.8, 149.6], 'CONTRACT OFFICE LAKES'],
      [[289.8, 81.2, 457.2, 104], 'DATE VOUCHER PREPARED 12/02/2026'],
      [[289.8, 104, 457.2, 126.9], 'N00999-26-C-0044 02/02/2026'],
      [[457.2, 104, 560, 184.8], /^PAID BY$/],
      [[47.5, 149.6, 457.2, 253.2], 'HALYARD MARINE INC', 'Issued by N00999'],
      [[115.1, 299.5, 164, 427], '11/01/2026 to 11/30/2026'],
      [
        [164, 299.5, 356.4, 427],
        /^0001 ENGINEERING ACRN AA 4,000.00 ACRN AB 5,000.00 RATES ARE PROVISIONAL$/,
      ],
      [[465.5, 427, 560, 441.2], /^9,000.00$/],
    ]);
  });

  test('more lines go on SF 1035 sheets, with the comments after the last', async () => {
    const lines = Array.from({ length: 9 }, (_, i) => ({ ...voucher.lines[0], clin: `000${i + 1}` }));
    const [first, second] = await pdfTexts(await bytesOf('sf1034', { ...voucher, lines }));
    expect(first).toContain('81,000.00');
    expect(second).toMatch(/Standard Form 1035.*BVN0007.*0009 ENGINEERING.*RATES ARE PROVISIONAL/s);
  });
});

test.each(['dd250', 'dd1149', 'dd1348', 'sf1034', 'unit-labels'])(
  '%s has a title, and the same bytes each time',
  async (id) => {
    const shipment = pumps({ documentId: 'A5A' });
    const bytes = await bytesOf(id, shipment);
    expect((await PDFDocument.load(bytes, { updateMetadata: false })).getTitle()).toMatch(/ WO-7731$/);
    expect(await bytesOf(id, shipment)).toEqual(bytes);
  },
);

test('the packet is a ZIP of the form, the labels and the WAWF file, and says what it leaves out', async () => {
  const names = [
    'dd250.pdf',
    'unit-labels.pdf',
    'exterior-labels.pdf',
    'shipping-labels.pdf',
    'iuid-marks.pdf',
    '856.edi',
    'copy-sheet.pdf',
  ].map((name) => `WO-7731.${name}`);
  expect(Object.keys(unzipSync(await bytesOf('packet', pumps())))).toEqual(names);
  expect(findingsFor('packet', pumps({ tcn: '' }))).toMatchObject([
    { severity: 'warning', message: 'Shipping labels is left out: TCN is missing.' },
  ]);
});
