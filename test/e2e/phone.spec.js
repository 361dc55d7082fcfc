import { awardAsPdf } from '../support/awards.js';
import { fixture } from '../support/fixtures.js';
import { expect, test } from './app.js';
import { tourAConflict, tourAnOrder, violationsOn } from './tours.js';

const PHONE = { width: 360, height: 740 };
const REFERENCE = 'WO-7731 pumps and gaskets for the Norfolk pier';
const ORDER = String(fixture('pumps.m12'))
  .replace('WO-7731', REFERENCE)
  .replace('40B2003', '40B2003-0123456789-0123456789-01');

test.use({ viewport: PHONE, hasTouch: true });

/** Runs in the page, on the open dialog if there is one. */
function misfits() {
  const root = [...document.querySelectorAll('dialog[open]')].at(-1) ?? document.documentElement;
  const found = [];
  for (const element of [root, ...root.querySelectorAll('*')]) {
    if (!element.checkVisibility() || element.closest('svg, .unseen')) continue;
    const box = element.getBoundingClientRect();
    const style = getComputedStyle(element);
    const text = (element.value || element.textContent || '').toString().trim();
    const say = (fault) =>
      found.push(
        `${fault}: ${element.localName} "${(element.ariaLabel || element.labels?.[0]?.textContent.trim() || text).slice(0, 40)}"`,
      );
    const overflows = element.scrollWidth > element.clientWidth + 1;

    if (element.matches('input, textarea')) {
      if (overflows && element.matches('input.mono')) say('cut');
    } else if (overflows && (style.overflowX !== 'visible' || element === root)) {
      // A description may end in an ellipsis. Whatever has a digit may be an identifier.
      if (style.textOverflow !== 'ellipsis') say('too wide');
      else if (/\d/.test(text)) say('cut');
    }
    if (box.width && (box.right > innerWidth + 1 || box.left < -1)) say('off the side');

    // WCAG 2.5.5 excepts a link within a sentence.
    if (element.matches('a[href], button, input, select, textarea, summary') && style.display !== 'inline') {
      const target = element.matches('.opener') ? element.closest('.entry').getBoundingClientRect() : box;
      if (Math.min(target.width, target.height) < 43.5) say('under 44 px');
    }
  }
  return [...new Set(found)];
}

/** With SCREENSHOTS set to a folder, each screen is also saved there, at a phone's size and a tablet's. */
async function photograph(page, screen) {
  if (!process.env.SCREENSHOTS) return;
  for (const size of [
    { width: 390, height: 844 },
    { width: 820, height: 1180 },
  ]) {
    await page.setViewportSize(size);
    await page.screenshot({ path: `${process.env.SCREENSHOTS}/${size.width}/${screen}.png` });
  }
  await page.setViewportSize(PHONE);
}

/** `visit` acts, waits for what that shows, and holds the screen to a phone's rules. */
function tour(page) {
  test.setTimeout(360_000);
  return {
    go: (path) => () => page.evaluate((hash) => (location.hash = hash), `#/${path}`),
    dialog: page.getByRole('dialog'),
    async visit(screen, action, shown) {
      await action();
      await expect(shown.first()).toBeVisible();
      await shown.first().evaluate((element) => element.scrollIntoView({ block: 'nearest' }));
      const serious = (await violationsOn(page)).filter(
        ({ impact }) => impact === 'serious' || impact === 'critical',
      );
      expect.soft([...(await page.evaluate(misfits)), ...serious], screen).toEqual([]);
      await photograph(page, screen);
    },
  };
}

const stay = () => {};

