import 'fake-indexeddb/auto';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { withValue } from '../../src/model/document/paths';
import { newDocument, newParty } from '../../src/model/document/record';
import { contractKey } from '../../src/model/library/contracts';
import { newPart } from '../../src/model/library/parts';
import { agendaOf } from '../../src/store/agenda';
import { keepContractFile } from '../../src/store/attachments';
import { acceptedRows, upgradedRows } from '../../src/store/backup/contents';
import { planRestore } from '../../src/store/backup/plan';
import { mergeBackup, numbersTakenTwice, replaceWithBackup } from '../../src/store/backup/restore';
import { db } from '../../src/store/database';
import {
  addDocument,
  listDocuments,
  loadDocument,
  saveDocument,
  setTrashed,
} from '../../src/store/documents/documents';
import { addEvents, loadEvents, loadState } from '../../src/store/history';
import { payInFull, takeBackPayments } from '../../src/store/payments';
import {
  contractFor,
  listAllContracts,
  newContract,
  saveContract,
  setContractsTrashed,
  updateContract,
} from '../../src/store/library/contracts';
import { openDeliveries, storedDrift } from '../../src/store/library/deliveries';
import { forgetAddress, learnAddresses, listAddresses, savePart } from '../../src/store/library/entries';
import { listOutbox, setOutcome } from '../../src/store/outbox/outbox';
import { Computer, dump, enter } from '../support/store';

import { noteErasures } from '../../src/store/history';
import { eraseDocuments } from '../../src/store/documents/documents';

const terms = (number = 1) =>
  newDocument({
    contract: `SPE7M126P000${number}`,
    parties: { payOffice: { code: 'SL4701' } },
    lines: [{ clin: '0001', noun: 'COUPLER', unit: 'EA', quantity: '50', unitPrice: '1454.96' }],
  });
const KEY = contractKey(terms());
const AWARD = { id: 'award-1', name: 'award.pdf', title: 'Award', isPdf: true };
const rows = async () => agendaOf(await listDocuments(), await loadEvents(), await listAllContracts());

async function addOrder(number = 1) {
  await keepContractFile(AWARD, Uint8Array.of(1));
  return saveContract({ ...newContract(terms(number)), files: [AWARD] });
}

async function startShipment(shipmentNumber, quantity = '50', key = KEY) {
  const [delivery] = await openDeliveries(await contractFor(key));
  return delivery && addDocument({ ...withValue(delivery, 'lines.0.quantity', quantity), shipmentNumber });
}

async function pass(from, to, ids, choices) {
  const backup = await from.backup(ids);
  await to.use(() => mergeBackup(backup, choices));
}

async function officeAndDock() {
  const office = new Computer();
  const dock = new Computer();
  const id = await office.use(async () => {
    await addOrder();
    await learnAddresses([newParty({ code: 'W25G1U', name: 'OLD DEPOT' })]);
    return startShipment('KLN0001');
  });
  return { office, dock, id };
}

test('a hand-off carries the order, the award and the history, and what the dock enters comes back unpaid', async () => {
  const { office, dock, id } = await officeAndDock();
  await office.use(() => addEvents([{ documentId: id, kind: 'printed', parts: { 'unit-labels': 'x' } }]));
  await pass(office, dock, [id]);
  await dock.use(async () => {
    expect([(await contractFor(KEY)).files, await db.attachments.count()]).toEqual([[AWARD], 1]);
    expect((await loadState(id)).printed).toEqual({ 'unit-labels': 'x' });
    await enter([id]);
  });
  await pass(dock, office, [id]);
  const [{ stages, amount }, ...others] = await rows();
  expect([stages, amount.toFixed(2), others]).toEqual([['unpaid'], '72748.00', []]);
});

