import 'fake-indexeddb/auto';
import { gunzipSync, gzipSync } from 'node:zlib';
import { beforeEach, expect, test } from 'vitest';
import { version } from '../../package.json';
import { addAttachment } from '../../src/store/attachments';
import { readBackup, writeBackup } from '../../src/store/backup/file';
import { gatherBackup } from '../../src/store/backup/gather';
import { mergeBackup, replaceWithBackup } from '../../src/store/backup/restore';
import { db } from '../../src/store/database';
import {
  addDocument,
  listDocuments,
  loadDocument,
  saveDocument,
  setTrashed,
} from '../../src/store/documents/documents';
import { learnContracts, listContracts, saveContract } from '../../src/store/library/contracts';
import { saveSettings } from '../../src/store/preferences';
import { pumps } from '../support/documents';
import { rows } from '../support/wawf';

const wipe = () => Promise.all(db.tables.map((table) => table.clear()));
const carried = async (ids) => readBackup(await writeBackup(await gatherBackup(ids)));
const listed = async () =>
  (await listDocuments())
    .map(({ reference, trashedAt }) => `${reference}${trashedAt ? ' (trash)' : ''}`)
    .sort();

async function edit(id, reference, updatedAt) {
  await saveDocument(id, pumps({ reference }));
  await db.summaries.update(id, { updatedAt });
}

beforeEach(wipe);

test('a deletion that the other side never knew of deletes nothing, and the fuller of two learned orders wins', async () => {
  await Promise.all([
    edit('a', 'A', 2),
    edit('b', 'B file', 2),
    saveContract({ id: 'office', terms: pumps(), shippedBefore: { '0002': '4' } }),
  ]);
  await setTrashed(['b'], true);
  const backup = await carried();
  await wipe();
  await Promise.all([edit('a', 'A', 2), edit('b', 'B here', 1), learnContracts([pumps()])]);
  await setTrashed(['a'], true);
  await mergeBackup(backup);
  expect(await listed()).toEqual(['A', 'B here']);
  expect(await listContracts()).toMatchObject([
    { terms: { lines: [{ quantity: '3' }, { quantity: '25' }] }, shippedBefore: { '0002': '4' } },
  ]);
});

test.each([mergeBackup, replaceWithBackup])('counters only move forward under %o', async (restore) => {
  await db.counters.bulkPut([
    { name: 'interchange', last: 5 },
    { name: 'rfid', last: 50 },
  ]);
  const backup = await carried();
  await db.counters.bulkPut([
    { name: 'interchange', last: 9 },
    { name: 'rfid', last: 1 },
  ]);
  await restore(backup);
  expect((await db.counters.toArray()).map(({ last }) => last)).toEqual([9, 50]);
});

test('a restore that fails part way changes nothing', async () => {
  await edit('a', 'A', 1);
  const backup = await carried();
  await edit('b', 'B', 1);
  backup.rows.mappings.push({ signature: undefined });
  await expect(replaceWithBackup(backup)).rejects.toThrow();
  expect(await listed()).toEqual(['A', 'B']);
});

test('chosen documents travel with their attachments, and without the settings', async () => {
  const id = await addAttachment(Uint8Array.of(0, 255, 10));
  await Promise.all([
    addAttachment(Uint8Array.of(1)),
    addDocument(pumps({ order: 'OTHER' })),
    saveSettings({ dpi: 300 }),
  ]);
  const { isWhole, rows: held } = await carried([
    await addDocument(pumps({ attachments: rows('attachments', { id, name: 'a.pdf' }) })),
  ]);
  expect([isWhole, held.documents.length, held.attachments, held.settings]).toEqual([
    false,
    1,
    [{ id, bytes: Uint8Array.of(0, 255, 10) }],
    [],
  ]);
});

test('a damaged record is backed up as it is, and stays refused', async () => {
  await edit('a', 'A', 1);
  await db.bodies.put({ id: 'a', shipment: 'garbage' });
  await replaceWithBackup(await carried());
  await expect(loadDocument('a')).rejects.toThrow(/damaged/);
});

const rewritten = (change) => (bytes) => gzipSync(change(gunzipSync(bytes).toString()));

test.each([
  ['cut short', (bytes) => bytes.subarray(0, -20), /cut short/],
  ['with a byte changed', (bytes) => bytes.with(bytes.length - 6, bytes.at(-6) ^ 1), /damaged/],
  ['with a record gone', rewritten((text) => text.replace(/^\["documents".*\n/m, '')), /records are missing/],
  [
    'with a bad record',
    rewritten((text) => text.replace('"id":"a"', '"id":7')),
    /record 1, among the documents, has no valid id/,
  ],
  ['from a newer version', rewritten((text) => text.replace('"version":3', '"version":4')), /newer Dockmark/],
  ['of another program', () => gzipSync('hello\n'), /not a Dockmark backup/],
  ['that is empty', () => '', /not a Dockmark backup/],
])('a file %s is refused', async (_, spoil, cause) => {
  await edit('a', 'A', 1);
  const bytes = new Uint8Array(await (await writeBackup(await gatherBackup())).arrayBuffer());
  await expect(readBackup(new Blob([spoil(bytes)]))).rejects.toThrow(cause);
});

test('the header names the release that wrote it', async () => {
  const bytes = await (await writeBackup(await gatherBackup())).arrayBuffer();
  expect(JSON.parse(gunzipSync(bytes).toString().split('\n')[0])).toMatchObject({ release: version });
});
