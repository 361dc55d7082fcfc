import { gunzipSync } from 'node:zlib';
import { expect, test } from './app.js';

/** Answers the browser's dialogs with a folder in its private file system. */
const standInForDialogs = (page) =>
  page.evaluate(async () => {
    const folder = await (
      await navigator.storage.getDirectory()
    ).getDirectoryHandle('safe', { create: true });
    window.showDirectoryPicker = async () => folder;
    window.showSaveFilePicker = ({ suggestedName }) => folder.getFileHandle(suggestedName, { create: true });
  });

const names = (page) =>
  page.evaluate(async () => {
    const folder = await (await navigator.storage.getDirectory()).getDirectoryHandle('safe');
    return (await Array.fromAsync(folder.keys())).sort();
  });

async function textOf(page, name) {
  const bytes = await page.evaluate(async (wanted) => {
    const folder = await (await navigator.storage.getDirectory()).getDirectoryHandle('safe');
    return [...new Uint8Array(await (await (await folder.getFileHandle(wanted)).getFile()).arrayBuffer())];
  }, name);
  return gunzipSync(Buffer.from(bytes)).toString();
}

const logged = async (app) =>
  (await app.dump()).preferences.find(({ name }) => name === 'backupFolderLog')?.value.names ?? [];

test('only a confirmed write counts as a backup', async ({ app, page }) => {
  await app.open();
  await app.link('Settings').click();
  await app.saved(() => app.button('Back up now').click());
  await expect(page.getByRole('status')).toContainText('Check that it arrived');

  await page.evaluate(() => {
    window.showSaveFilePicker = () => Promise.reject(new DOMException('Cancelled', 'AbortError'));
  });
  await app.button('Back up now').click();
  await expect(page.getByRole('status')).toContainText('No file was saved');

  await standInForDialogs(page);
  await page.evaluate(() => {
    const { createWritable } = FileSystemFileHandle.prototype;
    FileSystemFileHandle.prototype.createWritable = async () => {
      FileSystemFileHandle.prototype.createWritable = createWritable;
      throw new DOMException('No room', 'QuotaExceededError');
    };
  });
  await app.button('Back up now').click();
  await expect(page.getByRole('alert')).toContainText('was not saved. The disk is full.');
  expect(await names(page)).toEqual([]);
  await expect(app.section('Backup')).toContainText('None yet');

  await app.button('Back up now').click();
  await expect(page.getByRole('status')).toContainText('Saved dockmark-backup');
  await expect(app.section('Backup')).not.toContainText('None yet');
  expect(await textOf(page, (await names(page))[0])).toContain('WO-7731');
});

test('automatic backups follow each export and each day, and only their own oldest go', async ({
  app,
  page,
}) => {
  const others = ['dockmark-auto-2001-01-01-000000.dockmark', 'notes.txt'];
  await app.open();
  await standInForDialogs(page);
  await page.evaluate(async (all) => {
    for (const suggestedName of all) await window.showSaveFilePicker({ suggestedName });
  }, others);
  await app.link('Settings').click();
  await app.button('Choose a backup folder').click();
  await expect.poll(() => logged(app)).toHaveLength(1);

  await page.goBack();
  await app.choose('856 receiving report');
  await app.fill({ 'WAWF user ID': 'dockclerk1' });
  await app.download('856 receiving report');
  await expect.poll(() => logged(app)).toHaveLength(2);
  const [first, second] = await logged(app);
  expect(await textOf(page, second)).toContain('["outbox",');

  await app.stage();
  for (let day = 1; day <= 9; day++) {
    const before = await logged(app);
    await page.clock.setFixedTime(Date.now() + day * 86_400_000);
    await page.evaluate(() => dispatchEvent(new Event('focus')));
    await expect.poll(() => logged(app)).not.toEqual(before);
  }
  const kept = await logged(app);
  expect([kept.length, kept[0], kept.includes(first)]).toEqual([10, second, false]);
  expect(await names(page)).toEqual([...others, ...kept].sort());
});

test('a lapsed permission shows on the home screen, and one click mends it', async ({ app, page }) => {
  await app.open();
  await standInForDialogs(page);
  await app.link('Settings').click();
  await app.button('Choose a backup folder').click();
  await expect.poll(() => logged(app)).toHaveLength(1);
  await app.stage();
  await page.addInitScript(() => {
    let state = 'prompt';
    FileSystemHandle.prototype.queryPermission = async () => state;
    FileSystemHandle.prototype.requestPermission = async () => (state = 'granted');
  });
  await page.clock.setFixedTime(Date.now() + 86_400_000);
  await page.reload();
  await expect(page.getByRole('alert')).toContainText('Automatic backups to safe have stopped');
  await app.button('Allow backups').click();
  await expect(page.getByRole('alert')).toBeHidden();
  await expect.poll(() => logged(app)).toHaveLength(2);
});
