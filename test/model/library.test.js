import { expect, test } from 'vitest';
import { newRow, newDocument } from '../../src/model/document/record';
import { duplicateOf } from '../../src/model/filing/duplicate';
import { nextShipmentNumber } from '../../src/model/identifiers/shipment-number';
import { balancesOf } from '../../src/model/library/balances';
import { learnedTerms } from '../../src/model/library/contracts';
import { deliveriesOf, withBasicPackaging } from '../../src/model/library/deliveries';
import { partsIn, withPart } from '../../src/model/library/parts';
import { digestOf } from '../../src/model/library/digest-of';
import { checkHistory } from '../../src/rules/history/shipments';
import { edited, pumps, TODAY } from '../support/documents';

test.each([
  [[], 'HLM0001'],
  [['HLM0009', 'HLM0002'], 'HLM0010'],
  [['HLM0999'], 'HLM1000'],
  [['HLM9999'], 'HLMA000'],
  [['HLMA000', 'HLM9999'], 'HLMA001'],
  [['HLMA999'], 'HLMB000'],
  [['HLMH999'], 'HLMJ000'],
  [['HLMN999'], 'HLMP000'],
  [['HLMZ999'], undefined],
  [['HLM0004Z'], 'HLM0005'],
  [['OLD0003'], 'OLD0004'],
  [['ZZZ0007', 'HLM0001'], 'HLM0002'],
  [['7'], 'HLM0001'],
])('after %j comes %s', (used, next) => expect(nextShipmentNumber(used, 'HLM')).toBe(next));

const CONTRACT = {
  terms: edited(learnedTerms(newDocument(), pumps()), { 'lines.0.quantity': '10', 'lines.1.quantity': '25' }),
  shippedBefore: { '0001AB': '2' },
};
const messages = (shipment, ...others) =>
  checkHistory(shipment, others.map(digestOf), CONTRACT).map(({ message }) => message);
const next = (quantity, changes = {}) =>
  pumps({
    reference: 'B',
    shipmentNumber: 'HLM0005',
    invoiceNumber: '',
    lines: [{ ...pumps().lines[0], quantity }],
    ...changes,
  });

test('a shipment from a contract holds what remains', () => {
  const [shipment] = deliveriesOf(CONTRACT.terms, balancesOf(CONTRACT, [digestOf(pumps())]), TODAY);
  expect(shipment.lines).toMatchObject([{ clin: '0001AB', quantity: '5', unitPrice: '7200.50', items: [] }]);
  expect(shipment).toMatchObject({
    order: 'SPE8E926F0021',
    acceptancePoint: 'D',
    shipmentNumber: '',
    parties: pumps().parties,
  });
});

test('an overshipment is warned of, and the last shipment is told to take its Z', () => {
  expect(messages(next('4'), pumps())).toEqual([]);
  expect(messages(next('5'), pumps())).toEqual([expect.stringMatching(/completes the order/)]);
  expect(messages(next('6', { finalShipment: 'Y' }), pumps())).toEqual([
    'This overships line 0001AB by 1: 10 were ordered, and this makes 11.',
  ]);
  expect(messages(edited(next('6'), { 'lines.0.advice': 'E' }), pumps())).toEqual([]);
});

test('a repeated number, and one after the final, are flagged', () => {
  expect(messages(next('1', { shipmentNumber: 'HLM0004' }), pumps({ finalShipment: 'Y' }))).toEqual([
    expect.stringMatching(/HLM0004 is already on WO-7731/),
  ]);
  expect(messages(next('1'), pumps({ finalShipment: 'Y' }))).toEqual([
    expect.stringMatching(/comes after HLM0004Z/),
  ]);
  expect(messages(next('1', { shipmentNumber: 'HLM0003' }), pumps({ finalShipment: 'Y' }))).toEqual([]);
});

test('a part fills blanks, and replaces only what the part before it filled', () => {
  const parts = partsIn(pumps().lines);
  const pump = withPart(
    newRow('lines', { partNumber: 'PMP-40', unitPrice: '1.00' }),
    'partNumber',
    '',
    parts,
  );
  expect(pump).toMatchObject({ nsn: '4320-01-900-7712', noun: 'PUMP, ROTARY', unitPrice: '1.00' });
  expect(withPart({ ...pump, partNumber: 'GSK-9' }, 'partNumber', 'PMP-40', parts)).toMatchObject({
    noun: 'GASKET',
    unitPrice: '1.00',
    preservation: 'M33',
  });
});

test('a duplicate repeats nothing that must be unique', () => {
  expect(duplicateOf(pumps())).toMatchObject({
    shipmentNumber: '',
    tcn: '',
    invoiceNumber: '',
    lines: [{ noun: 'PUMP, ROTARY', items: [] }, {}],
  });
});

test('allowed variance is no overshipment, and an allowed shortfall fills the line', () => {
  const contract = {
    ...CONTRACT,
    terms: edited(CONTRACT.terms, { 'lines.0.varianceOver': '10', 'lines.0.varianceUnder': '20' }),
  };
  const about = (quantity) =>
    checkHistory(next(quantity), [digestOf(pumps())], contract)
      .map(({ message }) => message)
      .join();
  expect(about('6')).not.toMatch(/overships/);
  expect(about('7')).toMatch(/overships line 0001AB by 2: 10 were ordered with 10% over allowed/);
  expect(about('3')).toMatch(/completes the order/);
});

test("an order takes the packaging that it lacks from its basic contract's line for the same NSN", () => {
  const order = pumps({ 'lines.1.preservation': '', 'lines.1.unitPack': '5' });
  const basic = pumps({ lines: [{ ...pumps().lines[1], clin: '0147', unitPack: '1' }] });
  expect(withBasicPackaging(order, basic).lines[1]).toMatchObject({ preservation: 'M33', unitPack: '5' });
});
