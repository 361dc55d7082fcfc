import { zipSync } from 'fflate';
import { VALVE, awardAsPdf } from '../support/awards.js';
import { modificationAsPdf } from '../support/modification.js';
import { expect } from './app.js';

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
