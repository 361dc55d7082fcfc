import { fixture } from '../support/fixtures.js';
import { expect, test } from './app.js';
import { tourAConflict, tourAnOrder, violationsOn } from './tours.js';

/** Only colours differ in the dark scheme, so only the rules on colour run again. */
async function audit(page, screen) {
  const light = await violationsOn(page);
  await page.emulateMedia({ colorScheme: 'dark' });
  const dark = await violationsOn(page, ['color-contrast', 'link-in-text-block']);
  await page.emulateMedia({ colorScheme: 'light' });
  expect.soft({ light, dark }, screen).toEqual({ light: [], dark: [] });
}

/** `visit` acts, waits for what that shows, and audits the screen. */
function tour(page) {
  test.slow();
  return {
    go: (path) => () => page.evaluate((hash) => (location.hash = hash), `#/${path}`),
    dialog: page.getByRole('dialog'),
    async visit(screen, action, shown) {
      await action();
      await expect(shown.first()).toBeVisible();
      await audit(page, screen);
    },
  };
}

test(`no screen has an accessibility violation in either colour scheme`, async ({ app, page }) => {
  const { visit, go, dialog } = tour(page);

  await audit(page, 'welcome');
  await visit('import', go('import'), app.button('Choose a file'));
  await visit('mapping', () => app.drop('a.csv', 'CLIN,Qty,Widget\n1,2,x\n'), app.button('Continue'));
  await visit(
    'review',
    () => app.drop('a.m12', `${fixture('pumps.m12')}QTY: 2S\nSHIPTOO: X`),
    app.button('Import 1 document'),
  );
  await visit('steps', () => app.button('Import 1 document').click(), app.preview);
  await visit('contract', () => app.details(), app.section('Contract'));
  await visit('parties', () => app.tab('Parties'), app.section('Ship to'));
  await visit('lines', () => app.tab('Lines'), app.field('Quantity'));
  await app.button(/GASKET/).click();
  await app.fill({ Quantity: '25' });
  await visit('packing', () => app.tab('Packing'), app.preview);
  await visit('more', () => app.more(), app.output('DD 250'));
  await visit('labels', () => app.choose('Label set'), app.field('Copies'));
  await visit('copy sheet', () => app.choose('Copy sheet'), app.button(/^Copy Contract/));
  await visit('856', () => app.choose('856'), app.field('Purpose'));
  await app.fill({ 'WAWF user ID': 'dockclerk1' });
  await app.download('856');
  await visit('export again', () => app.button('Download').click(), dialog);
  await visit('outbox', go('outbox'), app.button('WO-7731'));
  await visit('outbox entry', () => app.button('WO-7731').click(), app.button('Get the same file again'));
  await visit('home', go(''), app.link('WO-7731'));
  await app.field('Select all').check();
  await visit('batch', () => app.button('Other outputs').click(), app.field('Output'));
  await visit('orders', go('orders'), app.button(/^Ship SPE8E9/));
  await visit(
    'one order',
    () => page.getByRole('link', { name: /SPE8E9/ }).click(),
    app.section('Shipments'),
  );
  await visit('addresses', go('library/addresses'), app.button('N99AB1'));
  await visit('parts', go('library/parts'), app.button('GSK-9'));
  await visit('one part', () => app.button('GSK-9').click(), dialog);
  for (const [kind, tab] of [
    ['Performance-based payment', /^Lines/],
    ['Progress payment', /^Worksheet/],
    ['Grant voucher', /^Worksheet/],
  ]) {
    await go('')();
    await visit('new', () => app.button('Other kinds of document').click(), dialog);
    await visit(kind, () => app.button(kind).click(), app.preview);
    await visit(`${kind} body`, () => app.tab(tab), app.preview);
  }
  await visit('layout', go('settings/layout'), app.button('Save as a file'));
  await visit('settings', go('settings'), app.button('Back up now'));
  await visit('notices', () => app.link('Licences and notices').click(), dialog);
  await app.button('Close', dialog).click();
  const backup = await app.saved(() => app.button('Back up now').click());
  await visit('restore', () => app.drop(backup.name, backup.bytes), dialog);
});

test(`nor has any on an order's way from its award to WAWF in either colour scheme`, async ({
  app,
  page,
}) => {
  const { visit, go, dialog } = tour(page);
  await tourAnOrder(app, { visit, go, dialog });
});

test(`nor have the Zebra settings or a conflict in a merge in either colour scheme`, async ({
  app,
  page,
  browser,
  server,
}) => {
  const { visit } = tour(page);
  await tourAConflict(app, { visit }, browser, server);
});

test('the main job can be done by keyboard alone', async ({ app, page }) => {
  const reach = async (target) => {
    await expect(target).toBeEnabled();
    for (
      let presses = 0;
      !(await target.evaluate((element) => element === document.activeElement));
      presses++
    ) {
      expect(presses).toBeLessThan(120);
      await page.keyboard.press('Tab');
    }
  };
  const press = (target) => reach(target).then(() => page.keyboard.press('Enter'));

  await app.pick(() => press(app.button('Import')), 'order.m12', fixture('pumps.m12'));
  await press(app.button('Import 1 document'));
  await press(app.button('Details'));
  await reach(app.field('Bill of lading'));
  await page.keyboard.type('BY-KEY');
  const names = [];
  await press(app.button('More outputs'));
  for (const title of ['DD 250', 'Unit labels', '856']) {
    await press(app.output(title));
    await expect(app.output(title)).toHaveAttribute('aria-current', 'true');
    if (title === '856') await reach(app.field('WAWF user ID')).then(() => page.keyboard.type('dockclerk1'));
    names.push((await app.saved(() => press(app.button('Download')))).name);
  }
  expect(names).toEqual(['WO-7731.dd250.pdf', 'WO-7731.unit-labels.pdf', 'WO-7731.856.edi']);
});

test('the main job can be done at 768 px, with nothing off the side', async ({ app, page }) => {
  await page.setViewportSize({ width: 768, height: 1024 });
  const fits = async () =>
    expect(
      await page.evaluate(() =>
        [...document.querySelectorAll('html, main, .form')]
          .map((box) => box.scrollWidth - box.clientWidth)
          .filter(Boolean),
      ),
    ).toEqual([]);
  await app.drop('order.m12', fixture('pumps.m12'));
  await app.button('Import 1 document').click();
  for (const tab of ['Contract', 'Parties', 'Lines', 'Packing']) await app.tab(tab).then(fits);
  await app.button('Close details').click().then(fits);
  await app.download('DD 250');
  await app.choose('Label set');
  await app.savedAll(2, () => app.button('Download').click()).then(fits);
  await app.choose('856');
  await app.fill({ 'WAWF user ID': 'dockclerk1' });
  expect((await app.download('856')).bytes.toString()).toContain('HLM0004');
  for (const screen of ['Work', 'Orders', 'Outbox', 'Library', 'Settings'])
    await app.link(screen).click().then(fits);
});
