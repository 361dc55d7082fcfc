import { checkDocument } from '../../src/rules/document';
import { expect, test } from 'vitest';
import { withValue } from '../../src/model/document/paths';
import { newDocument } from '../../src/model/document/record';
import { withSourceApart } from '../../src/model/finding';
import { afterPrinting, withoutDatesOf } from '../../src/model/history/printing';
import { stateOf } from '../../src/model/history/state';
import { balancesOf } from '../../src/model/library/balances';
import { deliveriesOf } from '../../src/model/library/deliveries';
import { digestOf } from '../../src/model/library/digest-of';
import {
  openModification,
  withModificationBegun,
  withModificationMade,
  withModifications,
} from '../../src/model/library/modifications';
import { driftKey, openDrift } from '../../src/model/library/order-drift';
import { withFinalFollowed } from '../../src/model/library/ordered-quantities';
import { openQuestions, withAnswer } from '../../src/model/library/questions';
import { DEFAULT_SETTINGS } from '../../src/model/settings';
import { labelSourceOf } from '../../src/model/job';
import { edited } from '../support/documents';

const LINE = {
  clin: '0001',
  noun: 'COUPLER',
  nsn: '5985-01-900-1111',
  partNumber: 'C-1',
  unit: 'EA',
  quantity: '30',
  unitPrice: '1454.96',
  destination: 'W25G1U\nDEPOT',
};
const ORDER = {
  id: 'o',
  shippedBefore: {},
  lastRead: { terms: '{}', answers: {} },
  terms: newDocument({
    contract: 'SPE7M127P2001',
    parties: { payOffice: { code: 'SL4701' } },
    lines: [LINE],
  }),
};
const NOTHING = stateOf([]);
const changed = (values) => ({ ...ORDER, terms: edited(ORDER.terms, values) });

function shipmentOf(values = {}) {
  const [delivery] = deliveriesOf(ORDER.terms, balancesOf(ORDER, []));
  return withFinalFollowed(
    undefined,
    edited(delivery, { shipmentNumber: 'STZ0001', 'lines.0.ordered': '30', ...values }),
    [],
    ORDER,
  );
}

const differences = (shipment, order, others = []) =>
  openDrift(shipment, NOTHING, order, others)?.changes.map(({ what, after }) => `${what}: ${after}`);

test.each([
  [{}, {}, undefined],
  [{ 'lines.0.quantity': '10' }, {}, undefined],
  [
    {},
    { 'lines.0.quantity': '36', 'lines.0.unitPrice': '1400.00' },
    ['Quantity of line 0001: 36', 'Unit price of line 0001: 1400.00', 'Quantity ordered on line 0001: 36'],
  ],
  [{ 'lines.0.ordered': '' }, { 'lines.0.quantity': '36' }, ['Quantity of line 0001: 36']],
  [{}, { 'lines.0.quantity': '24' }, ['Quantity of line 0001: 24', 'Quantity ordered on line 0001: 24']],
  [{ 'lines.0.quantity': '10' }, { 'lines.0.quantity': '36' }, ['Quantity ordered on line 0001: 36']],
  [{}, { 'parties.payOffice.code': 'HQ0337' }, ['Pay office: HQ0337']],
  [
    {},
    { 'lines.0.partNumber': 'C-2', 'lines.0.nsn': '' },
    ['NSN of line 0001: ', 'Part number of line 0001: C-2'],
  ],
  [{}, { 'lines.0.destination': 'W62G2T\nTRACY' }, ['Ship to: W62G2T, TRACY']],
  [{}, { 'lines.0.clin': '0002' }, ['Final shipment: No', 'All of line 0001: Not on the order']],
])('a shipment with %j, of an order changed to %j, differs in %j', (own, changes, expected) => {
  const shipment = shipmentOf(own);
  const order = changed(changes);
  expect(differences(shipment, order)?.sort()).toEqual(expected?.sort());
  const { updated = shipment } = openDrift(shipment, NOTHING, order, []) ?? {};
  expect((differences(updated, order) ?? []).filter((text) => !text.startsWith('All of'))).toEqual([]);
});

test('keeping its own quantity takes the final mark and its comment away', () => {
  expect(shipmentOf()).toMatchObject({ finalShipment: 'Y', comments: 'FINAL INVOICE' });
  const drift = openDrift(shipmentOf(), NOTHING, changed({ 'lines.0.quantity': '36' }), []);
  expect(drift.updated).toMatchObject({ finalShipment: 'Y', lines: [{ quantity: '36' }] });
  expect(drift.withOwnQuantities).toMatchObject({
    finalShipment: '',
    comments: '',
    lines: [{ quantity: '30' }],
  });
});

