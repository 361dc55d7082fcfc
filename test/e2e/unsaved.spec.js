import { gunzipSync } from 'node:zlib';
import { shipmentFile } from '../bench/jobs.js';
import { App, expect, test } from './app.js';

const LARGE = shipmentFile({ lines: 50, items: 2000 });
const documents = (app) => app.rows.locator('.opener[href^="#/documents/"]');

/** The bill of lading of each document, and of each earlier version. */
async function bills(app) {
  const { bodies, versions } = await app.dump();
  return {
    current: bodies.map(({ shipment }) => shipment.billOfLading),
    earlier: versions.map(({ shipment }) => JSON.parse(shipment).billOfLading),
  };
}

test("one tab's save leaves a closed tab's unsaved edit alone", async ({ app, page }) => {
  await app.open(LARGE);
  const other = await app.twin();
  await expect(other.field('Bill of lading')).toBeVisible();
  await app.fillDisk();
  await app.fill({ 'Bill of lading': 'CLOSED' });
  await page.close();
  await other.fill({ 'Bill of lading': 'OPEN' });
  await expect.poll(() => bills(other)).toEqual({ current: ['OPEN'], earlier: [] });
  await other.page.reload();
  await expect(other.page.getByText('Yours are kept under its Earlier versions')).toBeVisible();
  expect(await bills(other)).toEqual({ current: ['OPEN'], earlier: ['CLOSED'] });
});

test('a crash during steady typing in a large shipment costs at most a second', async ({
  app,
  page,
  context,
}) => {
  await app.open(LARGE);
  const url = page.url();
  const text = 'ABCDEFGHIJKLMNOPQRST';
  const session = await context.newCDPSession(page);
  await app.field('Bill of lading').clear();
  await app.field('Bill of lading').pressSequentially(text, { delay: 200 });
  session.send('Page.crash').catch(() => undefined);
  await page.waitForEvent('crash');
  const next = new App(await context.newPage());
  await next.page.goto(url);
  await expect(next.field('Bill of lading')).toHaveValue(new RegExp(`^${text.slice(0, -5)}`));
});

for (const [choice, current, earlier] of [
  ['Keep mine', 'MINE', 'THEIRS'],
  ["Use the other tab's", 'THEIRS', 'MINE'],
])
  test(`"${choice}" keeps what gave way`, async ({ app }) => {
    await app.open();
    const other = await app.twin();
    await expect(other.field('Bill of lading')).toBeVisible();
    await app.fillDisk();
    await app.fill({ 'Bill of lading': 'MINE' });
    await other.fill({ 'Bill of lading': 'THEIRS' });
    await other.isSaved();
    await app.freeDisk();
    await app.button('Try again').click();
    await app.button(choice).click();
    await app.isSaved();
    expect(await bills(app)).toEqual({ current: [current], earlier: [earlier] });
  });

for (const hasJournalRoom of [true, false])
  test(`on a full disk an edit is named, backed up and saved later, ${hasJournalRoom ? 'with' : 'without'} room in the journal`, async ({
    app,
    page,
  }) => {
    await app.open();
    await app.button('Duplicate').click();
    await expect(page.getByText('This is the copy.')).toBeVisible();
    await app.stage();
    await app.link('WO-7731').click();
    await app.details();
    await app.fillDisk();
    if (!hasJournalRoom)
      await page.evaluate(() => {
        Storage.prototype.setItem = () => {
          throw new DOMException('No room', 'QuotaExceededError');
        };
      });
    await app.fill({ 'Bill of lading': 'UNSAVED' });
    await expect(page.getByRole('alert')).toContainText('The disk is full.');
    expect(await page.evaluate(() => Object.values(localStorage).join().includes('UNSAVED'))).toBe(
      hasJournalRoom,
    );

    await app.stage();
    await expect(page.getByRole('alert')).toContainText('Changes are not saved in WO-7731');
    const { name, bytes } = await app.saved(() => app.button('Back up now').click());
    expect(gunzipSync(bytes).toString()).toContain('"billOfLading":"UNSAVED"');
    await expect(page.getByRole('status')).toContainText(`${name}, with 2 documents`);

    await app.rows.getByRole('checkbox', { name: /^Select (?!WO-7731$)/ }).check();
    await app.button('Delete').click();
    await expect(page.getByRole('status')).toContainText('the disk is full');
    await app.button('Delete for good').click();
    await expect(documents(app)).toHaveText(['WO-7731']);
    await app.freeDisk();
    await page.evaluate(() => dispatchEvent(new Event('focus')));
    await expect(page.getByRole('alert')).toBeHidden();
    expect(await bills(app)).toEqual({ current: ['UNSAVED'], earlier: [] });
  });
