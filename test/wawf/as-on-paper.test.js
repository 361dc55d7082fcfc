import { describe, expect, test } from 'vitest';
import { errorsFor, pumps, textOf } from '../support/documents';
import { GASKETS, box, repair, rows, segmentsOf, transfer, GAINING } from '../support/wawf';

const descriptions = async (...args) =>
  (await segmentsOf(...args))
    .filter((segment) => segment.startsWith('PID'))
    .map((segment) => segment.slice(9));

describe.each(['856', '857', '857-reparables', 'udf'])('%s', (id) => {
  const valid = id === '857-reparables' ? repair : pumps;

  test('describes what it has no field for', async () => {
    const text = await textOf(
      id,
      valid({
        containers: '3',
        packaging: 'CARTONS',
        'lines.1.nsn': '7R 5330-00-900-1188 SX',
        'lines.1.priceIsEstimate': 'Y',
        'lines.1.secondQuantity': '40',
        'lines.1.secondUnit': 'LB',
      }),
    );
    for (const words of [
      'SHIPPING CONTAINERS: 3 CARTONS',
      'NSN 7R 5330-00-900-1188 SX',
      'ESTIMATED UNIT PRICE',
      '(40 LB)',
    ])
      expect(text).toContain(words);
  });

  test("sends a mark-for's words, and takes no word for a code", async () => {
    expect(
      await textOf(id, valid({ 'parties.markFor.code': 'W99XY2', 'parties.markFor.name': 'ATTN SUPPLY' })),
    ).toMatch(/(Z7A\*|14B\*)ATTN SUPPLY/);
    const text = await textOf(id, valid({ 'parties.markFor.code': 'STOCK' }));
    expect(text.match(/.{4}STOCK/g)).toEqual([expect.stringMatching(/^(Z7A|14B)\*STOCK/)]);
  });

  test('refuses a UII with no agency code, though the CAGE starts with a digit', () => {
    expect(errorsFor(id, valid({ 'lines.0.items.0.uii': '7QK55PMP-40B2001' }))).toMatchObject([
      { field: 'lines.0.items.0.uii' },
    ]);
  });

  test('tells an order under a GSA schedule what passes', () => {
    for (const contract of ['47QSWA17D008F', '47QSWA18D008F'])
      expect(errorsFor(id, valid({ contract }))).toMatchObject([
        { message: expect.stringMatching(/Enter the order, SPE8E926F0021, as the contract/) },
      ]);
    expect(
      errorsFor(id, valid({ contract: 'SPE8E926F0021', order: '', referenceContract: '47QSWA18D008F' })),
    ).toEqual([]);
  });
});

test("a repair that is billed as a service keeps its items' numbers", async () => {
  expect(await descriptions('857-reparables', repair({ shipType: 'S' }))).toEqual(
    expect.arrayContaining(['NSN 4320-01-900-7712', 'P/N PMP-40']),
  );
});

test('MOCAS gets the discount and no net days', async () => {
  const segments = await segmentsOf(
    '857',
    pumps({ discountPercent: '1', discountDays: '10', netDays: '30' }),
  );
  expect(segments.filter((segment) => segment.startsWith('ITD'))).toEqual(['ITD^08^^1^^10']);
});

test('a MAPAC has one qualifier, wherever it stands', async () => {
  const segments = await segmentsOf(
    '857-reparables',
    repair({ fmsCase: 'AT-D-AAB', acceptancePoint: 'S', 'parties.shipTo.code': 'DAT002' }),
  );
  expect(segments.filter((segment) => segment.endsWith('DAT002'))).toEqual([
    'N1^ST^^A2^DAT002',
    'N1^AQ^^A2^DAT002',
  ]);
});

test('an item in two cases is one item in several boxes', async () => {
  const pump = { clin: '0001AB', quantity: '1', ids: 'D7QK55PMP-40B2001' };
  const shipment = pumps({
    'lines.0.quantity': '1',
    'lines.0.items': pumps().lines[0].items.slice(0, 1),
    packs: [box(1, [pump]), box(2, [pump, GASKETS])],
  });
  expect(await segmentsOf('856', shipment)).toContain('SLN^1^^O^1^EA^7200.5^^A');
});

test('a blank count of items repaired is the number of UIIs', async () => {
  expect(await segmentsOf('857-reparables', repair({ 'lines.0.quantity': '1' }))).toContain('N9^QQ^3');
});

test('five goes as P5, and a short MASL number is refused', async () => {
  expect(await segmentsOf('856', pumps({ 'lines.1.unit': 'FV' }))).toContain('SN1^^25^P5');
  expect(
    errorsFor('856', pumps({ 'lines.1.productIds': rows('productIds', { qualifier: 'ZR', id: '12' }) })),
  ).toHaveLength(1);
});

test.each([
  ['857-reparables', repair({ ...GAINING, 'parties.issuedBy.code': 'SPE8E9' }), /11 parties/],
  [
    '856',
    pumps({
      'lines.1.milstrips': rows(
        'milstrips',
        ...Array.from({ length: 201 }, (_, i) => ({ number: `N99AB16330${1000 + i}`, quantity: '1' })),
      ),
    }),
    /200 CLD/,
  ],
  ['857', pumps({ taxes: rows('taxes', ...Array(11).fill({ code: 'LS', amount: '1.00' })) }), /10 TXI/],
  ['856-property', transfer({ 'lines.1.partNumber': 'P'.repeat(49) }), /48/],
])('past a limit, even a draft %s is blocked', (id, shipment, message) => {
  expect(
    errorsFor(id, shipment, {}, { purpose: 'draft' })
      .map((finding) => finding.message)
      .join(),
  ).toMatch(message);
});
