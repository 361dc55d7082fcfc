import { gunzipSync, gzipSync } from 'node:zlib';
import { shipmentFile } from '../bench/jobs.js';
import { App, expect, test } from './app.js';

const documents = (app) => app.rows.locator('.opener[href^="#/documents/"]');

test('an edit survives closing the tab while its write is still waiting', async ({ app, page, context }) => {
  await app.open();
  const url = page.url();
  // A transaction that never ends holds up the save.
  await page.evaluate(() => {
    indexedDB.open('dockmark').onsuccess = ({ target }) => {
      const bodies = target.result.transaction('bodies3', 'readwrite').objectStore('bodies3');
      const spin = () => (bodies.count().onsuccess = spin);
      spin();
    };
  });
  await app.field('Bill of lading').pressSequentially('LAST-WORD');
  await expect(page.getByText('Saving', { exact: true })).toBeVisible();
  await page.close();
  const next = new App(await context.newPage());
  await next.page.goto(url);
  await expect(next.field('Bill of lading')).toHaveValue('LAST-WORD');
  expect((await next.dump()).bodies).toMatchObject([{ shipment: { billOfLading: 'LAST-WORD' } }]);
});

test("a large shipment's edit, which waits for a pause, survives closing the tab", async ({
  app,
  page,
  context,
}) => {
  await app.open(shipmentFile({ lines: 50, items: 2000 }));
  const url = page.url();
  await app.field('Bill of lading').pressSequentially('LAST-WORD');
  await page.close();
  const next = new App(await context.newPage());
  await next.page.goto(url);
  await expect(next.field('Bill of lading')).toHaveValue('LAST-WORD');
  await next.fill({ 'Bill of lading': 'AFTER' });
  await expect
    .poll(async () => (await next.dump()).bodies)
    .toMatchObject([{ shipment: { billOfLading: 'AFTER' } }]);
});

test('a failed save raises a banner, offers the document, and is made good later', async ({ app, page }) => {
  await app.open();
  await app.fillDisk();
  await app.fill({ 'Bill of lading': 'UNSAVED' });
  await expect(page.getByRole('alert')).toContainText('Your changes are not saved. The disk is full.');
  expect((await app.saved(() => app.button('Download the document').click())).bytes.toString()).toContain(
    'B-LADING: UNSAVED',
  );
  await app.stage();
  await documents(app).click();
  await app.details();
  await expect(app.field('Bill of lading')).toHaveValue('UNSAVED');
  await expect(page.getByRole('alert')).toContainText('The disk is full.');
  await app.freeDisk();
  await app.button('Try again').click();
  await app.isSaved();
});

test('blocked storage is said to be so', async ({ page, server }) => {
  await page.addInitScript(() => {
    IDBFactory.prototype.open = () => {
      throw new DOMException('Denied', 'SecurityError');
    };
  });
  await page.goto(server.url);
  await expect(page.getByRole('alert')).toContainText('not letting Dockmark store anything');
});

test('a tab follows another, and never overwrites it silently', async ({ app, page }) => {
  await app.open();
  const other = await app.twin();
  await other.fill({ 'Bill of lading': 'FIRST' });
  await expect(app.field('Bill of lading')).toHaveValue('FIRST');

  await app.fillDisk();
  await app.fill({ 'Bill of lading': 'MINE' });
  await other.fill({ 'Bill of lading': 'THEIRS' });
  await other.isSaved();
  await app.freeDisk();
  await app.button('Try again').click();
  await expect(page.getByRole('alert')).toContainText('changed in another tab');
  await app.button('Keep both').click();
  await expect(page.getByRole('heading', { name: 'WO-7731 (this tab)' })).toBeVisible();
  expect((await app.dump()).bodies.map(({ shipment }) => shipment.billOfLading).sort()).toEqual([
    'MINE',
    'THEIRS',
  ]);
});

test('a deleted document waits in the trash', async ({ app, page }) => {
  await app.open();
  await app.stage();
  await app.field('Select WO-7731').check();
  await app.button('Delete').click();
  await expect(documents(app)).toHaveCount(0);
  await page.reload();
  await app.fill({ Status: 'trash' });
  await app.button('Restore WO-7731').click();
  await app.fill({ Status: '' });
  await expect(documents(app)).toHaveText(['WO-7731']);
});

