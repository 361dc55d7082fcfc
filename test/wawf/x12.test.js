import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readValue } from '../../src/model/fields/read';
import { fieldAt } from '../../src/model/document/paths';
import { buildBatch } from '../../src/outputs/batch';
import { DocumentCheck } from '../../src/outputs/document-check';
import { outputById } from '../../src/outputs/list';
import { anyText } from '../support/arbitraries';
import { TODAY, errorsFor, job, pumps, textOf } from '../support/documents';
import { departures } from '../support/element-tables';
import { parseX12 } from '../support/readers';
import { GAINING, GASKETS, PUMPS, box, repair, rows, segmentsOf, tag, transfer } from '../support/wawf';

/** Every optional field, under a pay system that takes them all. */
const FULL = {
  paySystem: 'NAVYERP',
  orderDate: '2026-03-02',
  contractType: 'B',
  referenceContract: 'GS-02F-0013P',
  currency: 'EUR',
  carrier: 'UPSN',
  billOfLading: 'BL77',
  containerCode: '000001000200000001',
  estimatedDelivery: '2026-12-09',
  cube: '4.2',
  accountCode: 'N123',
  certificateOfConformance: 'Y',
  comments: 'WORD '.repeat(30).trim(),
  markForInstructions: 'DOOR 4',
  emails: 'a@example.com\nb@example.com\nc@example.com\nd@example.com',
  discountPercent: '0.5',
  discountDays: '10',
  netDays: '30',
  'parties.issuedBy.code': 'SPE8E9',
  'parties.shipFrom.code': '8AB12',
  tracking: rows('tracking', { type: 'XY', number: 'T1', description: 'RELEASE' }),
  discounts: rows('discounts', { amount: '100.00', date: '2026-12-20' }),
  charges: rows('charges', { code: 'F155', amount: '25.00' }),
  allowances: rows('allowances', { code: 'C310', amount: '10.10', description: 'LATE' }),
  taxes: rows('taxes', { code: 'CA', amount: '787.25' }),
  attachments: rows('attachments', { name: 'test_report.pdf', size: '1' }),
  packs: [box(1, [PUMPS], [box(2, [GASKETS])])],
  'lines.0.condition': 'A',
  'lines.0.advice': 'E',
  'lines.0.governmentProperty': 'Y',
  'lines.1.unit': 'PG',
  'lines.1.handling': 'FR',
  'lines.1.otherHandling': 'THIS SIDE UP',
  'lines.1.multiBox': 'Y',
  'lines.1.accountingId': '044009',
  'lines.1.standardDocument': 'V44890721BP08',
  'lines.1.purchaseRequest': 'PR1',
  'lines.1.project': '9GJ',
  'lines.1.acrns': rows('acrns', { code: 'AA', amount: '50.00' }, { code: 'AB', amount: '8.63' }),
  'lines.1.milstrips': rows(
    'milstrips',
    { number: 'N99AB163300007A', quantity: '20' },
    { number: 'N99AB163300008', quantity: '5' },
  ),
};

const DOCUMENTS = { 856: pumps, 857: pumps, '857-reparables': repair, '856-property': transfer };

describe.each(Object.entries(DOCUMENTS))('%s', (id, document) => {
  test.each([
    ['plain', {}],
    ['with every field', FULL],
    ['as a bare draft', { draft: 'Y', shipped: '', lines: rows('lines', { clin: '0001' }) }],
  ])('%s, keeps to the element tables', async (_, changes) => {
    expect(departures(id, parseX12(await textOf(id, document(changes))).segments)).toEqual([]);
  });

  test.each([
    ['original', '00'],
    ['void', '01'],
    ['replace', '05'],
    ['draft', '00'],
  ])('as %s has purpose %s', async (purpose, code) => {
    const segments = await segmentsOf(id, document(), {}, { purpose });
    expect(segments[1]).toMatch(new RegExp(`^(BSN|BHT\\^0002)\\^${code}\\^`));
    expect(segments.some((segment) => segment.endsWith('^ACC^Draft'))).toBe(purpose === 'draft');
  });

  test('no text of a user can break a segment, under any separators', async () => {
    const paths = [
      'comments',
      'markForInstructions',
      'invoiceNumber',
      'billOfLading',
      'emails',
      'shipmentNumber',
      'tracking.0.number',
      'tracking.0.description',
      'allowances.0.description',
      'attachments.0.name',
      ...[
        'noun',
        'notes',
        'partNumber',
        'lot',
        'nsn',
        'otherHandling',
        'purchaseRequest',
        'milstrips.0.number',
      ].map((key) => `lines.1.${key}`),
    ];
    const separators = fc.constantFrom('*>~', '|:!', '^\\`');
    let written = 0;
    const property = fc.asyncProperty(
      fc.constantFrom(...paths),
      anyText,
      separators,
      async (path, text, [elementSeparator, componentSeparator, segmentTerminator]) => {
        const settings = { elementSeparator, componentSeparator, segmentTerminator };
        const shipment = document({ ...FULL, [path]: readValue(text, fieldAt(path), TODAY).value });
        if (errorsFor(id, shipment, settings).length) return;
        const file = await textOf(id, shipment, settings);
        written++;
        expect(file).toMatch(/^[ -~\r\n]*$/);
        expect(file.split(segmentTerminator)).toHaveLength(file.split('\r\n').length);
        expect(departures(id, parseX12(file).segments)).toEqual([]);
      },
    );
    await fc.assert(property, { seed: 6, numRuns: 250 });
    expect(written).toBeGreaterThan(100);
  });
});

