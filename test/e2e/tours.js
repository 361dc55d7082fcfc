import axe from 'axe-core';
import { zipSync } from 'fflate';
import { VALVE, awardAsPdf } from '../support/awards.js';
import { modificationAsPdf } from '../support/modification.js';
import { App, expect } from './app.js';

const TWO_PARTS = { ...VALVE, description: [...VALVE.description, 'BAYSIDE VALVE CO 4YY27 P/N BV-9'] };

/** Takes an order from its award to WAWF. `visit` does an action, waits for its result, and judges the screen. */
export async function tourAnOrder(app, { visit, go, dialog }) {
  const { page } = app;
  const click = (name, within) => () => app.button(name, within).click();
  const awards = zipSync({
    'a.pdf': await awardAsPdf(),
    'b.pdf': await awardAsPdf({ head: { contract: 'SPE9Z1-27-V-0413' }, lines: [TWO_PARTS] }),
    'c.pdf': await awardAsPdf({ head: { contract: 'SPE9Z1-27-V-0414' } }),
  });
  await app.standInForPrinter();

  await visit('several awards', () => app.drop('awards.zip', awards), app.button('Add all'));
  await visit('to ship', click('Add all'), app.rows.nth(2));
  await visit('orders', go('orders'), page.getByRole('list', { name: 'Orders' }).getByRole('link'));
  await visit('ship dialog', click(/^Ship .*0413$/), dialog.getByRole('radiogroup'));
  await app.button('Close', dialog).click();
  await visit('order', () => page.getByRole('link', { name: /0412$/ }).click(), app.section('Shipments'));
  await visit('order changing', click('Change'), app.field('Ordered of line 1'));
  await visit('order beside its pages', click('Pages'), page.locator('.sheet text'));
  await app.button('Ship').click();
  await app.fill({ 'Shipment prefix': 'HLM' });
  await visit('first steps', click('Ship', dialog), app.field('Gross weight (lb)'));
  await visit('pack sheet', () => page.getByText('How to pack it').click(), page.getByRole('article'));
  await page.getByText('How to pack it').click();
  await app.fill({ 'Gross weight (lb)': '42' });
  await visit('print question', click(/^Print \d+ labels?$/), app.button('Yes, print the next'));
  await app.button('Yes').click();
  await app.isSaved();

  const modification = await modificationAsPdf({
    text: ['The unit price of CLIN 0001 is changed to $200.00.'],
  });
  await visit(
    'modification review',
    () => app.drop('P00001.pdf', modification),
    app.button('Make its changes'),
  );
  await app.button('Make its changes').click();
  await visit(
    'modification beside its lines',
    () => app.fill({ 'Unit price of line 1': '200' }),
    app.button('Record these changes'),
  );
  await visit('order modified', click('Record these changes'), app.button("Use the order's values"));
  await app.section('Shipments').getByRole('link').click();
  await expect(app.step('Pack')).toBeVisible();
  await visit('differs from its order', () => {}, app.button("Use the order's values"));
  await app.button("Use the order's values").click();
  await app.button('Mark as shipped').click();
  await expect(app.step('Ship')).toContainText('Done');
  await app.button('Open the copy sheet').click();
  await app.button('Record as entered').click();
  await visit('in WAWF', () => expect(app.button('Correct')).toBeVisible(), app.section('History'));
  await visit('payment', click('Mark paid'), app.field('Date paid'));
  await app.button('Close', dialog).click();
  await visit('rejection', click('Rejected'), app.field('Why it was rejected'));

  await app.stage('To ship');
  await app.field('Select all').check();
  await app.button('Ship', page.getByRole('group', { name: 'Selection' })).click();
  await dialog.getByRole('radio', { name: /^BV-9/ }).check();
  await visit('together', click('Ship', dialog), app.step('Label'));
}

/** Shows the Zebra settings, and then a conflict with a second computer in `browser`. */
export async function tourAConflict(app, { visit }, browser, server) {
  const backUp = async (computer) => {
    await computer.link('Settings').click();
    return computer.saved(() => computer.button('Back up now').click());
  };
  const track = async (computer, number) => {
    await computer.stage();
    await computer.link('WO-7731').click();
    await computer.fill({ 'Tracking number': number });
    await computer.isSaved();
  };
  await app.import();
  const first = await backUp(app);
  await visit(
    'zebras off',
    () => expect(app.field('Print straight to Zebras, with no dialog')).not.toBeChecked(),
    app.section('Zebra printers'),
  );

  const dock = new App(await browser.newPage());
  await dock.page.goto(server.url);
  await expect(dock.button('Try a sample')).toBeVisible();
  await dock.drop(first.name, first.bytes);
  await dock.button('Merge').click();
  await track(dock, '1Z999AA10123456784');
  const second = await backUp(dock);
  await dock.page.close();
  await track(app, '1Z999AA10123456795');
  await visit('conflict', () => app.drop(second.name, second.bytes), app.section('Conflict in WO-7731'));
}

/** What axe finds on the screen, by all its rules or by some. */
export async function violationsOn(page, runOnly) {
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(axe.source);
  const options = { preload: false, iframes: false, resultTypes: ['violations'], runOnly };
  return page.evaluate(
    async (given) =>
      (await window.axe.run(given)).violations.map(({ id, impact, nodes }) => ({
        impact,
        text: `${id}: ${nodes[0].html.slice(0, 150)}`,
      })),
    options,
  );
}
