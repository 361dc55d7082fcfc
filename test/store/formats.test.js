// Each fixture is what a released version stored. None is ever changed.
import 'fake-indexeddb/auto';
import { readFileSync } from 'node:fs';
import { beforeEach, expect, test } from 'vitest';
import { attachedFiles, contractFileBytes } from '../../src/store/attachments';
import { readBackup } from '../../src/store/backup/file';
import { mergeBackup, replaceWithBackup } from '../../src/store/backup/restore';
import { db } from '../../src/store/database';
import { listDocuments, loadDocument } from '../../src/store/documents/documents';
import { usedOutside } from '../../src/store/documents/identifiers';
import { versionsOf } from '../../src/store/versions';
import { listContracts } from '../../src/store/library/contracts';
import { listAddresses, listParts } from '../../src/store/library/entries';
import { listOutbox, loadSent } from '../../src/store/outbox/outbox';
import { loadMappings, loadSettings } from '../../src/store/preferences';
import { takeInOldRows } from '../../src/store/formats/old-tabs';
import { loadEvents, loadState } from '../../src/store/history';
import { dump, openAsRelease } from '../support/store';
import { loadRow } from '../../src/store/payments';
import { pumps } from '../support/documents';
import { progress } from '../support/requests';

const stored = (name) => readFileSync(new URL(`../fixtures/formats/${name}`, import.meta.url));
const textOf = (bytes) => new TextDecoder().decode(bytes);

const withBytes = (key, value) => (key === 'bytes' ? new Uint8Array(Buffer.from(value, 'base64')) : value);
const tablesOf = (version) => Object.entries(JSON.parse(stored(`database-${version}.json`), withBytes));

async function plantDatabase(version) {
  const old = openAsRelease(version, tablesOf(version));
  for (const [name, { rows }] of tablesOf(version)) await old.table(name).bulkAdd(rows);
  old.close();
}

const restoreBackup = async (version) =>
  replaceWithBackup(await readBackup(new Blob([stored(`backup-${version}.dockmark`)])));

beforeEach(() => db.delete({ disableAutoOpen: false }));

test.each([
  ['database', 1, plantDatabase],
  ['backup', 1, restoreBackup],
  ['database', 2, plantDatabase],
  ['backup', 2, restoreBackup],
  ['database', 3, plantDatabase],
  ['backup', 3, restoreBackup],
])('a %s of version %i opens whole', async (_, version, open) => {
  await open(version);
  expect(
    (await listDocuments()).map(({ reference, total, trashedAt }) => [reference, total, !!trashedAt]).sort(),
  ).toEqual([
    ['PP-27', '32,142.00', true],
    ['WO-7731', '21,660.13', false],
  ]);
  const { document: shipment } = await loadDocument('pumps');
  expect({ ...shipment, attachments: [], packs: [] }).toEqual(pumps({ 'lines.0.preservation': 'M52' }));
  expect(shipment.packs).toMatchObject([
    { weight: '90', contents: [{ clin: '0001AB' }, { quantity: '25' }] },
  ]);
  expect((await loadDocument('request')).document).toEqual(progress({ reference: 'PP-27' }));
  expect(textOf((await attachedFiles(shipment.attachments))[0].bytes)).toBe('CERTIFICATE');
  expect((await usedOutside()).get('D7QK55PMP-40B2002')).toBe('WO-7731');

  expect(await listAddresses()).toMatchObject([{ code: 'N99AB1', city: 'NORFOLK' }]);
  expect(await listParts()).toMatchObject([{ partNumber: 'GSK-9' }, { partNumber: 'PMP-40' }]);
  expect(await listContracts()).toMatchObject([
    { terms: { order: 'SPE8E926F0021' }, shippedBefore: { '0002': '4' } },
  ]);

  const entry = (await listOutbox()).find(({ note }) => note);
  const sent = await loadSent(entry.id);
  expect([entry.outcome, entry.note, textOf(sent.bytes), sent.shipments]).toEqual([
    'rejected',
    'Wrong pay office',
    'ISA*00',
    [shipment],
  ]);
  expect(await loadSettings()).toMatchObject({ dpi: 300, wawfUserId: 'dockclerk1' });
  expect(await loadMappings()).toEqual({ 'ITEM|COUNT': ['PN', 'QTY'] });
  expect(await db.counters.get('interchange')).toMatchObject({ last: 41 });
});