test('the tables notice a wrong element, order and parent', () => {
  const segments = ['ST^857^0001', 'HL^1^^S^1', 'FOB^DF^XX', 'G05^1^LO', 'HL^2^1^I^0', 'SE^9^0001'].map(
    (text) => text.split('^'),
  );
  expect(departures('857', segments).join()).toMatch(
    /unlisted code.*not the count.*out of order.*wrong parent/,
  );
});

test('the combo bills lines, charges and taxes, less allowances', async () => {
  // 3 x 7,200.50 + 58.63 + 25.00 + 787.25 - 10.10
  const segments = await segmentsOf('857', pumps(FULL));
  expect(segments.slice(segments.indexOf('HL^2^1^O^1') + 1).slice(0, 9)).toEqual([
    'TDS^2246228',
    'PRF^SPE8E926D0110^SPE8E926F0021^^^^GS02F0013P',
    'ITD^08^^0.5^^10',
    'ITD^22^^^20261220^^^^10000',
    'ITD^08^^^^^^30',
    'TXI^CA^787.25',
    'SAC^C^F155^^^2500^^^^^^^^^^Packaging',
    'SAC^A^C310^^^1010^^^^^^^^^^LATE',
    'SAC^N^B020',
  ]);
  expect(segments).toEqual(
    expect.arrayContaining([
      'BHT^0002^00^7731^20261204^^AB',
      'G05^1^EA^96^LB^5^5I',
      'TD5^B^2^UPSN^LT',
      'N9^XY^T1^B',
      'N9^0L^RELEASE^B',
      'N9^RQ^N99AB163300007A^20',
      'IT1^0002^25^PK^2.345^^FS^5330009001188^VP^GSK-9',
    ]),
  );
  expect(await segmentsOf('857', pumps(), { impliedCents: false })).toContain('TDS^21660.13');
});

test('a zero lot of services is billed at its price, with the MOCAS date code', async () => {
  const lines = rows('lines', {
    clin: '0004',
    noun: 'SURVEY',
    quantity: '0',
    unit: 'LT',
    unitPrice: '55000.00',
    actualQuantity: '2',
  });
  expect(await segmentsOf('857', pumps({ shipType: 'S', finalShipment: 'Y', lines }))).toEqual(
    expect.arrayContaining([
      'TDS^5500000',
      'IT1^0004^0^LO^55000^^SV^SERVICES',
      'N9^LT^2',
      'DTM^198^20261203',
      'N1^SV^^10^N99AB1',
      'N9^FS^HLM0004Z',
      'N9^I5^Final^Y',
    ]),
  );
});

test('a UID loop of the 857 ends at 1,000', async () => {
  const items = rows('items', ...Array.from({ length: 1001 }, (_, i) => ({ uii: `D7QK55PMP-40${i}` })));
  const segments = await segmentsOf('857', pumps({ 'lines.0.items': items, 'lines.0.quantity': '1001' }));
  expect(
    segments
      .filter((segment) => /\^D\^0$|^SLN\^1(000)?\^/.test(segment))
      .map((segment) => segment.slice(0, 8)),
  ).toEqual(['HL^4^3^D', 'SLN^1^^O', 'SLN^1000', 'HL^5^3^D', 'SLN^1^^O']);
});

test('the reparables combo moves the property too', async () => {
  expect(
    await segmentsOf(
      '857-reparables',
      repair({ ...GAINING, 'lines.0.condition': 'A', 'lines.0.items.2.condition': 'F' }),
    ),
  ).toEqual(
    expect.arrayContaining([
      'BHT^0002^00^7731^20261204^^PR',
      'N9^CT^N0002426C0117',
      'N1^AQ^^10^N99AB1',
      'N1^7D^^10^S9902A^33',
      'N1^BY^^10^SPE8E9^33',
      'N1^7D^^10^S9903A^38',
      'N1^BY^^10^N00024^38',
      'IT1^0001AB^3^EA^7200.5^^FS^4320019007712^VP^PMP-40^CN^PUMP, ROTARY',
      'N9^QQ^3',
      'IT1^^1^EA^0',
      'SLN^3^^O^^^^^^VU^D7QK55PMP-40B2003',
      'HL^7^4^G^0',
      'LQ^83^F',
    ]),
  );
});

