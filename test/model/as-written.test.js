import { describe, expect, test } from 'vitest';
import { readValue } from '../../src/model/fields/read';
import { possibleRange } from '../../src/model/identifiers/serial-range';
import { fieldAt } from '../../src/model/document/paths';
import { TODAY, errorsFor, findingsFor, imported, m12, pumps, told, bytesOf } from '../support/documents';
import { pdfTexts } from '../support/readers';
import { box, segmentsOf } from '../support/wawf';

const read = (path, text) => readValue(text, fieldAt(path), TODAY);

const WRITTEN = {
  tcn: {
    N99AB162717D34: 'N99AB162717D34XXX',
    N99AB162717D34B: 'N99AB162717D34BXX',
    'n99ab1-6271-7d34-xxx': 'N99AB162717D34XXX',
    'TCN: N99AB1 6271 7D34 XAX': 'N99AB162717D34XAX',
  },
  'lines.0.ownTcn': { 'N99AB1-6271-7D34': 'N99AB162717D34XXX' },
  'lines.0.milstrips.0.number': { 'N99AB1-6271-7D34': 'N99AB162717D34' },
  priority: { 'TP 1': '1', 'TP-2': '2', tp3: '3', 'TP 01': '1', 6: '06' },
  'lines.0.priority': { 6: '06', 'IPD 13': '13' },
  'lines.0.nsn': {
    '7R-6150-019001234-H1': '7R 6150-01-900-1234 H1',
    '7RH6150019001234H1': '7RH 6150-01-900-1234 H1',
    '7R H 6150-01-900-1234': '7RH 6150-01-900-1234',
    '1H,6150,019001234,X3': '1H 6150-01-900-1234 X3',
    '9B6150-01-900-1234': '9B 6150-01-900-1234',
    'NSN: 6150.01.900.1234': '6150-01-900-1234',
  },
  'lines.0.unit': {
    Each: 'EA',
    'ea.': 'EA',
    Pairs: 'PR',
    BOXES: 'BX',
    'Box(es)': 'BX',
    feet: 'FT',
    Inches: 'IN',
    lbs: 'LB',
    pcs: 'PC',
    Assemblies: 'AY',
    'sq ft': 'SF',
    Lot: 'LO',
    Gross: 'GR',
    hours: 'HR',
  },
  'lines.0.unitPrice': { nsp: 'NSP', 'Not separately priced': 'NSP' },
  'lines.0.unitPack': { '001': '1', bulk: 'BLK', '10 EA': '10' },
  progressRate: { '85%': '85', '85 percent': '85' },
  discountPercent: { '.5 %': '0.5', '1/2%': '0.5' },
  inspectionPoint: { Origin: 'S', 'At source': 'S' },
  fob: { 'FOB Origin': 'S', 'F.O.B. Destination': 'D' },
  mode: {
    UPS: '5',
    'UPS Next Day Air': 'J',
    'FedEx Ground': '5',
    'Fed Ex Priority Overnight': 'J',
    'FedEx Freight': 'B',
    'USPS Priority Mail': 'H',
    'Old Dominion': 'B',
    LTL: 'B',
    'FedEx - Freight': 'B',
    'FedEx Ground 2 day': '5',
    'UPS Worldwide Saver': 'J',
    'U.P.S.': '5',
    'Rail, carload': 'K',
  },
  carrier: { ups: 'UPSN', 'FedEx 2Day': 'FDEN' },
  requestNumber: { 1: '001', '12a': '012A' },
};

describe.each(Object.entries(WRITTEN))('%s', (path, cases) => {
  test.each(Object.entries(cases))('%s reads as %s, and stays so', (text, value) => {
    expect(read(path, text)).toMatchObject({ value });
    expect(read(path, text).problem).toBeUndefined();
    expect(read(path, value).value).toBe(value);
  });
});

test.each([
  ['lines.0.quantity', '85%'],
  ['lines.0.nsn', '6150-01-900-12345'],
  ['lines.0.unitPack', 'ZZZ'],
  ['lines.0.unit', 'smidgen'],
  ['mode', 'whoever is cheapest'],
])('%s does not take %s in silence', (path, text) => expect(read(path, text).problem).toBeDefined());

test.each([
  ['RO (100 FT)', 'RO', '100 FT'],
  ['roll (1,000 feet)', 'RO', '1000 FT'],
  ['BX(3EA)', 'BX', '3 EA'],
  ['Box of 12', 'BX', '12'],
  ['TU (.5 OZ)', 'TU', '.5 OZ'],
  ['SH (4 X 8 feet)', 'SH', '4 X 8 FT'],
  ["RO 100'", 'RO', '100 FT'],
  ['PG (1 PG = 100 EA)', 'PG', '100 EA'],
])('%s is unit %s with its measure', (text, unit, unitMeasure) => {
  expect(m12('CLIN: 0001', `UI: ${text}`).document.lines[0]).toMatchObject({ unit, unitMeasure });
});

