// Each fixture is what a released version stored. None is ever changed.
import 'fake-indexeddb/auto';
import { readFileSync } from 'node:fs';
import Dexie from 'dexie';
import { beforeEach, expect, test } from 'vitest';
import { attachedFiles, contractFileBytes } from '../../src/store/attachments';
import { readBackup } from '../../src/store/backup/file';
import { replaceWithBackup } from '../../src/store/backup/restore';
import { db } from '../../src/store/database';
import { listDocuments, loadDocument } from '../../src/store/documents/documents';
import { usedOutside } from '../../src/store/documents/identifiers';
import { versionsOf } from '../../src/store/documents/versions';
import { listAddresses, listContracts, listParts } from '../../src/store/library';
import { listOutbox, loadSent } from '../../src/store/outbox/outbox';
import { loadMappings, loadSettings } from '../../src/store/preferences';
import { pumps } from '../support/documents';
import { progress } from '../support/requests';

const stored = (name) => readFileSync(new URL(`../fixtures/formats/${name}`, import.meta.url));
const textOf = (bytes) => new TextDecoder().decode(bytes);

async function plantDatabase(version) {
  const withBytes = (key, value) => (key === 'bytes' ? new Uint8Array(Buffer.from(value, 'base64')) : value);
  const tables = Object.entries(JSON.parse(stored(`database-${version}.json`), withBytes));
  const old = new Dexie('dockmark');
  old.version(version).stores(Object.fromEntries(tables.map(([name, { schema }]) => [name, schema])));
  for (const [name, { rows }] of tables) await old.table(name).bulkAdd(rows);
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
])('a %s of version %i opens whole', async (_, version, open) => {
  await open(version);
  expect(
    (await listDocuments()).map(({ reference, total, trashedAt }) => [reference, total, !!trashedAt]).sort(),
  ).toEqual([
    ['PP-27', '32,142.00', true],
    ['WO-7731', '21,660.13', false],
  ]);
  const { shipment } = await loadDocument('pumps');
  expect({ ...shipment, attachments: [], packs: [] }).toEqual(pumps());
  expect(shipment.packs).toMatchObject([
    { weight: '90', contents: [{ clin: '0001AB' }, { quantity: '25' }] },
  ]);
  expect((await loadDocument('request')).shipment).toEqual(progress({ reference: 'PP-27' }));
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
  expect((await loadDocument('pumps')).summary.printed.parts).toEqual({ 'unit-labels': 'abc' });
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