test('a shipment fits a phone, from its import to the outbox', async ({ app, page }) => {
  const { visit, go, dialog } = tour(page);
  const click = (name) => () => app.button(name).click();
  const close = () => app.button('Close', dialog).click();

  await visit('review', () => app.drop('a.m12', `${ORDER}SHIPTOO: X`), app.button('Import 1 document'));
  await visit('imported', click('Import 1 document'), app.step('Pack'));
  await visit('contract tab', click('Details'), app.section('Contract'));
  await visit(
    'transport',
    () => app.button('More fields', app.section('Transport')).click(),
    app.section('Transport'),
  );
  await visit('rows', click('Add tracking number'), app.button('Remove tracking number 1'));
  await app.button('Remove tracking number 1').click();
  await visit('tcn', click(/^Build the TCN/), dialog).then(close);
  await visit('parties', () => app.tab(/^Parties/), app.section('Ship to'));
  await visit('lines', () => app.tab(/^Lines/), app.button('Add a line'));
  await visit('items', stay, app.field('UII 3'));
  await visit('one item', click('Details of item 1'), dialog).then(close);
  await visit('add items', click('Add a run or a list'), dialog).then(close);
  await visit('packing', () => app.tab(/^Packing/), app.section('Containers'));
  await visit('scan to check', click('Scan to check'), dialog);
  await page.keyboard.press('Escape');
  await visit('steps', click('Close details'), app.step('Label'));
  await visit('outputs', () => app.more(), app.output('Copy sheet'));
  await visit('form', () => app.choose('DD 250'), app.preview);
  await app.choose('Unit labels');
  await expect(page.getByRole('heading', { name: 'Unit labels' })).toBeInViewport();
  await visit('labels', () => app.choose('Label set'), app.field('Copies'));
  await visit('copy sheet', () => app.choose('Copy sheet'), app.button(/^Copy Contract/));
  await expect(app.button('Details')).toBeInViewport();
  await visit('856', () => app.choose('856'), app.field('Purpose'));
  await app.fill({ 'WAWF user ID': 'dockclerk1' });
  await app.download('856');
  await visit('export again', click('Download'), dialog).then(close);
  await app.drop('again.m12', ORDER.replace('SHIP-WT: 96', 'SHIP-WT: 99'));
  await visit('replace', () => app.field('Replace').check(), app.field('Replace'));
  await visit('toolbar', click('Replace 1 document'), app.button('Earlier versions'));
  await visit('versions', click('Earlier versions'), app.button('Restore'));
  await visit('outbox', go('outbox'), app.button(REFERENCE));
  await visit('outbox entry', click(REFERENCE), app.button('Get the same file again'));
  await visit('home', go(''), app.link(REFERENCE));
  await visit('scan to find', click('Scan a label'), dialog);
  await page.keyboard.press('Escape');
  await visit('selection', () => app.field('Select all').check(), app.button('Other outputs'));
  await visit('batch', click('Other outputs'), app.field('Output'));
  await visit('imported order', go('orders'), app.button(/^Ship SPE8E9/));
  await visit(
    'one order',
    () => page.getByRole('link', { name: /SPE8E9/ }).click(),
    app.section('Shipments'),
  );
  await visit('terms', click('Change'), app.section('Terms'));
  await visit('order lines', stay, app.field('Ordered of line 1'));
  await visit('delivery', click(/^Delivery and packaging of line 1/), dialog);
  await visit('addresses', go('library/addresses'), app.button('N99AB1'));
  await visit('parts', go('library/parts'), app.button('GSK-9'));
  await visit('one part', click('GSK-9'), dialog);
});

test('an award, payment requests, the settings and a backup fit a phone', async ({ app, page }) => {
  const { visit, go, dialog } = tour(page);
  const click = (name) => () => app.button(name).click();

  await visit('welcome', stay, app.button('Try a sample'));
  await visit('import', go('import'), app.button('Choose a file'));
  await visit('mapping', () => app.drop('a.csv', 'CLIN,Qty,Widget\n1,2,x\n'), app.button('Continue'));
  await visit('award', async () => app.drop('award.pdf', await awardAsPdf()), app.field('Shipment prefix'));
  await app.fill({ 'Shipment prefix': 'HLM' });
  await visit('from award', click('Add and ship now'), app.step('Pack'));
  const modification = await awardAsPdf({ title: 'AMENDMENT OF SOLICITATION/MODIFICATION OF CONTRACT' });
  await visit('modification', () => app.drop('P00001.pdf', modification), app.field('Keep it with'));
  await visit('order files', click('Make its changes'), app.button('Open P00001.pdf'));
  for (const [kind, tab] of [
    ['Performance-based payment', /^Lines/],
    ['Progress payment', /^Worksheet/],
    ['Grant voucher', /^Worksheet/],
  ]) {
    await go('')();
    await visit('new', click('Other kinds of document'), dialog);
    await visit(kind, click(kind), app.button('Duplicate'));
    await visit(`${kind} body`, () => app.tab(tab), page.locator('.form section'));
  }
  await app.button('Add a program').click();
  await visit('programs', click('Add a program'), page.getByRole('table'));
  await visit('layout', go('settings/layout'), app.button('Save as a file'));
  await visit('settings', go('settings'), app.button('Back up now'));
  await visit('printer', stay, app.section('Printer'));
  const backup = await app.saved(click('Back up now'));
  await visit('restore', () => app.drop(backup.name, backup.bytes), dialog);
});

