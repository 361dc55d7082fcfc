import { expect, test } from 'vitest';
import { newParty, newRow, newDocument } from '../../src/model/document/record';
import { duplicateOf } from '../../src/model/filing/duplicate';
import { nextTransferNumber } from '../../src/model/identifiers/shipment-number';
import { withFinalFollowed, withOrdered } from '../../src/model/library/ordered-quantities';
import { namedAsCopy } from '../../src/model/filing/duplicate';
import { carriedForward } from '../../src/model/requests/carry-forward';
import { readAddressBlock } from '../../src/model/shipping/address-block';
import { digestOf } from '../../src/model/library/digest-of';
import { documentTitle } from '../../src/model/filing/title';
import { checkDd250 } from '../../src/rules/forms';
import { checkHistory } from '../../src/rules/history/shipments';
import { bytesOf, edited, findingsFor, pumps } from '../support/documents';
import { pdfTexts } from '../support/readers';

const PLACE = { street: '12 PIER RD', city: 'BATH', state: 'ME', postal: '04530' };

test.each([
  ['HALYARD\n12 PIER RD\nBATH, ME 04530', { name: 'HALYARD' }],
  [
    '7QK55\r\nHALYARD INC\r\n\r\n12 PIER RD\r\nBATH ME  04530\r\nUS\r\n',
    { code: '7QK55', name: 'HALYARD INC' },
  ],
  ['w99xy2 WEST DEPOT\n12 PIER RD\nBATH me 04530', { code: 'W99XY2', name: 'WEST DEPOT' }],
  ['HALYARD, INC., 12 PIER RD, BATH, ME 04530, USA', { name: 'HALYARD, INC.' }],
  ['HALYARD\n12 PIER RD\nBATH, ME 04530\nCAGE: 12345', { code: '12345', name: 'HALYARD' }],
  ['12 PIER RD\nBATH, ME 04530', {}],
  ['12345 PIER RD\nBATH, ME 04530', { street: '12345 PIER RD' }],
])('the block %j is split', (text, expected) =>
  expect(readAddressBlock(text)).toEqual(newParty({ ...PLACE, ...expected })),
);

test('a well-known code gives its name, and never a street', async () => {
  const shipment = pumps({
    'parties.payOffice': newParty({ code: 'SL4701' }),
    'parties.shipTo': newParty({ code: 'W25G1U' }),
  });
  expect(JSON.stringify(findingsFor('dd250', shipment))).not.toMatch(/name is missing/);
  expect((await pdfTexts(await bytesOf('dd250', shipment)))[0]).toContain('DFAS COLUMBUS');
  expect(JSON.stringify(findingsFor('shipping-labels', shipment))).toMatch(/no street/);
});

test("a packing list does not ask for the offices' names", () => {
  const shipment = pumps({ 'parties.admin': newParty({ code: 'SPE7M1' }) });
  const fields = (copy) => checkDd250(shipment, copy).map(({ field }) => field);
  expect(fields('packing-list')).not.toContain('parties.admin.name');
  expect(fields('report')).toContain('parties.admin.name');
});

const part = (shipmentNumber, quantity, ordered = '') =>
  newDocument({ shipmentNumber, lines: [newRow('lines', { clin: '0001', quantity, ordered })] });
const TEN = { terms: part('', '10'), shippedBefore: {} };
const said = (shipment, ...others) =>
  checkHistory(shipment, others.map(digestOf), TEN)
    .map(({ message }) => message)
    .join();

test('only the shipment that goes over is an overshipment', () => {
  const first = part('HLM0001', '6');
  const second = part('HLM0002', '6');
  expect(said(first, second, part('', '9'))).toBe('');
  expect(said(second, first)).toMatch(/overships line 0001 by 2/);
});

test('a quantity ordered fills a blank on the contract, and disputes another', () => {
  expect(withOrdered(part('', ''), part('', '4', '12')).lines[0].quantity).toBe('12');
  expect(withOrdered(TEN.terms, part('', '4', '12')).lines[0].quantity).toBe('10');
  expect(said(part('HLM0001', '4', '12'))).toMatch(/has 10 ordered on line 0001, not 12/);
});

test('the final shipment follows the quantity, unless the clerk has said no', () => {
  const follow = (before, quantity) =>
    withFinalFollowed(before, edited(before, { 'lines.0.quantity': quantity }), []);
  const open = part('HLM0001', '4', '10');
  expect(follow(open, '10').finalShipment).toBe('Y');
  expect(follow(follow(open, '10'), '9').finalShipment).toBe('');
  expect(follow({ ...open, finalShipment: 'N' }, '10').finalShipment).toBe('N');
  expect(follow({ ...open, finalShipment: 'Y' }, '5').finalShipment).toBe('Y');
  expect(follow(part('HLM0001', '4'), '10').finalShipment).toBe('');
});

test("a property transfer never takes a delivery's number", () => {
  expect(nextTransferNumber([], ['HLM0004'], '')).toBe('HLMT001');
  expect(nextTransferNumber(['HLM0001', 'HLMT001'], ['HLMT002'], 'HLM')).toBe('HLMT003');
  expect(nextTransferNumber([], [], '')).toBeUndefined();
});

test('a first progress payment is number 001', () =>
  expect(carriedForward(newDocument({ form: 'SF1443', contract: 'N0002426C0117' }), []).requestNumber).toBe(
    '001',
  ));

test('every copy has a name of its own', () => {
  const name = (original, shipmentNumber, ...taken) =>
    documentTitle(namedAsCopy({ ...duplicateOf(original), shipmentNumber }, original, taken));
  expect(name(pumps(), 'HLM0005')).toBe('WO-7731-HLM0005');
  expect(name(pumps({ reference: 'WO-7731-HLM0004' }), 'HLM0005')).toBe('WO-7731-HLM0005');
  expect(name(pumps({ reference: '' }), 'HLM0005')).toBe('SPE8E926F0021-HLM0005');
  expect(name(pumps(), '', 'wo-7731-2')).toBe('WO-7731-3');
  const release = newDocument({ form: 'DD1348', requisition: 'N99AB162717D34' });
  expect([documentTitle(release), name(release, '')]).toEqual(['N99AB162717D34', 'N99AB162717D34-2']);
});