test('the remainder grows with the order, and a difference that was kept comes back when it changes', () => {
  const first = digestOf(shipmentOf({ 'lines.0.quantity': '10' }));
  const rest = shipmentOf({ shipmentNumber: 'STZ0002', 'lines.0.quantity': '20' });
  expect(differences(rest, changed({ 'lines.0.quantity': '36' }), [first])).toContain(
    'Quantity of line 0001: 26',
  );

  const cheaper = changed({ 'lines.0.unitPrice': '1400.00' });
  const names = openDrift(shipmentOf(), NOTHING, cheaper, []).changes.map(driftKey);
  const kept = stateOf([{ id: 'e', at: 1, kind: 'kept', names }]);
  expect(openDrift(shipmentOf(), kept, cheaper, [])).toBeUndefined();
  expect(openDrift(shipmentOf(), kept, changed({ 'lines.0.unitPrice': '1.00' }), [])).toBeDefined();
});

test('labels give the pack date and the packing list the ship date, once, and taking them back takes the dates', () => {
  const labelled = afterPrinting(shipmentOf(), NOTHING, { 'unit-labels': 'x' }, '2027-01-29');
  expect(labelled.document).toMatchObject({ shipped: '', lines: [{ packDate: '01/27' }] });
  const shipped = afterPrinting(
    labelled.document,
    NOTHING,
    { 'exterior-labels': 'x', 'packing-list': 'y' },
    '2027-02-02',
  );
  expect(shipped.document).toMatchObject({ shipped: '2027-02-02', lines: [{ packDate: '01/27' }] });
  expect(shipped.events.map(({ kind }) => kind)).toEqual(['printed', 'printed', 'shipped']);
  expect(withoutDatesOf([...labelled.events, ...shipped.events], shipped.document, NOTHING)).toEqual(
    shipmentOf(),
  );
});

test('a waiting question finds its line after the lines have moved, and typing the value answers it', () => {
  const question = {
    text: 'Which?',
    options: ['A', 'B'].map((label) => ({ label, values: { 'lines.0.partNumber': label } })),
  };
  const lines = [{ clin: '0009' }, { ...LINE, partNumber: '' }];
  const order = {
    ...ORDER,
    terms: newDocument({ lines }),
    waiting: { questions: [question], clins: ['0001'] },
  };
  expect(openQuestions(order)).toEqual([question]);
  const answered = withAnswer(order, question, 1);
  expect([answered.terms.lines.map(({ partNumber }) => partNumber), openQuestions(answered)]).toEqual([
    ['', 'B'],
    [],
  ]);
  expect(openQuestions(withValue(order, 'terms.lines.1.partNumber', 'OWN'))).toEqual([]);
});

test('modifications take turns by date, and each records what changed under it', () => {
  let order = withModifications(ORDER, [
    { fileId: 'b', number: 'P00002', date: '2027-02-01' },
    { fileId: 'a', number: 'P00001', date: '2027-01-05' },
  ]);
  for (const [path, value] of [
    ['terms.lines.0.quantity', '36'],
    ['terms.lines.0.nsn', ''],
  ])
    order = withModificationMade(withValue(withModificationBegun(order), path, value));
  expect(order.modifications.map(({ number, changes }) => [number, changes])).toEqual([
    ['P00001', [{ what: 'Quantity of line 0001', before: '30', after: '36' }]],
    ['P00002', [{ what: 'NSN of line 0001', before: LINE.nsn, after: '' }]],
  ]);
  expect(openModification(order)).toBeUndefined();
});

test("a Navy order is not sent to VSM, whatever the shop does with DLA's", () => {
  const settings = { ...DEFAULT_SETTINGS, shippingLabelSource: 'vsm' };
  const sourceOf = (contract) => labelSourceOf(newDocument({ contract }), settings);
  expect(['SPE7M127P2001', 'N0010427PAB12'].map(sourceOf)).toEqual(['vsm', 'dockmark']);
});

test.each([
  [
    'It needs a comment (Receiving Report guide, 2.10).',
    'It needs a comment.',
    'Receiving Report guide, 2.10',
  ],
  ['Is it right (DFARS F-301(b)(2))?', 'Is it right?', 'DFARS F-301(b)(2)'],
  ['It is mode 5 (Surface).', 'It is mode 5 (Surface).', undefined],
])('"%s" parts from its source', (message, text, citation) =>
  expect(withSourceApart(message)).toEqual({ text, citation }),
);

test.each([
  ['2026-10-12', /before the contract's date, 11\/02\/2026/],
  ['2027-12-20', /more than six months away/],
])('a ship date of %s is doubted', (shipped, why) => {
  const findings = checkDocument({ ...shipmentOf(), orderDate: '2026-11-02', shipped }, '2026-12-20');
  expect(findings.filter(({ field }) => field === 'shipped')).toMatchObject([
    { severity: 'warning', message: expect.stringMatching(why) },
  ]);
});

test('goods that have left keep their quantity when the order grows, and lose their final mark', () => {
  const left = stateOf([{ id: 'e', documentId: 'd', at: 1, kind: 'shipped' }]);
  const { updated } = openDrift(shipmentOf(), left, changed({ 'lines.0.quantity': '36' }), []);
  expect([updated.lines[0].quantity, updated.finalShipment]).toEqual(['30', '']);
});