test('what was worked out is said, and a given carrier outranks an implied one', async () => {
  const [read] = await imported(
    'CLIN,Qty,TCN,Carrier SCAC,Mode,QUP\n0001,1,N99AB162717D34,UPGF,UPS Ground,5',
  );
  expect(read.document).toMatchObject({ mode: '5', carrier: 'UPGF', serviceType: 'UPS GROUND' });
  expect(told(read).join()).toMatch(/notice.*completed to the TCN N99AB162717D34XXX.*notice.*mode 5/);
  expect(m12('CLIN: 0001', 'QUP: 010').document.lines[0].unitPack).toBe('10');
});

const gaskets = (changes) => pumps({ lines: [pumps().lines[1]], ...changes });
const unitLabels = async (changes) => pdfTexts(await bytesOf('unit-labels', gaskets(changes)));

test('a unit label gives the measure, and the file the bare unit', async () => {
  const changes = { 'lines.0.quantity': '2', 'lines.0.unit': 'BX', 'lines.0.unitMeasure': '3 EA' };
  expect(await unitLabels(changes)).toEqual(Array(2).fill(expect.stringContaining('1 BX (3 EA)')));
  expect(await segmentsOf('856', gaskets(changes))).toEqual(
    expect.arrayContaining(['SN1^^2^BX', 'PID^F^^^^1 BX = 3 EA']),
  );
});

test.each([
  ['FT', '', ['493 FT']],
  ['LB', '', ['493 LB']],
  ['FT', '500', ['493 FT']],
  ['FT', '250', ['250 FT', '243 FT']],
  ['EA', 'BLK', ['493 EA']],
])('493 %s with a QUP of "%s" is %j', async (unit, unitPack, quantities) => {
  const labels = await unitLabels({
    'lines.0.quantity': '493',
    'lines.0.unit': unit,
    'lines.0.unitPack': unitPack,
  });
  expect(labels).toEqual(quantities.map((quantity) => expect.stringContaining(quantity)));
});

test.each([
  [['25', '25'], true],
  [['25', '5'], true],
  [['20', '30'], false],
  [['20', '15'], false],
])('boxes of %j with a QUP of 10: a warning is %s', (quantities, isWarned) => {
  const shipment = gaskets({
    'lines.0.quantity': String(Number(quantities[0]) + Number(quantities[1])),
    'lines.0.unitPack': '10',
    packs: quantities.map((quantity) => box(0, [{ clin: '0002', quantity }])),
  });
  const warnings = findingsFor('unit-labels', shipment).filter(({ message }) =>
    /breaks a unit pack of 10/.test(message),
  );
  expect(warnings.map(({ severity }) => severity)).toEqual(isWarned ? ['warning'] : []);
});

test('NSP is NSP on paper, and a price of 0 with NS in a file', async () => {
  const shipment = pumps({ 'lines.1.unitPrice': 'NSP' });
  expect((await pdfTexts(await bytesOf('dd250', shipment)))[0]).toMatch(/NSP\s+NSP/);
  expect(await segmentsOf('856', shipment)).toContain('SLN^1^^O^1^EA^0^NS');
  expect(errorsFor('857', shipment)).toEqual([]);
});

test('a value that was stored as typed is used as it reads, with a notice', async () => {
  const shipment = pumps({ 'lines.1.unit': 'EACH', tcn: 'N99AB162717D34' });
  expect(await segmentsOf('856', shipment)).toEqual(
    expect.arrayContaining(['SN1^^25^EA', 'REF^TG^N99AB162717D34XXX']),
  );
  expect(findingsFor('856', shipment).filter(({ message }) => /is used as/.test(message))).toHaveLength(2);
});

test.each([
  ['A1001-A1012', 12],
  ['A1001-1012', 12],
  ['A1001-12', 12],
  ['A1001 -A1012', 12],
  ['K-98-K-102', 5],
  ['24-0117', undefined],
  ['2026-001', undefined],
  ['AB-1001', undefined],
])('%s could be a range of %s', (text, count) => expect(possibleRange(text)?.count).toBe(count));

test('a range with no spaces stays one serial, and is offered while items are lacking', () => {
  const short = m12('CLIN: 0001', 'QTY: 12', 'SN: A1001-A1012');
  expect(short.document.lines[0].items).toMatchObject([{ serial: 'A1001-A1012' }]);
  expect(told(short).join()).toMatch(/3 warning.*range of 12, write it A1001 - A1012/);
  expect(told(m12('CLIN: 0001', 'QTY: 1', 'SN: A1001-A1012'))).toEqual([]);
});