test("the office's corrections to an order and an address reach the dock, whose shipment says how it differs", async () => {
  const { office, dock, id } = await officeAndDock();
  await pass(office, dock);
  await office.use(async () => {
    await updateContract((await contractFor(KEY)).id, (order) =>
      withValue(
        withValue(order, 'terms.lines.0.unitPrice', '1400.00'),
        'terms.parties.payOffice.code',
        'HQ0337',
      ),
    );
    await learnAddresses([newParty({ code: 'W25G1U', name: 'NEW DEPOT' })]);
  });
  const backup = await office.backup();
  await dock.use(async () => {
    expect((await planRestore(backup)).pairs.map(({ kind, standing }) => `${kind.name} ${standing}`)).toEqual(
      ['documents same', 'contracts newer', 'addresses newer'],
    );
    await mergeBackup(backup);
    expect(await listAddresses()).toMatchObject([{ name: 'NEW DEPOT' }]);
    expect((await storedDrift(id)).changes.map(({ after }) => after)).toEqual(['1400.00', 'HQ0337']);
    expect(JSON.stringify(await db.versions.toArray())).toMatch(/(?=.*1454\.96)(?=.*OLD DEPOT)/);
  });
});

test('a payment outlasts a later acceptance, and Replace forgets nothing that went to WAWF', async () => {
  const { office, dock, id } = await officeAndDock();
  const early = await office.backup();
  await enter([id]);
  await pass(office, dock);
  await office.use(() => payInFull([id], '2026-12-18'));
  await dock.use(async () => setOutcome((await listOutbox())[0], 'accepted'));
  await pass(dock, office);
  expect(await rows()).toMatchObject([{ status: 'Paid', stages: [] }]);
  expect(await planRestore(early)).toMatchObject({ exports: { ours: 1 }, events: { ours: 3 } });
  await replaceWithBackup(early);
  expect([await rows(), await listOutbox()]).toMatchObject([[{ status: 'Paid' }], [{ outcome: 'paid' }]]);
});

test('a number that both took is named before the merge, and marked after it', async () => {
  const office = new Computer();
  const dock = new Computer();
  for (const computer of [office, dock])
    await computer.use(() => addOrder().then(() => startShipment('KLN0002', '5')));
  const backup = await dock.backup();
  await office.use(async () => {
    expect(await numbersTakenTwice(await planRestore(backup))).toMatchObject([
      { what: 'Shipment', number: 'KLN0002' },
    ]);
    await mergeBackup(backup);
    expect((await rows()).map(({ quantity, trouble }) => [quantity, trouble])).toEqual([
      ['40 of 50 EA', ''],
      ['5 EA', 'Its number is used twice'],
      ['5 EA', 'Its number is used twice'],
    ]);
  });
});

test('a deletion travels, unless the other computer has since done something with the shipment', async () => {
  for (const isEntered of [false, true]) {
    const { office, dock, id } = await officeAndDock();
    await pass(office, dock);
    if (isEntered) await enter([id]);
    await office.use(() => setTrashed([id], true));
    await pass(dock, office);
    await pass(office, dock);
    for (const computer of [office, dock])
      expect(!!(await computer.use(() => loadDocument(id))).summary.trashedAt).toBe(!isEntered);
  }
});

const among = (list, pick) => list.toSorted((a, b) => a.order - b.order)[pick % list.length];

/** Each takes a number to choose by, and a value that was never typed before. It returns something if it typed that. */
const ACTS = {
  order: async (pick) =>
    void ((await contractFor(contractKey(terms(pick % 2)))) ?? (await addOrder(pick % 2))),
  async editOrder(pick, value) {
    const order = await contractFor(contractKey(terms(pick % 2)));
    return (
      order &&
      (await updateContract(order.id, (old) => withValue(old, 'terms.lines.0.noun', value))) &&
      `order ${pick % 2}`
    );
  },
  async removeOrder(pick) {
    const order = await contractFor(contractKey(terms(pick % 2)));
    await setContractsTrashed(order ? [order.id] : [], true);
  },
  async start(pick, value) {
    const key = contractKey(terms(pick % 2));
    if (await contractFor(key)) await startShipment(value, '1', key);
  },
  async edit(pick, value, id) {
    if (id) await saveDocument(id, { ...(await loadDocument(id)).document, comments: value });
    return id;
  },
  ship: async (pick, value, id) => void (id && (await addEvents([{ documentId: id, kind: 'shipped' }]))),
  enter: async (pick, value, id) => void (id && (await enter([id]))),
  pay: async (pick, value, id) =>
    void (id && (await (pick % 3 ? payInFull([id], '2026-12-18') : takeBackPayments([id])))),
  trash: async (pick, value, id) => void (id && (await setTrashed([id], pick % 3 > 0))),
  address: (pick, value) =>
    learnAddresses([newParty({ code: `W0000${pick % 2}`, name: value })]).then(() => `address ${pick % 2}`),
  forget: async (pick) => void (await forgetAddress(`W0000${pick % 2}`)),
  part: (pick, value) => savePart(newPart({ partNumber: 'P1', noun: value })).then(() => 'part'),
};