test('an order fits a phone, from its award to WAWF', async ({ app, page }) => {
  const { visit, go, dialog } = tour(page);
  await tourAnOrder(app, { visit, go, dialog });
});

test('the Zebra settings and a conflict in a merge fit a phone', async ({ app, page, browser, server }) => {
  const { visit } = tour(page);
  await tourAConflict(app, { visit }, browser, server);
});

test('on a busy day, one thumb finds a shipment', async ({ app, page }) => {
  const { visit } = tour(page);
  const ids = Array.from({ length: 150 }, (_, i) => `WO-${1000 + i}`);
  const line = { clin: '0001', noun: 'VALVE,CHECK', quantity: '10', unit: 'EA', dueDate: '2020-01-31' };
  await app.plant({
    contracts: [
      { id: 'c', key: 'SPE7M126P0042|', terms: JSON.stringify({ contract: 'SPE7M126P0042', lines: [line] }) },
    ],
    summaries: ids.map((id, i) => ({
      id,
      reference: id,
      words: id.replace('-', ''),
      contract: 'SPE8E926D0110',
      number: `HLM${1000 + i}`,
      status: 'ready',
      updatedAt: i,
      invoiceNumber: `70${i}`,
      total: '121,000.25',
    })),
    bodies: ids.map((id) => ({ id, shipment: JSON.stringify({ kind: 'shipment', reference: id }) })),
    events: ['rejected', 'accepted'].flatMap((kind, i) => {
      const own = { documentId: ids[i + 1], entryId: kind };
      const sent = {
        outputId: '857',
        number: `HLM100${i + 1}`,
        invoiceNumber: `70${i + 1}`,
        isInvoice: true,
      };
      return [
        { ...own, id: `sent-${kind}`, kind: 'entered', at: Date.now() - 1, sent },
        { ...own, id: kind, kind, at: Date.now() },
      ];
    }),
  });
  await visit('today', stay, app.button('Ship SPE7M126P0042'));
  await visit('unpaid', () => app.stage('Unpaid'), app.button('Mark paid: WO-1002'));
  await visit('for WAWF', () => app.stage('For WAWF'), app.link('Correct WO-1001'));
  await visit('all', () => app.stage(), app.rows);

  await expect(async () => {
    await app.rows.last().scrollIntoViewIfNeeded();
    // The order has a row too.
    expect(await app.rows.count()).toBe(ids.length + 1);
  }).toPass();

  const search = app.field('Search');
  await expect(search).toBeInViewport();
  expect((await search.boundingBox()).y).toBeGreaterThan(PHONE.height * 0.8);
  await expect(app.link('Settings')).toBeInViewport({ ratio: 1 });
  await search.fill('WO-114');
  await expect(app.link('WO-1149')).toBeInViewport();
  await visit('found', stay, app.link('WO-1149'));
  await app.link('WO-1149').tap();
  // A summary with no revision must not read as deleted, which would close the screen a moment later.
  await app.button('Close details').click();
  await expect(app.preview).toBeAttached();
  await expect(page.getByRole('heading', { name: 'WO-1149' })).toBeVisible();
});

test.describe('on a laptop', () => {
  test.use({ viewport: { width: 1366, height: 768 }, hasTouch: false });

  test('the tools stay together beside a long title', async ({ app }) => {
    await app.open(String(fixture('pumps.m12')).replace('WO-7731', 'SPE8E9-26-D-0110-HLM0004-A'));
    const [undo, scan] = await Promise.all(
      ['Undo the last edit', 'Scan to check'].map((name) => app.button(name).boundingBox()),
    );
    expect(scan.y).toBe(undo.y);
  });
});