test('storage is reported, and a stale backup is reminded of', async ({ app, page }) => {
  await app.open();
  await app.link('Settings').click();
  await expect(app.section('Backup')).toContainText(/None yet.*(Granted|Not granted).*[\d.]+ MB of/s);
  await page.clock.setFixedTime(Date.now() + 8 * 86_400_000);
  await app.stage();
  await expect(page.getByText('You have no backup yet.')).toBeVisible();
  await app.saved(() => app.button('Back up now').click());
  await app.button('I have the file').click();
  await expect(page.getByText('You have no backup yet.')).toBeHidden();
  await app.link('Settings').click();
  await expect(app.section('Backup')).not.toContainText('None yet');
});

test('backup, wipe and restore give identical data; a bad file changes nothing', async ({
  app,
  page,
  browser,
  server,
}) => {
  await app.open();
  await app.pick(() => app.button('Attach a file').click(), 'bill.pdf', [0, 255, 10, 13]);
  await app.choose('856 receiving report');
  await app.fill({ 'WAWF user ID': 'dockclerk1' });
  await expect(app.preview).toContainText(/dockclerk1.*Attachment/s);
  await app.download('856 receiving report');
  await app.link('Settings').click();
  const { name, bytes } = await app.saved(() => app.button('Back up now').click());
  await expect(page.getByRole('status')).toContainText(name);
  await app.button('I have the file').click();
  await expect(app.section('Backup')).not.toContainText('None yet');
  const before = await app.dump();
  expect(Object.keys(before).filter((table) => !before[table].length)).toEqual(['mappings', 'versions']);

  const fresh = new App(await (await browser.newContext()).newPage());
  await fresh.page.goto(server.url);
  await expect(fresh.button('Try a sample')).toBeVisible();
  const newer = gzipSync(
    gunzipSync(bytes)
      .toString()
      .replace(/"version":\d+/, '"version":99'),
  );
  for (const [content, cause] of [
    [bytes.subarray(0, -30), 'damaged'],
    [newer, 'newer Dockmark'],
  ]) {
    await fresh.drop(name, content);
    await expect(fresh.page.getByRole('alert')).toContainText(cause);
  }
  expect(Object.values(await fresh.dump()).flat()).toEqual([]);

  await fresh.drop(name, bytes);
  await expect(fresh.page.getByRole('dialog')).toContainText(/1 document, 1 order, .*1 attachment, 1 export/);
  await fresh.button('Replace').click();
  await fresh.button('Replace everything').click();
  await expect(documents(fresh)).toHaveText(['WO-7731']);
  // A store's own name is not restored: it tells this browser's backups from another computer's.
  const preferences = before.preferences.filter((one) => one.name !== 'storeId');
  expect(await fresh.dump()).toEqual({ ...before, preferences });
});

test("a chosen document is handed to another computer with its order's shipments, and no others", async ({
  app,
  page,
  browser,
  server,
}) => {
  await app.open('XREF: OTHER\nCLIN: 0001');
  await app.open();
  await app.button('Duplicate').click();
  await expect(page.getByText('This is the copy.')).toBeVisible();
  await app.details();
  await expect(app.field('Shipment number')).toHaveValue('HLM0005');
  const copy = await app.field('Reference').inputValue();
  await app.stage();
  await app.field('Select WO-7731').check();
  const { name, bytes } = await app.saved(() => app.button('Hand to another computer').click());
  const dock = new App(await (await browser.newContext()).newPage());
  await dock.page.goto(server.url);
  await dock.pick(() => dock.button('Import').click(), name, bytes);
  await dock.button('Merge').click();
  await expect(documents(dock)).toHaveText([copy, 'WO-7731']);
  expect((await dock.dump()).contracts).toHaveLength(1);
});

test('a damaged record does not take down the list', async ({ app, page, server }) => {
  await app.open();
  await app.stage();
  await app.plant({
    summaries: [{ id: 'bad', reference: 7, order: null, status: {} }],
    bodies: [{ id: 'bad', shipment: 'garbage' }],
    identifiers: [{ id: 'bad' }],
    outbox: [{ id: 'bad' }],
    events: [{ id: 'bad', documentId: 'bad' }],
  });
  await expect(documents(app)).toHaveText(['WO-7731', 'Damaged record']);
  await app.link('Damaged record').click();
  await expect(page.getByText('Its record is damaged.')).toBeVisible();
  await page.goto(`${server.url}#/outbox`);
  await expect(app.button('Untitled')).toBeVisible();
});
