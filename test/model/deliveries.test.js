// One CLIN that goes to several places on several dates.
import { expect, test } from 'vitest';
import { newDocument, newParty, newRow } from '../../src/model/document/record';
import { stateOf } from '../../src/model/history/state';
import { balancesOf } from '../../src/model/library/balances';
import { deliveriesOf } from '../../src/model/library/deliveries';
import { digestOf } from '../../src/model/library/digest-of';
import { dueLinesOf, withoutLaterDeliveries } from '../../src/model/library/due-lines';
import { openDrift } from '../../src/model/library/order-drift';
import { orderedTotal, withLine } from '../../src/model/library/ordered-lines';
import { completesOrder } from '../../src/model/library/ordered-quantities';
import { checkHistory } from '../../src/rules/history/shipments';

const line = (delivery, quantity, destination, dueDate, rest) =>
  newRow('lines', {
    clin: '0001',
    noun: 'PUMP',
    requisition: 'N9922270010001',
    delivery,
    quantity,
    destination,
    dueDate,
    ...rest,
  });
const LINES = [
  line('1', '2', 'FB9901', '2027-02-01'),
  line('2', '3', 'N99222', '2027-03-01'),
  line('3', '4', 'N99222', '2027-04-01'),
  line('', '5', 'FB9901', '2028-01-01', { clin: '1001', notGoods: 'OPTION' }),
];
const orderOf = (lines) => ({
  id: '',
  terms: newDocument({ contract: 'N9922227P0001', lines }),
  shippedBefore: {},
});
const ORDER = orderOf(LINES);
const SHIPMENTS = deliveriesOf(ORDER.terms, balancesOf(ORDER, []));
const remaining = (...shipments) =>
  balancesOf(ORDER, shipments.map(digestOf)).map((one) => one.remaining.toNumber());

function typed(code, quantity, clin = '0001') {
  const shipment = newDocument({ contract: 'N9922227P0001', lines: [newRow('lines', { clin, quantity })] });
  return { ...shipment, parties: { ...shipment.parties, shipTo: newParty({ code }) } };
}

test('each delivery is a shipment of its own, with no TCN that another would share', () =>
  expect(
    SHIPMENTS.map(({ parties, lines, tcn }) => [
      parties.shipTo.code,
      lines.map(({ quantity }) => quantity),
      tcn,
    ]),
  ).toEqual([
    ['FB9901', ['2'], ''],
    ['N99222', ['3'], ''],
    ['N99222', ['4'], ''],
  ]));

test('a delivery that goes out of turn leaves the others due', () => {
  expect(remaining(SHIPMENTS[2])).toEqual([2, 3, 0, 0]);
  expect(dueLinesOf(ORDER, [digestOf(SHIPMENTS[2])]).map(({ due }) => due)).toEqual([
    '2027-02-01',
    '2027-03-01',
  ]);
});

test('a shipment that names no delivery counts toward those to its place', () => {
  expect(remaining(typed('N99222', '5'))).toEqual([2, 0, 2, 0]);
  expect(remaining(typed('N99222', '3'), SHIPMENTS[1])).toEqual([2, 0, 1, 0]);
  expect(checkHistory(typed('FB9901', '3'), [], ORDER)[0].message).toMatch(/overships line 0001 \(1\) by 1/);
});

test('only the last delivery completes the order, whose option stays behind', () => {
  expect(completesOrder(SHIPMENTS[0], [], ORDER)).toBe(false);
  expect(
    completesOrder(
      SHIPMENTS[2],
      SHIPMENTS.slice(0, 2).map((one, i) => ({ ...digestOf(one), number: `HLM000${i + 1}` })),
      ORDER,
    ),
  ).toBe(true);
  expect(checkHistory(typed('FB9901', '5', '1001'), [], ORDER)[0].message).toMatch(
    /option that the order has as not exercised/,
  );
});

test('a shipment follows its own delivery when the order changes', () => {
  const driftOf = (order) => openDrift(SHIPMENTS[1], stateOf([]), order, []);
  expect(driftOf(ORDER)).toBeUndefined();
  expect(
    driftOf(orderOf(LINES.with(1, { ...LINES[1], destination: 'N99333' }))).updated.parties.shipTo.code,
  ).toBe('N99333');
});

test("a change to the item reaches the CLIN's other deliveries, and a change of date does not", () => {
  const lines = withLine(LINES, 0, { ...LINES[0], unitPrice: '9.00', dueDate: '2027-01-01' });
  expect(lines.map(({ unitPrice }) => unitPrice)).toEqual(['9.00', '9.00', '9.00', '']);
  expect(lines[1].dueDate).toBe('2027-03-01');
  expect(orderedTotal({ lines: lines.with(3, { ...lines[3], unitPrice: '1.00' }) }).toFixed()).toBe('81');
});

test('shipping the whole order leaves its later deliveries to wait', () =>
  expect(
    withoutLaterDeliveries(balancesOf(ORDER, [digestOf(SHIPMENTS[0])]))
      .filter(({ isFilled }) => !isFilled)
      .map(({ line }) => line.delivery),
  ).toEqual(['2']));
