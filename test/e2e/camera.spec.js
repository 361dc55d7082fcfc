import { rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fixture } from '../support/fixtures.js';
import { OFFLINE, App, expect, test } from './app.js';
import { findChromium } from './browsers.js';
import { film, labelsOf, photograph } from './fake-camera.js';

const FILM = join(tmpdir(), `dockmark-camera-${process.pid}.mjpeg`);
const PHONE = { width: 390, height: 844 };
const DESK = { width: 1366, height: 768 };
const SERIALS = ['B2001', 'B2002', 'B2003', 'B2004', 'B2005', 'B2006'];
const SIX_PUMPS =
  fixture('pumps.m12').split('UID2')[0].replace('QTY: 3', 'QTY: 6') +
  SERIALS.map((serial) => `UID2: D7QK55PMP-40${serial}\r\n`).join('');

test.use({
  launchOptions: {
    executablePath: findChromium(),
    args: [
      '--use-fake-device-for-media-stream',
      '--use-fake-ui-for-media-stream',
      `--use-file-for-fake-video-capture=${FILM}`,
    ],
  },
});
test.afterAll(() => rmSync(FILM, { force: true }));

const sheet = (page) => page.getByRole('dialog');
const signal = (page) => page.getByRole('log', { name: 'Scans' });

async function printed(app, title, dpi) {
  await app.page.setViewportSize(DESK);
  const labels = await labelsOf((await app.download(title)).bytes, dpi);
  await app.page.setViewportSize(PHONE);
  return labels;
}

async function expectFitsOneHand(page) {
  await page.setViewportSize({ width: 360, height: 740 });
  const faults = await sheet(page).evaluate((dialog) =>
    [dialog, ...dialog.querySelectorAll('*')]
      .filter((element) => {
        const { width, height, right } = element.getBoundingClientRect();
        return width && (right > 360.5 || (element.matches('button, input') && Math.min(width, height) < 44));
      })
      .map(({ outerHTML }) => outerHTML.slice(0, 80)),
  );
  expect(faults).toEqual([]);
  await page.setViewportSize(PHONE);
}

test(
  'a phone packs and checks a UID shipment by camera, offline',
  OFFLINE,
  async ({ app, page, context, server }) => {
    test.slow();
    await expect(page.getByText('Works offline')).toBeVisible();
    await app.open(SIX_PUMPS);
    const units = await printed(app, 'Unit labels');
    const tilts = [4, -9, 14, 90, -20, 183];
    const pictures = [];
    for (const [i, label] of units.entries()) pictures.push(await photograph(page, label, tilts[i]));
    server.stop();
    await context.setOffline(true);
    await page.reload();
    await page.evaluate(() => {
      window.buzzes = [];
      navigator.vibrate = (pattern) => window.buzzes.push(pattern.length);
    });

    await app.tab('Packing');
    await app.field('To a box').fill('5');
    // Five items go round and round before the camera, and each is packed once.
    film(FILM, pictures.slice(0, 5));
    await app.button('Pack by camera').click();
    await expect(sheet(page)).toContainText('5 of 5 in this box', { timeout: 60_000 });
    await expect(signal(page)).toContainText('is already in Box 1');
    await expect(sheet(page)).toContainText('1 to pack');
    await expectFitsOneHand(page);
    await app.button('Close').click();

    film(FILM, pictures.slice(5));
    await app.button('Pack by camera').click();
    await expect(signal(page)).toContainText('Box 1 is full. Packed D7QK55PMP-40B2006 in Box 2.');
    await expect(sheet(page)).toContainText('Everything is packed.');
    // One buzz for an item, and three for the next box.
    expect(await page.evaluate(() => [window.buzzes[0], window.buzzes.at(-1)])).toEqual([1, 5]);
    await app.button('Close').click();

    const exterior = await printed(app, 'Exterior labels');
    const shipping = await printed(app, 'Shipping labels');
    const secondBox = await photograph(page, shipping[1], -6);
    film(FILM, [await photograph(page, exterior[0], 8)]);
    await app.isSaved();
    await page.goto(server.url);
    await app.button('Scan a label').click();
    await expect(page.getByRole('heading', { name: /WO-7731/, level: 1 })).toBeVisible();
    await app.details();
    await app.button('Check by camera').click();
    await expect(signal(page)).toContainText('Box 1 is checked: 1 to go.');
    await expectFitsOneHand(page);

    await page.reload();
    film(FILM, [secondBox]);
    await app.button('Check by camera').click();
    await expect(signal(page)).toContainText('Box 2 is checked, and it is the last.');
    await expect(sheet(page)).toContainText('Every box is checked.');
    await app.button('Close').click();

    await app.tab('Packing');
    await app.field('To a box').fill('2');
    await app.button('Pack', page.getByRole('form', { name: /^Pack line/ })).click();
    await app.button('Check by camera').click();
    await expect(signal(page)).toContainText('This label says piece 2 of 2, and the packing has 3.');
    await expect(sheet(page)).toContainText('0 of 3 checked');
    await expect(sheet(page).getByText('Changed: check again')).toHaveCount(2);
  },
);

