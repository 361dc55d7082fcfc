import { appendFileSync, cpSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { awardAsPdf } from '../support/awards.js';
import { scratchFolder, serveApp } from '../support/command.js';
import { fixture } from '../support/fixtures.js';
import { OFFLINE, App, expect, test } from './app.js';

const LOST = 'The connection was lost before all of Dockmark had loaded';

/** Cuts off the requests that match, until the returned function is called. */
async function cut(context, pattern) {
  let isCut = true;
  await context.route(pattern, (route) => (isCut ? route.abort('internetdisconnected') : route.continue()));
  await context.route(/\/$/, (route) =>
    isCut && route.request().method() === 'HEAD' ? route.abort() : route.continue(),
  );
  return () => (isCut = false);
}

test(
  'a rebuild under the running command is served and offered, and an old asset is a 404',
  OFFLINE,
  async ({ page }) => {
    const dist = scratchFolder();
    for (const part of ['app', 'cli'])
      cpSync(new URL(`../../dist/${part}`, import.meta.url), join(dist, part), { recursive: true });
    writeFileSync(join(dist, 'package.json'), '{"type":"module"}');
    const { url, stop } = await serveApp(join(dist, 'cli/dockmark.js'));
    try {
      await page.goto(url);
      await expect(page.getByText('Works offline')).toBeVisible();
      const [old] = readdirSync(join(dist, 'app/assets'));
      rmSync(join(dist, 'app/assets', old));
      writeFileSync(join(dist, 'app/assets/new.js'), '// new');
      appendFileSync(join(dist, 'app/sw.js'), '\n// rebuilt');
      const status = async (path) => (await page.request.get(url + path)).status();
      for (const [path, code] of [
        [`assets/${old}`, 404],
        ['assets', 404],
        ['assets/new.js', 200],
      ])
        expect(await status(path)).toBe(code);
      await page.evaluate(() => dispatchEvent(new Event('focus')));
      await expect(new App(page).button('Update Dockmark')).toBeVisible();
      rmSync(join(dist, 'app'), { recursive: true });
      expect(await status('')).toBe(404);
    } finally {
      stop();
    }
  },
);

test.describe('with no offline copy', () => {
  test.use({ serviceWorkers: 'block' });

  test('an award is not called damaged when the PDF library cannot be fetched', async ({
    app,
    page,
    context,
  }) => {
    const mend = await cut(context, /pdfjs-/);
    await app.drop('award.pdf', await awardAsPdf());
    await expect(page.getByRole('alert')).toHaveText(new RegExp(LOST));
    mend();
    await expect(page.getByRole('heading', { name: 'Award SPE9Z1-27-V-0412' })).toBeVisible();
  });
});

test(
  'an offline copy that a lost network cut short is finished when it returns',
  OFFLINE,
  async ({ page, context, server }) => {
    const mend = await cut(context, /icon-192\.png/);
    await page.goto(server.url);
    await expect(page.getByText('Not ready for offline use')).toBeVisible();
    mend();
    await expect(page.getByText('Works offline')).toBeVisible();
  },
);

test.describe('with no offline copy', () => {
  test.use({ serviceWorkers: 'block' });

  for (const [part, pattern] of Object.entries({
    'the screens': /assets\/Screens-/,
    'a worker': /assets\/worker-/,
    "a worker's library": /assets\/review-/,
  }))
    test(`losing ${part} is explained, and the dropped file is still read`, async ({
      page,
      context,
      server,
    }) => {
      const app = new App(page);
      const mend = await cut(context, pattern);
      await page.goto(server.url);
      await app.drop('order.m12', fixture('pumps.m12'));
      await expect(page.getByText(LOST)).toBeVisible();
      mend();
      await app.button('Import 1 document').click();
      await expect(app.preview).toBeAttached();
      await expect(page.getByText(LOST)).toBeHidden();
    });
});
