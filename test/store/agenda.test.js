import 'fake-indexeddb/auto';
import { beforeEach, expect, test } from 'vitest';
import { newDocument } from '../../src/model/document/record';
import { agendaOf, totalOf } from '../../src/store/agenda';
import { db } from '../../src/store/database';
import { listDocuments, saveDocument } from '../../src/store/documents/documents';
import { listOutbox, recordExport } from '../../src/store/outbox/outbox';
import { mergedEntry } from '../../src/store/outbox/entry';
import { outcomeFor, realExports, setPaid } from '../../src/store/outbox/payments';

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
    lines: [{ clin: '0001', quantity: '4', unitPrice: '300.25' }],
    ...values,
  });
const agenda = async (...contracts) =>
  agendaOf(await listDocuments(), realExports(await listOutbox()), contracts);
const print = (id) => db.summaries.update(id, { printed: { at: 1, parts: {} } });

async function send({ outcome = 'exported', ...values } = {}, shipments = [shipment()]) {
  const entry = {
    name: '',
    title: '',
    outputId: '857',
    purpose: 'original',
    isTest: false,
    documentIds: ['a'],
  };
  await recordExport({ ...entry, ...values }, { bytes: new Uint8Array(), shipments });
  const [{ id }] = await listOutbox();
  await db.outbox.update(id, { at: await db.outbox.count(), outcome });
  return id;
}

beforeEach(async () => {
  await Promise.all(db.tables.map((table) => table.clear()));
  await saveDocument('a', shipment());
});

test('lines go by due date, and a draft has shipped nothing', async () => {
  const ordered = contract([
    { clin: '0003', quantity: '1' },
    { clin: '0002', quantity: '2', dueDate: '2027-02-01' },
    { clin: '0001', quantity: '10', dueDate: '2026-01-05' },
    { clin: '0004', dueDate: '2026-01-01' },
  ]);
  const rows = async () =>
    (await agenda(ordered)).toShip.map((row) => [row.line.clin, row.remaining, row.draftId]);
  expect(await rows()).toEqual([
    ['0001', '10', 'a'],
    ['0002', '2', undefined],
    ['0003', '1', undefined],
  ]);
  await print('a');
  expect((await rows())[0]).toEqual(['0001', '6', undefined]);
  await saveDocument('a', shipment({ shipmentNumber: 'ABC0001Z' }));
  expect(await rows()).toEqual([]);
});

test.each([
  [['RFQ'], 'SPE7M126P0099', 0],
  [['RFQ', 'Award'], 'SPE7M126P0099', 1],
  [['Basic contract'], 'SPE7M126P0099', 0],
  [[], 'SPE7M1-26-D-0099', 0],
  [[], '', 0],
])('a contract with the files %j and the number "%s" has %i to ship', async (titles, number, count) => {
  const files = titles.map((title) => ({ title }));
  const { toShip } = await agenda(
    contract([{ clin: '0001', quantity: '5' }], { files }, { contract: number }),
  );
  expect(toShip).toHaveLength(count);
});

test.each([
  [[], 'notInWawf'],
  [[{ isTest: true }], 'notInWawf'],
  [[{ isTest: true, outcome: 'rejected' }], 'notInWawf'],
  [[{ purpose: 'draft' }], 'notInWawf'],
  [[{}, { purpose: 'void' }], 'notInWawf'],
  [[{}, { purpose: 'void', outcome: 'failed' }], 'unpaid'],
  [[{}, { purpose: 'void', isTest: true }], 'unpaid'],
  [[{ outputId: 'copy-sheet', outcome: 'accepted' }], 'unpaid'],
  [[{ outputId: '856' }], ''],
  [[{ outcome: 'paid' }], ''],
  [[{ outcome: 'failed' }], 'rejected'],
  [[{ outcome: 'rejected' }, { isTest: true }], 'rejected'],
  [[{ outcome: 'rejected' }, { purpose: 'replace' }], 'unpaid'],
])('a printed shipment with the exports %j is in "%s"', async (exports, list) => {
  await print('a');
  for (const values of exports) await send(values);
  expect(
    Object.entries(await agenda())
      .flatMap(([name, rows]) => rows.map(() => name))
      .join(),
  ).toBe(list);
});

test.each([
  ['', 1],
  ['CARD', 0],
])(
  'a priced copy sheet with no invoice number and the pay system "%s" leaves %i unpaid',
  async (paySystem, count) => {
    await send({ outputId: 'copy-sheet' }, [shipment({ invoiceNumber: '', paySystem })]);
    expect((await agenda()).unpaid).toHaveLength(count);
  },
);

test('the total is of what was sent, by currency', async () => {
  await saveDocument('b', shipment({ currency: 'EUR' }));
  await send({ documentIds: ['a', 'b'] }, [shipment(), shipment({ currency: 'EUR' })]);
  await saveDocument('a', shipment({ lines: [] }));
  expect(
    totalOf((await agenda()).unpaid)
      .split(' and ')
      .sort(),
  ).toEqual(['$1,201.00', 'EUR 1,201.00']);
});

test('the invoices of one file are paid one by one, and a merge keeps each', async () => {
  await saveDocument('b', shipment());
  const entryId = await send({ documentIds: ['a', 'b'] }, [shipment(), shipment()]);
  const undo = await setPaid([{ entryId, documentId: 'a' }], true);
  expect((await agenda()).unpaid.map(({ summary }) => summary.id)).toEqual(['b']);

  const [ours] = await listOutbox();
  const theirs = { ...ours, payments: { a: { isPaid: false, at: 1 }, b: { isPaid: true, at: 2 } } };
  const merged = mergedEntry(ours, theirs, 3);
  expect(['a', 'b'].map((id) => outcomeFor(merged, id))).toEqual(['paid', 'paid']);

  await undo();
  expect((await agenda()).unpaid).toHaveLength(2);
});