test.each([
  ['database', plantDatabase],
  ['backup', restoreBackup],
])('a %s of version 2 keeps what that version added', async (_, open) => {
  await open(2);
  expect(await versionsOf('pumps')).toMatchObject([
    { reason: 'An import replaced it.', shipment: expect.stringContaining('"weight":"95"') },
  ]);
  expect(await loadState('pumps')).toMatchObject({
    printed: { 'unit-labels': 'abc' },
    entered: { sent: { invoiceNumber: '7731', total: '21,660.13' } },
    paid: { kind: 'paid' },
    isLocked: true,
  });
  const [{ files, lastRead }] = await listContracts();
  expect([textOf(await contractFileBytes(files[0])), lastRead.answers]).toEqual(['AWARD', { part: 1 }]);
  expect((await listOutbox()).find(({ syntax }) => syntax)).toMatchObject({
    outcome: 'paid',
    syntax: { refused: [] },
  });
  expect(await loadSettings()).toMatchObject({
    wawfRoute: 'edi',
    printers: { 'unit-labels': { stock: '3x2' } },
  });
});

test.each([
  ['database', plantDatabase],
  ['backup', restoreBackup],
])('a %s of version 3 keeps what that version added', async (_, open) => {
  await open(3);
  expect((await loadEvents(['pumps'])).map(({ kind }) => kind).sort()).toEqual([
    'entered',
    'entered',
    'kept',
    'paid',
    'payment',
    'printed',
    'rejected',
    'reopened',
    'shipped',
    'undone',
    'writtenOff',
  ]);
  const { paid, discount, interest, writtenOff, open: owed } = (await loadRow('pumps')).invoice;
  expect([paid, discount, interest, writtenOff, owed].join(' ')).toBe('21600 10 1.25 50.13 0');
  expect(await loadState('pumps')).toMatchObject({ paid: {}, isLocked: true });
  expect(await listContracts()).toMatchObject([
    {
      waiting: { questions: [{ text: 'Fast pay?' }] },
      modifications: [{ number: 'P00001', date: '2027-01-05', changes: [{ before: '25', after: '30' }] }],
    },
  ]);
  expect(await db.addresses.get('W99OLD')).toMatchObject({ trashedAt: expect.any(Number) });
  expect(await versionsOf('addresses N99AB1')).toMatchObject([
    { shipment: expect.stringContaining('PORTSMOUTH') },
  ]);
  expect(await loadSettings()).toMatchObject({
    usesBrowserPrint: true,
    zebras: { '4x6 300': { uid: 'Z1' } },
  });
});

test.each([1, 2])('an upgraded database of version %i gains nothing from its own backup', async (version) => {
  await plantDatabase(version);
  const upgraded = await dump();
  await mergeBackup(await readBackup(new Blob([stored(`backup-${version}.dockmark`)])));
  expect(await dump()).toEqual(upgraded);
});

test.each([1, 2])(
  'whatever a tab of version %i clears or writes afterwards harms nothing',
  async (version) => {
    await plantDatabase(2);
    const before = await dump();
    const old = openAsRelease(version, tablesOf(version));
    for (const table of old.tables) if (table.name !== 'counters') await table.clear();
    for (const id of ['pumps', 'late']) {
      await old.summaries.put({ id, revision: 1, updatedAt: Date.now() });
      await old.bodies.put({ id, shipment: JSON.stringify(pumps({ reference: `OLD TAB ${id}` })) });
    }
    old.close();
    const present = (tables) => Object.entries(tables).filter(([name]) => /3$|events/.test(name));
    expect(present(await dump())).toEqual(present(before));

    expect(await takeInOldRows()).toEqual({ setAside: ['WO-7731'] });
    expect((await listDocuments()).map(({ reference }) => reference).sort()).toEqual([
      'OLD TAB late',
      'PP-27',
      'WO-7731',
    ]);
    expect((await versionsOf('pumps'))[0].shipment).toContain('OLD TAB pumps');
  },
);