test('the single file reads a photo of an item mark when the camera is refused or missing', async ({
  page,
}) => {
  const app = new App(page);
  await page.goto(new URL('../../dist/dockmark.html', import.meta.url).href);
  await app.open();
  const [mark] = await printed(app, 'IUID item marks', 300);
  await app.tab('Packing');
  const failWith = (name) =>
    page.evaluate((error) => {
      navigator.mediaDevices.getUserMedia = () => Promise.reject(new DOMException('', error));
    }, name);
  await failWith('NotAllowedError');
  await app.button('Pack by camera').click();
  await expect(sheet(page).getByRole('alert')).toContainText('not allowed to use the camera');
  await failWith('NotFoundError');
  await app.button('Camera').click();
  await expect(sheet(page).getByRole('alert')).toContainText('No camera was found');

  const choose = (name, bytes) => app.pick(() => app.button('Photo').click(), name, bytes);
  await choose('notes.jpg', 'no picture');
  await expect(sheet(page).getByRole('alert')).toContainText('"notes.jpg" is not a picture');
  await choose('mark.jpg', await photograph(page, mark, 31));
  await expect(signal(page)).toContainText('Packed D7QK55PMP-40B2001 in Box 1.');
  await app.button('Undo the scan').click();
  await expect(sheet(page)).toContainText('3 to pack');
});

test('Code 39 is read, the torch switches, and closing frees the camera', async ({ app, page }) => {
  await app.plant({ preferences: [{ name: 'settings', value: { barCodes: 'code39' } }] });
  await app.open();
  film(FILM, [await photograph(page, (await printed(app, 'Unit labels')).at(-1), -12)]);
  await page.evaluate(() =>
    Object.assign(MediaStreamTrack.prototype, {
      getCapabilities: () => ({ torch: true }),
      async applyConstraints({ advanced }) {
        Object.assign(window, { track: this, asked: advanced });
      },
    }),
  );
  await app.button('Pack by camera').click();
  await expect(signal(page)).toContainText('Packed 1 EA of line 0002 in Box 1.');
  await app.button('Torch').click();
  await expect(app.button('Torch')).toHaveAttribute('aria-pressed', 'true');
  await expectFitsOneHand(page);
  await expect(sheet(page)).toContainText('24 to pack');
  await app.button('Close').click();
  expect(await page.evaluate(() => [window.asked, window.track.readyState])).toEqual([
    [{ torch: true }],
    'ended',
  ]);
});

test('a wedge on the home screen opens the shipment, or offers those that fit', async ({
  app,
  page,
  server,
}) => {
  await app.open();
  await app.open(SIX_PUMPS.replace('WO-7731', 'WO-7732').replace('HLM0004', 'HLM0005'));
  await page.goto(server.url);
  await expect(app.button('Scan a label')).toBeVisible();
  await page.keyboard.type('9999009001188\n');
  await expect(signal(page)).toContainText('No shipment here has 9999009001188.');
  await page.keyboard.type('4320019007712\n');
  await expect(sheet(page).getByRole('link')).toHaveCount(2);
  await page.keyboard.type('[)>0625SD7QK55PMP-40B2006\n');
  await expect(page.getByRole('heading', { name: /WO-7732/, level: 1 })).toBeVisible();
});