const FROM = (code) => ({
  'parties.shipFrom.code': code,
  'parties.shipTo.code': '7QK55',
  transferDate: '2026-12-05',
});
const LOSING = 'GF^^^SPE8E926D0110';
const BOTH = `${LOSING}^^CT^N0002426C0117^SPE8E926F0021`;
const GAINED = 'GF^^^^^CT^SPE8E926D0110^^RE^SPE8E926F0021';

test.each([
  ['VG', {}, '048', 'PG^^33^7QK55 IC AQ^^10^N99AB1', `${LOSING}^^^^SPE8E926F0021`, '011'],
  ['VV', { ...GAINING, 'parties.shipTo.code': '8AB12' }, '048', 'PG^^33^7QK55 IC AQ^^33^8AB12', BOTH, '011'],
  ['CC', { ...GAINING, ...FROM('') }, 'A59', 'PG^^33^7QK55 IC 7D^^10^S9902A^33', BOTH, '007'],
  ['RGV', FROM('N99AB1'), 'A02', 'PG^^10^N99AB1 AQ^^33^7QK55 IC', GAINED, '050'],
  ['RVV', { ...GAINING, ...FROM('8AB12') }, 'A02', 'PG^^33^8AB12 AQ^^33^7QK55 IC', BOTH, '050'],
  ['RSV', { ...GAINING, ...FROM('S9902A') }, 'ZZZ', 'PG^^10^S9902A AQ^^33^7QK55 IC', BOTH, '050'],
  ['VRD', FROM(''), '043', 'PG^^10^000000 AQ^^33^7QK55 IC', GAINED, '050'],
  ['VRC', FROM(''), '043', 'PG^^33^00000 AQ^^33^7QK55 IC', GAINED, '050'],
])('property transfer %s', async (transferType, changes, reason, parties, contracts, date) => {
  const { gs, segments } = parseX12(
    await textOf('856-property', transfer({ transferType, 'lines.0.condition': 'A', ...changes })),
  );
  const texts = segments.map((segment) => segment.join('^'));
  expect(departures('856-property', segments)).toEqual([]);
  expect([gs[3], segments[1][7], segments.find(([id]) => id === 'DTM')[1]]).toEqual(['WAWF09', reason, date]);
  expect(
    texts
      .filter((text) => /^(N1|PER)/.test(text))
      .slice(0, 3)
      .join(' ')
      .replace(/N1\^|PER\^|\^dockclerk1/g, ''),
  ).toBe(parties);
  expect(texts).toEqual(
    expect.arrayContaining([
      contracts,
      'SLN^1^^O^1^EA^^^^^^^^^^^^^^C7^E^^^^^TP^Y',
      'REF^U3^^D7QK55PMP-40B2001',
      'LQ^83^A',
    ]),
  );
});

test('RFID packing nests, and accounts for every unit', async () => {
  const segments = await segmentsOf('856', pumps({ packs: FULL.packs }));
  expect(segments.slice(segments.indexOf('HL^6^2^P'), -1)).toEqual([
    'HL^6^2^P',
    `REF^JH^^${tag(1)}`,
    'REF^U3^^D7QK55PMP-40B2001',
    'REF^U3^^D7QK55PMP-40B2002',
    'REF^U3^^D7QK55PMP-40B2003',
    'SDQ^ZZ^^0001AB^3',
    'HL^7^6^P',
    `REF^JH^^${tag(2)}`,
    'SDQ^ZZ^^0002^25',
  ]);
});

test('several documents share one interchange, and a blocked one is left out', async () => {
  const inspections = ['HLM0004', 'BAD', 'HLM0005'].map(
    (shipmentNumber) => new DocumentCheck(pumps({ shipmentNumber }), job({ production: true })),
  );
  const [file, ...others] = await buildBatch(outputById('857'), inspections);
  const text = new TextDecoder().decode(file.bytes);
  const { isa, gs, sets } = parseX12(text);
  expect([others, file.indexes, isa[15], gs[1], gs[3], gs[8]]).toEqual([
    [],
    [0, 2],
    'P',
    'BS',
    'WAWF01',
    '004010D857_2',
  ]);
  expect(sets.map((set) => [set[0][2], departures('857', set)])).toEqual([
    ['0001', []],
    ['0002', []],
  ]);
  expect(text).toContain('GE*2*41~');
});

test("each pay system's own exceptions hold", async () => {
  const caps = { paySystem: 'CAPS', 'parties.admin.code': 'N00024' };
  expect(
    await segmentsOf(
      '857',
      pumps({ ...caps, shipType: 'S', shipmentNumber: 'SHIPAZ', finalShipment: 'Y', 'lines.1.advice': 'H' }),
    ),
  ).toEqual(
    expect.arrayContaining([
      'N9^FS^SHIPAZ',
      'DTM^011^20261203',
      'IT1^0002^25^EA^2.345^^FS^5330009001188^VP^GSK-9',
      'LQ^14^H',
    ]),
  );
  expect((await segmentsOf('857-reparables', repair({ paySystem: 'EBS' }))).join()).not.toContain('^CN^');
});
