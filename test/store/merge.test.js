import 'fake-indexeddb/auto';
import { beforeEach, expect, test } from 'vitest';
import { restoreDocument } from '../../src/model/document/record';
import { addAttachment, eraseUnusedAttachments } from '../../src/store/attachments';
import { gatherBackup } from '../../src/store/backup/gather';
import { planRestore } from '../../src/store/backup/plan';
import { mergeBackup, replaceWithBackup } from '../../src/store/backup/restore';
import { db } from '../../src/store/database';
import {
  eraseDocuments,
  loadDocument,
  saveDocument,
  Conflict,
  setTrashed,
} from '../../src/store/documents/documents';
import { commitImport, undoImport } from '../../src/store/documents/imports';
import { saveSettings, storedSettings } from '../../src/store/preferences';
import { keepVersion, versionsOf } from '../../src/store/versions';
import { pumps } from '../support/documents';
import { rows } from '../support/wawf';

const wipe = () => Promise.all(db.tables.map((table) => table.clear()));
const dump = () => Promise.all(db.tables.map((table) => table.toArray()));
const edit = (reference) => saveDocument('a', pumps({ reference }));
const present = async () => (await loadDocument('a')).document.reference;
const earlier = async () =>
  (await versionsOf('a')).map(({ shipment }) => restoreDocument(shipment).reference);
const become = (backup) => wipe().then(() => replaceWithBackup(backup));
const standing = async (backup) => (await planRestore(backup)).pairs[0].standing;
const asFormat1 = (updatedAt) => db.summaries.update('a', { edits: undefined, updatedAt });

async function backupOf(reference) {
  await edit(reference);
  return gatherBackup();
}

async function saveWithFile() {
  const id = await addAttachment(Uint8Array.of(7));
  await saveDocument('a', pumps({ attachments: rows('attachments', { id, name: 'a.pdf' }) }));
  return commitImport([{ id: 'a', reason: 'Replaced.', update: () => pumps() }]);
}

beforeEach(wipe);

test('a plain later edit is no conflict, whichever way it is merged', async () => {
  const first = await backupOf('FIRST');
  const second = await backupOf('SECOND');
  expect(await standing(first)).toBe('older');
  await mergeBackup(first);
  expect([await present(), await earlier()]).toEqual(['SECOND', []]);
  await become(first);
  expect(await standing(second)).toBe('newer');
  await mergeBackup(second);
  expect([await present(), await earlier()]).toEqual(['SECOND', ['FIRST']]);
});

test.each([
  ['ours', 'DOCK', 'OFFICE'],
  ['theirs', 'OFFICE', 'DOCK'],
])('a conflict settled for %s keeps the other, and is settled for good', async (side, chosen, other) => {
  const base = await backupOf('BASE');
  const office = await backupOf('OFFICE');
  await become(base);
  for (const reference of ['D', 'DO', 'DOCK']) await edit(reference);
  expect(await standing(office)).toBe('conflict');
  await mergeBackup(office, { choices: new Map([['a', side]]) });
  expect([await present(), await earlier()]).toEqual([chosen, [other]]);
  const dock = await gatherBackup(['a']);
  const once = await dump();
  await mergeBackup(office);
  expect(await dump()).toEqual(once);
  await become(office);
  expect(await standing(dock)).not.toBe('conflict');
  await mergeBackup(dock);
  expect([await present(), await earlier()]).toEqual([chosen, [other]]);
});

test('a row of format 1 is the ancestor only of what was made from it', async () => {
  await edit('OLD').then(() => asFormat1(5));
  const old = await gatherBackup();
  await edit('EDITED');
  expect(await standing(old)).toBe('older');
  await asFormat1(9);
  expect(await standing(old)).toBe('conflict');
});

test.each([mergeBackup, replaceWithBackup])(
  'a damaged record never beats a good one under %o',
  async (restore) => {
    const good = await backupOf('GOOD');
    await edit('LATER');
    await db.bodies.put({ id: 'a', shipment: 'garbage' });
    const bad = await gatherBackup();
    await restore(good);
    await restore(bad);
    expect([await present(), await earlier()]).toEqual(['GOOD', []]);
  },
);

test('only an unused browser takes the settings', async () => {
  await saveSettings({ dpi: 600 });
  const backup = await gatherBackup();
  await wipe().then(() => mergeBackup(backup));
  expect(await storedSettings()).toMatchObject({ dpi: 600 });
  await wipe().then(() => edit('A'));
  await mergeBackup(backup);
  expect(await storedSettings()).toEqual({});
});

test('a document keeps its last 20 versions', async () => {
  for (let i = 1; i <= 22; i++) await keepVersion('a', pumps({ reference: `V${i}` }), 'Replaced.');
  expect(await earlier()).toEqual(Array.from({ length: 20 }, (_, i) => `V${22 - i}`));
});

test("a version's files travel with it, and go with its document unless the import is undone", async () => {
  const receipt = await saveWithFile();
  await eraseUnusedAttachments();
  expect((await gatherBackup(['a'])).rows).toMatchObject({
    versions: [{}],
    attachments: [{ bytes: Uint8Array.of(7) }],
  });
  await eraseDocuments(['a']).then(() => eraseUnusedAttachments());
  expect([await db.versions.count(), await db.attachments.count()]).toEqual([0, 0]);
  await undoImport(receipt);
  expect(await db.attachments.count()).toBe(1);
});

test('replacing everything keeps the version that gives way, with its files', async () => {
  const backup = await backupOf('FILE');
  await saveWithFile();
  await replaceWithBackup(backup);
  expect([await present(), (await earlier()).length, await db.attachments.count()]).toEqual(['FILE', 2, 1]);
});

test('an older backup leaves a document in the trash', async () => {
  const old = await backupOf('FIRST');
  await edit('SECOND');
  await setTrashed(['a'], true);
  await mergeBackup(old);
  expect((await loadDocument('a')).summary.trashedAt).toBeTruthy();
});

test('an import is not undone over a later export, nor does its undoing bring back what was deleted', async () => {
  await edit('FIRST');
  const replacement = {
    id: 'a',
    reason: 'Replaced.',
    isUnsent: true,
    update: () => pumps({ reference: 'SECOND' }),
  };
  const receipt = await commitImport([replacement]);
  await db.outbox.add({ id: 'x', at: Date.now(), documentIds: ['a'] });
  await expect(undoImport(receipt)).rejects.toThrow(/gone to the outbox/);
  await expect(commitImport([replacement])).rejects.toBeInstanceOf(Conflict);
  await db.outbox.clear();
  await eraseDocuments(['a']);
  await undoImport(receipt);
  expect(await loadDocument('a')).toBeUndefined();
});