/** What two computers must agree on. A revision is each one's own count. */
async function records() {
  const tables = await dump();
  const names = [
    'summaries3',
    'bodies3',
    'contracts3',
    'addresses3',
    'parts3',
    'events',
    'outbox3',
    'sent3',
    'attachments3',
  ];
  const sorted = (key, value) =>
    key === 'revision'
      ? undefined
      : value?.constructor === Object
        ? Object.fromEntries(Object.entries(value).sort())
        : value;
  return JSON.parse(
    JSON.stringify(
      names.map((name) => tables[name]),
      sorted,
    ),
  );
}

/** How often each typed value stands in the records as they are now. */
async function presentValues() {
  const text = JSON.stringify(
    await Promise.all([db.bodies, db.contracts, db.addresses, db.parts].map((table) => table.toArray())),
  );
  const counts = new Map();
  for (const [value] of text.matchAll(/V\d{3}/g)) counts.set(value, (counts.get(value) ?? 0) + 1);
  return counts;
}

test('after any work and a last exchange each way, both hold the same, nothing is lost, and merging again changes nothing', async () => {
  const steps = fc.array(
    fc.tuple(
      fc.nat(1),
      fc.constantFrom(...Object.keys(ACTS), 'start', 'edit', 'editOrder', 'pass', 'pass', 'pass', 'hand'),
      fc.nat(11),
    ),
    { minLength: 10, maxLength: 45 },
  );
  await fc.assert(
    fc.asyncProperty(steps, async (work) => {
      const computers = [new Computer(), new Computer()];
      for (const computer of computers) await computer.use(() => addOrder(0));
      /** The values that were typed, but for those that someone who saw them has typed over. */
      const typed = new Set();
      const eventIds = new Set();
      for (const [turn, [who, act, pick]] of work.entries()) {
        const own = computers[who];
        const other = computers[1 - who];
        const numbered = (await own.use(listDocuments)).map(({ id, number }) => ({
          id,
          order: Number(number.slice(1)),
        }));
        const id = among(numbered, pick)?.id;
        if (act === 'pass' || act === 'hand') {
          const backup = await own.backup(act === 'hand' ? [id ?? ''] : undefined);
          const { pairs } = await other.use(() => planRestore(backup));
          await mergeBackup(backup, {
            choices: new Map(pairs.map(({ name }) => [name, pick % 2 ? 'ours' : 'theirs'])),
          });
          continue;
        }
        const value = `V${100 + turn}`;
        const before = await presentValues();
        if (await ACTS[act](pick, value, id)) typed.add(value);
        const after = await presentValues();
        for (const [old, count] of before) if ((after.get(old) ?? 0) < count) typed.delete(old);
        for (const event of await loadEvents()) eventIds.add(event.id);
      }

      const [office, dock] = computers;
      await pass(office, dock);
      await pass(dock, office);
      expect(await office.use(records)).toEqual(await dock.use(records));
      for (const [own, other] of [computers, computers.toReversed()]) {
        const backup = await other.backup();
        const settled = await own.use(dump);
        expect(new Set(settled.events.map((event) => event.id))).toEqual(eventIds);
        const held = JSON.stringify({ ...settled, sent3: [] });
        expect([...typed.keys()].filter((value) => !held.includes(value))).toEqual([]);
        await mergeBackup(backup);
        expect(await dump()).toEqual(settled);
      }
    }),
    { seed: 1123, numRuns: 40 },
  );
});

const statuses = async () => (await rows()).map(({ status, trouble }) => `${status} ${trouble}`.trim());

test('Replace with an older backup keeps a shipment that went into WAWF since, and its order', async () => {
  const office = new Computer();
  const empty = await office.backup();
  await addOrder();
  await enter([await startShipment('KLN0001')]);
  await replaceWithBackup(empty);
  expect((await rows()).map(({ stages, amount }) => [stages, amount.toFixed(2)])).toEqual([
    [['unpaid'], '72748.00'],
  ]);
  expect([await db.contracts.count(), await db.attachments.count()]).toEqual([1, 1]);
});

