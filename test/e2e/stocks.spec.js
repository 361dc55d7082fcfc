import { pdfTexts, rasterise } from '../support/readers.js';
import { App, expect, test } from './app.js';

test('a kind gets its own size, turn and offset on a phone, and the set prints stock by stock', async ({
  app,
  page,
}) => {
  await app.open();
  const address = page.url();
  await app.link('Settings').click();
  await page.setViewportSize({ width: 360, height: 800 });
  const card = app.section('Printer');
  await card.locator('summary', { hasText: /Unit labels\s*4 x 2 in/ }).click();
  const unit = card.getByRole('group', { name: 'Unit labels' });
  await app.fill({ Stock: 'custom', 'Width, in': '9', 'Height, in': '2.5' }, unit);
  await expect(unit).toContainText('It stays 4 x 2 in.');
  await app.fill({ 'Width, in': '3.5', 'Offset X': '-6' }, unit);
  await app.field('Quarter turn', unit).check();
  await expect(card).toContainText('3.5 x 2.5 in, turned, offset -6, 0');
  expect(await card.evaluate((one) => one.scrollWidth - one.clientWidth)).toBe(0);

  await page.setViewportSize({ width: 1366, height: 768 });
  await page.goto(address);
  await app.choose('Label set');
  const [units, boxes] = await app.savedAll(2, () => app.button('Download').click());
  expect([units.name, boxes.name]).toEqual(['WO-7731.labels-3_5x2_5.pdf', 'WO-7731.labels-4x6.pdf']);
  expect(await rasterise(units.bytes, 10, [0])).toMatchObject([{ width: 25, height: 35 }]);

  await page.evaluate(() => Object.defineProperty(navigator, 'pdfViewerEnabled', { value: true }));
  await app.button('Print').click();
  await expect(page.locator(`iframe[title="${units.name}"]`)).toBeAttached();
  await app.button('Yes, print the next').click();
  await expect(page.locator(`iframe[title="${boxes.name}"]`)).toBeAttached();
});

test('a new shop that chooses Letter sheets gets its unit labels on them too', async ({ app }) => {
  await app.link('Settings').click();
  await app.fill({ 'Label stock': 'letter-2' });
  await expect(app.section('Printer')).toContainText(/Unit labels\s*Letter, 2 of 4 x 6 in/);
});

test('an iPad gets every page through the share sheet, and nothing is recorded until the clerk says so', async ({
  page,
  server,
}) => {
  await page.addInitScript(() => {
    const iPad = { vendor: 'Apple Computer, Inc.', maxTouchPoints: 5, canShare: () => true };
    for (const [name, value] of Object.entries(iPad)) Object.defineProperty(navigator, name, { value });
    // As Safari does when the pages took long to make, it refuses the first time.
    let tries = 0;
    navigator.share = async ({ files }) => {
      if (!tries++) throw new DOMException('', 'NotAllowedError');
      window.shared = [...new Uint8Array(await files[0].arrayBuffer())];
    };
  });
  const app = new App(page);
  await page.goto(server.url);
  await app.button('I understand').click();
  await app.open();
  await app.button('Print 28 labels').click();
  await expect(page.getByText('The browser did not open the pages.')).toBeVisible();
  await app.button('Open the PDF').click();
  const shared = await (await page.waitForFunction(() => window.shared)).jsonValue();
  expect(await pdfTexts(Buffer.from(shared))).toHaveLength(28);
  await expect(page.locator('iframe')).toHaveCount(0);
  await app.button('Yes').click();
  await expect(app.button('Print 2 labels')).toBeVisible();
});
