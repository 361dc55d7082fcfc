import { once } from 'node:events';
import { readFileSync, readdirSync } from 'node:fs';
import { createServer } from 'node:http';
import { extname } from 'node:path';
import { fixture, PUMP_UIIS } from '../support/fixtures.js';
import { parseX12, pdfBarCodes, pdfTexts, uiisIn } from '../support/readers.js';
import { OFFLINE, App, expect, test } from './app.js';

const DIST = new URL('../../dist/', import.meta.url);
const { version: VERSION } = JSON.parse(readFileSync(new URL('../package.json', DIST)));
const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css', '.svg': 'image/svg+xml' };

/** A plain static host under a sub-path. A release gives every asset a new name, and the old ones are gone. */
async function staticHost() {
  const assets = readdirSync(new URL('app/assets', DIST));
  let suffix = '';
  const renamed = (name) => name.replace(/\.\w+$/, `${suffix}$&`);
  const server = createServer(({ url }, response) => {
    const asked = url.split('?')[0].replace('/tools/dock/', '') || 'index.html';
    const name = asked.startsWith('assets/')
      ? `assets/${assets.find((asset) => `assets/${renamed(asset)}` === asked)}`
      : asked;
    try {
      const text = assets.reduce(
        (all, asset) => all.replaceAll(asset, renamed(asset)),
        readFileSync(new URL(`app/${name}`, DIST), 'latin1'),
      );
      response.writeHead(200, {
        'content-type': TYPES[extname(name)] ?? 'text/plain',
        'cache-control': 'no-store',
      });
      response.end(name === 'sw.js' ? text.replaceAll('revision:"', `revision:"${suffix}`) : text, 'latin1');
    } catch {
      response.writeHead(404).end();
    }
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `http://localhost:${server.address().port}/tools/dock/`,
    release: () => (suffix = '-next'),
    stop: () => server.close(),
  };
}

async function expectVersionAndNotices(app) {
  await app.link('Settings').click();
  await expect(app.page.getByRole('heading', { name: `Dockmark ${VERSION}` })).toBeVisible();
  await app.link('Licences and notices').click();
  await expect(app.page.getByRole('dialog')).toContainText(/MIT License[^]*Apache License[^]*ZXing/);
}

test(
  'under a sub-path, an update waits for a click, and the old page can still print',
  OFFLINE,
  async ({ page }) => {
    const host = await staticHost();
    const old = new App(page);
    await page.goto(host.url);
    await expect(page.getByText('Works offline')).toBeVisible();
    await old.open();
    await old.field('Bill of lading').pressSequentially('HALF');

    host.release();
    const other = await old.twin();
    await other.page.evaluate(async () => (await navigator.serviceWorker.ready).update());
    await expect(old.button('Update Dockmark')).toBeVisible();
    await Promise.all([other.page.waitForEvent('load'), other.button('Update Dockmark').click()]);
    await expect(other.page.locator('script')).toHaveAttribute('src', /-next\.js$/);

    await expect(old.field('Bill of lading')).toBeFocused();
    await page.keyboard.type('-TYPED');
    await expect(page.locator('script')).not.toHaveAttribute('src', /-next/);
    expect((await pdfTexts((await old.download('DD 250')).bytes))[0]).toContain('HALF-TYPED');
    await Promise.all([page.waitForEvent('load'), old.button('Update Dockmark').click()]);
    await expect(old.field('Bill of lading')).toHaveValue('HALF-TYPED');
    host.stop();
    await page.context().setOffline(true);
    await expectVersionAndNotices(old);
  },
);

test('the single file does the main job from disk, with no network', async ({ page, context }) => {
  const app = new App(page);
  const requests = [];
  const problems = [];
  page.on('request', (request) => requests.push(request.url()));
  page.on('console', (message) => message.type() === 'error' && problems.push(message.text()));
  await context.setOffline(true);
  await page.goto(new URL('dockmark.html', DIST).href);
  await expect(page.getByText('If you moved or renamed dockmark.html')).toBeVisible();
  await app.open();
  await page.reload();
  expect((await pdfTexts((await app.download('DD 250')).bytes))[0]).toContain('21,660.13');
  const symbols = (await pdfBarCodes((await app.download('Unit labels')).bytes, 203, [0, 1, 2])).flat();
  expect(symbols.flatMap(({ data }) => uiisIn(data))).toEqual(PUMP_UIIS);
  await app.choose('856 receiving report');
  await app.fill({ 'WAWF user ID': 'dockclerk1' });
  expect(parseX12((await app.download('856 receiving report')).bytes.toString()).segments[1][2]).toBe(
    'HLM0004',
  );
  await expectVersionAndNotices(app);
  expect([requests.filter((url) => !/^(blob:|data:|file:.*dockmark\.html)/.test(url)), problems]).toEqual([
    [],
    [],
  ]);
});

test('an installed app is handed .m12 and .csv files', async ({ page, server }) => {
  await page.addInitScript((text) => {
    const files = [{ getFile: async () => new File([text], 'order.m12') }];
    Object.defineProperty(window, 'launchQueue', { value: { setConsumer: (consume) => consume({ files }) } });
  }, fixture('pumps.m12'));
  await page.goto(server.url);
  await expect(new App(page).button('Import 1 document')).toBeVisible();
  const manifest = await (await page.request.get(`${server.url}manifest.webmanifest`)).json();
  expect(Object.values(manifest.file_handlers[0].accept).flat()).toEqual(
    expect.arrayContaining(['.m12', '.csv']),
  );
});
