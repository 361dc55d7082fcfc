import 'fake-indexeddb/auto';
import { beforeEach, expect, test } from 'vitest';
import { newDocument } from '../../src/model/document/record';
import { agendaOf, sortedRows, totalOf } from '../../src/store/agenda';
import { listDocuments, saveDocument } from '../../src/store/documents/documents';
import { addEvents, loadEvents, loadState, takeBack } from '../../src/store/history';
import { payInFull, takeBackPayments } from '../../src/store/payments';
import { listOutbox, setOutcome } from '../../src/store/outbox/outbox';
import { enter, wipe } from '../support/store';

const NUMBER = 'SPE7M126P0042';
const contract = (lines, rest = {}, terms = {}) => ({
  id: 'c',
  shippedBefore: {},
  terms: newDocument({ contract: NUMBER, lines, ...terms }),
  ...rest,
});
const shipment = (values) =>
  newDocument({
    contract: NUMBER,
    shipmentNumber: 'ABC0001',
    invoiceNumber: '7',
    lines: [{ clin: '0001', quantity: '4', unitPrice: '300.25', ordered: '10' }],
    ...values,
  });
const agenda = async (...contracts) => agendaOf(await listDocuments(), await loadEvents(), contracts);
const inStage = async (stage, ...contracts) =>
  sortedRows(
    (await agenda(...contracts)).filter(({ stages }) => stages.includes(stage)),
    stage,
  );
const record = (kind, documentId = 'a') => addEvents([{ documentId, kind }]);

async function send({ outcome, ...values } = {}, ids = ['a']) {
  await enter(ids, { outputId: '857', ...values });
  if (outcome) await setOutcome((await listOutbox())[0], outcome);
}

beforeEach(async () => {
  await wipe();
  await saveDocument('a', shipment());
});

test('what no shipment holds is to ship, by due date, until a final shipment closes the order', async () => {
  const lines = [
    { clin: '0003', quantity: '1' },
    { clin: '0002', quantity: '2', dueDate: '2027-02-01' },
    { clin: '0001', quantity: '10', unit: 'EA', unitPrice: '300.25', dueDate: '2026-01-05' },
    { clin: '0004', dueDate: '2026-01-01' },
  ];
  const rows = async () =>
    (await inStage('ship', contract(lines))).map((row) => [row.clins, row.quantity, row.amount?.toFixed(2)]);
  expect(await rows()).toEqual([
    [['0001'], '6 of 10 EA', '1801.50'],
    [['0002'], '2', undefined],
    [['0003'], '1', undefined],
  ]);
  await saveDocument('a', shipment({ shipmentNumber: 'ABC0001Z' }));
  expect(await rows()).toEqual([]);
  lines[2].quantity = '12';
  expect((await rows())[0][1]).toBe('8 of 12 EA');
});

test.each([
  [['RFQ'], 'SPE7M126P0099', 0],
  [['RFQ', 'Award'], 'SPE7M126P0099', 1],
  [['Basic contract'], 'SPE7M126P0099', 0],
  [[], 'SPE7M1-26-D-0099', 0],
  [[], '', 0],
])('a contract with the files %j and the number "%s" has %i to ship', async (titles, number, count) => {
  const files = titles.map((title) => ({ title }));
  const order = contract([{ clin: '0001', quantity: '5' }], { files }, { contract: number });
  expect(await inStage('ship', order)).toHaveLength(count);
});

test.each([
  [[], 'wawf'],
  [[{ isTest: true }], 'wawf'],
  [[{ isTest: true, outcome: 'rejected' }], 'wawf'],
  [[{ purpose: 'draft' }], 'wawf'],
  [[{}, { purpose: 'void' }], 'wawf'],
  [[{}, { purpose: 'void', outcome: 'failed' }], 'unpaid'],
  [[{}, { purpose: 'void', isTest: true }], 'unpaid'],
  [[{ outputId: 'copy-sheet', outcome: 'accepted' }], 'unpaid'],
  [[{ outputId: '856' }], ''],
  [[{ outcome: 'paid' }], ''],
  [[{ outcome: 'failed' }], 'wawf'],
  [[{ outcome: 'rejected' }, { isTest: true }], 'wawf'],
  [[{ outcome: 'rejected' }, { purpose: 'replace' }], 'unpaid'],
  [[{}, { purpose: 'replace', outcome: 'failed' }], 'wawf,unpaid'],
])('a shipment that has shipped, with the exports %j, is in "%s"', async (exports, stages) => {
  expect((await agenda())[0].stages).toEqual(['packing']);
  await record('shipped');
  for (const values of exports) await send(values);
  expect((await agenda())[0].stages.join()).toBe(stages);
});

test('with inspection at source, it stays at the dock while WAWF has it for signing', async () => {
  await saveDocument('a', shipment({ inspectionPoint: 'S' }));
  await send();
  expect((await agenda())[0].stages).toEqual(['packing', 'unpaid']);
  await record('shipped');
  expect((await agenda())[0].stages).toEqual(['unpaid']);
});

test('the rejected come first of what is for WAWF', async () => {
  await saveDocument('b', shipment({ shipmentNumber: 'ABC0002', invoiceNumber: '8' }));
  await saveDocument('a', shipment({ shipped: '2020-01-01' }));
  await record('shipped');
  await send({ outcome: 'rejected' }, ['b']);
  expect((await inStage('wawf')).map(({ id, status }) => [id, status])).toEqual([
    ['b', 'Rejected'],
    ['a', 'Shipped'],
  ]);
});

test.each([
  [{}, 1],
  [{ paySystem: 'CARD' }, 0],
  [{ wawfDocument: 'REPORT' }, 0],
])('a priced copy sheet with no invoice number and %j leaves %i unpaid', async (values, count) => {
  await saveDocument('a', shipment({ invoiceNumber: '', ...values }));
  await send({ outputId: 'copy-sheet' });
  expect(await inStage('unpaid')).toHaveLength(count);
});

test('the total is of what was sent, by currency', async () => {
  await saveDocument('b', shipment({ currency: 'EUR' }));
  await send({}, ['a', 'b']);
  await saveDocument('a', shipment({ lines: [] }));
  expect(
    totalOf(await inStage('unpaid'))
      .split(' and ')
      .sort(),
  ).toEqual(['$1,201.00', 'EUR 1,201.00']);
});

test('the invoices of one file are paid one by one, and a later acceptance undoes no payment', async () => {
  await saveDocument('b', shipment());
  await send({}, ['a', 'b']);
  await payInFull(['a'], '2026-12-18');
  await setOutcome((await listOutbox())[0], 'accepted');
  expect((await inStage('unpaid')).map(({ id }) => id)).toEqual(['b']);
  await takeBackPayments(['a']);
  expect(await inStage('unpaid')).toHaveLength(2);
});

test('it is read-only from its entry until a rejection or Correct, and an event that is taken back stays in the list', async () => {
  const isLocked = async () => (await loadState('a')).isLocked;
  await send();
  expect(await isLocked()).toBe(true);
  const reopened = await record('reopened');
  expect(await isLocked()).toBe(false);
  await takeBack(reopened);
  expect([await isLocked(), (await loadEvents()).length]).toEqual([true, 3]);
  await setOutcome((await listOutbox())[0], 'rejected');
  expect(await isLocked()).toBe(false);
  await send();
  expect(await isLocked()).toBe(true);
});
