import { randomBytes } from 'node:crypto';
import { gunzipSync, gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { acceptedRows } from '../../src/store/backup/contents';
import { readBackup, writeBackup } from '../../src/store/backup/file';

const limits = { backupBytes: 100_000, backupGrowth: 20, backupRecord: 80_000 };
const backupOf = (count, fill) => ({
  createdAt: 1,
  isWhole: true,
  rows: {
    ...acceptedRows({}),
    attachments: Array.from({ length: count }, (_, i) => ({ id: `a${i}`, bytes: new Uint8Array(fill()) })),
  },
});
const unpacked = async (file) => gunzipSync(Buffer.from(await file.arrayBuffer())).toString();
const read = (text) => readBackup(new Blob([gzipSync(text)]), undefined, limits);

test.each([
  ['files that do not compress', backupOf(8, () => randomBytes(20_000))],
  ['files that compress a thousandfold', backupOf(8, () => Buffer.alloc(20_000))],
  ['many tiny records', backupOf(2000, () => Buffer.alloc(1))],
])('a backup past the limit restores: %s', async (_, backup) => {
  const file = await writeBackup(backup, undefined, limits);
  expect(await readBackup(file, undefined, limits)).toEqual(backup);
  expect(await unpacked(file)).toContain(`["end",${backup.rows.attachments.length}]`);
});

test('a record that could not be read back is never written', async () => {
  const backup = backupOf(1, () => Buffer.alloc(70_000));
  await expect(writeBackup(backup, undefined, limits)).rejects.toThrow('too large for a backup');
});

test('a file that unpacks beyond reason, or holds broken base64, is refused', async () => {
  const [header] = (await unpacked(await writeBackup(backupOf(0)))).split('\n');
  const row = (bytes) => `["attachments",{"id":"a","bytes":"${bytes}"}]\n`;
  await expect(read(' '.repeat(50_000))).rejects.toThrow('not a Dockmark backup');
  await expect(read(`${header}\n${' '.repeat(90_000)}`)).rejects.toThrow('unpacks to far more');
  await expect(read(`${header}\n${row('AAAA').repeat(1000)}`)).rejects.toThrow('unpacks to far more');
  await expect(read(`${header}\n${row('A=AA')}`)).rejects.toThrow('has no valid bytes');
});