test('a shipment that both entered is named, and the refused repeat does not hide the first', async () => {
  const { office, dock, id } = await officeAndDock();
  await pass(office, dock);
  await office.use(() => enter([id]));
  await new Promise((resolve) => setTimeout(resolve, 2));
  await dock.use(() => enter([id]));
  await pass(dock, office);
  expect(await statuses()).toEqual([expect.stringMatching(/It went into WAWF twice/)]);
  await dock.use(async () => setOutcome((await listOutbox())[0], 'rejected'));
  await pass(dock, office);
  expect(await rows()).toMatchObject([{ stages: ['unpaid'], trouble: '' }]);
});

test('a change made with no word that WAWF has the shipment is a conflict, and the entered one is proposed', async () => {
  const { office, dock, id } = await officeAndDock();
  await pass(office, dock);
  await enter([id]);
  await office.use(async () =>
    saveDocument(id, withValue((await loadDocument(id)).document, 'lines.0.quantity', '30')),
  );
  const backup = await office.backup();
  expect((await dock.use(() => planRestore(backup))).pairs[0]).toMatchObject({
    standing: 'conflict',
    likely: 'ours',
  });
});

test('a hand-back carries the trash, and what was deleted for good does not come back to life', async () => {
  const { office, dock, id } = await officeAndDock();
  await pass(office, dock);
  await setTrashed([id], true);
  const second = await startShipment('KLN0002');
  await pass(dock, office, [second]);
  expect((await listDocuments()).filter(({ trashedAt }) => !trashedAt).map(({ number }) => number)).toEqual([
    'KLN0002',
  ]);

  await eraseDocuments([second]);
  await noteErasures([second]);
  const fromOffice = await office.backup();
  const fromDock = await dock.backup();
  for (const [computer, backup] of [
    [office, fromDock],
    [dock, fromOffice],
  ]) {
    await computer.use(() => mergeBackup(backup));
    expect((await listDocuments()).filter(({ trashedAt }) => !trashedAt)).toEqual([]);
  }
});

test('an order that one computer removed stays, if the other has since shipped on it', async () => {
  const { office, dock } = await officeAndDock();
  await pass(office, dock);
  await enter([(await listDocuments())[0].id]);
  await office.use(async () => setContractsTrashed([(await contractFor(KEY)).id], true));
  await pass(office, dock);
  expect(await contractFor(KEY)).toBeDefined();
});

test('an order that lost a line here is in conflict with a copy of unknown descent that has it', async () => {
  const office = new Computer();
  const dock = new Computer();
  const two = { ...terms(), lines: [...terms().lines, { ...terms().lines[0], clin: '0002' }] };
  await office.use(() => saveContract(newContract(two)));
  await dock.use(async () => db.contracts.update(await saveContract(newContract(terms())), { updatedAt: 0 }));
  const backup = await office.backup();
  expect((await dock.use(() => planRestore(backup))).pairs).toMatchObject([{ standing: 'conflict' }]);
});

test.each([
  [{ outcome: 'rejected' }, { outcome: 'accepted' }, 'Accepted'],
  [{ outcome: 'failed', markedAt: 20 }, { outcome: 'exported', markedAt: 30 }, 'Exported'],
  [{ payments: { a: { isPaid: true, at: 20 } } }, { payments: { a: { isPaid: false, at: 30 } } }, 'Exported'],
])("an earlier release's backup that says %j does not undo %j", async (earlier, later, status) => {
  const documents = [{ id: 'a', revision: 1, status: 'ready', updatedAt: 5, shipment: terms() }];
  const entry = { id: 'e', at: 10, outputId: '857', purpose: 'original', documentIds: ['a'] };
  await new Computer().use(async () => {
    for (const said of [later, earlier])
      await mergeBackup({
        createdAt: 1,
        isWhole: true,
        rows: acceptedRows(upgradedRows({ documents, outbox: [{ ...entry, ...said }] })),
      });
    expect(await statuses()).toEqual([status]);
  });
});
