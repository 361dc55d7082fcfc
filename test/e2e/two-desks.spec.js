import { awardAsPdf } from '../support/awards.js';
import { App, expect, test } from './app.js';

const ORDER = 'SPE9Z1-27-V-0412';

async function otherComputer(browser, server) {
  const app = new App(await (await browser.newContext({ viewport: { width: 1366, height: 768 } })).newPage());
  await app.page.goto(server.url);
  return app;
}

async function startShipment(app) {
  await app.drop('award.pdf', await awardAsPdf());
  await app.fill({ 'Shipment prefix': 'KLN' });
  await app.button('Add and ship now').click();
  await app.fill({ Quantity: '2', 'Gross weight (lb)': '9' });
  await app.isSaved();
}

async function handOver(from, to) {
  await from.stage();
  await from.field(`Select ${ORDER}-KLN0001`).check();
  const { name, bytes } = await from.saved(() => from.button('Hand to another computer').click());
  await to.drop(name, bytes);
  return to.page.getByRole('dialog');
}

async function changeOrder(app, values) {
  await app.link('Orders').click();
  await app.link(ORDER).click();
  await app.button('Change').click();
  await app.fill(values);
  await app.button('Done').click();
  await app.button('Ship').click();
  await expect(app.step('Pack')).toBeVisible();
}

test('office and dock pass a shipment and its order back and forth, and agree', async ({
  app: office,
  browser,
  server,
}) => {
  const dock = await otherComputer(browser, server);
  await startShipment(office);
  await expect(await handOver(office, dock)).toContainText(/1 document, 1 order/);
  await dock.button('Merge').click();
  await dock.stage('Packing');
  await dock.link(`Continue ${ORDER}-KLN0001`).click();
  await expect(dock.button('Award')).toBeVisible();
  await dock.button('Mark as printed').click();
  await dock.button('Mark as shipped').click();
  await expect(dock.step('Ship')).toContainText('Done');
  await dock.button('Open the copy sheet').click();
  await dock.button('Record as entered').click();
  await expect(dock.step('WAWF')).toContainText('Done');

  await changeOrder(office, { 'Unit price of line 1': '200' });
  await changeOrder(dock, { 'Unit price of line 1': '205' });
  const dialog = await handOver(dock, office);
  await expect(dialog.getByRole('row', { name: /In conflict/ })).toHaveText(/In conflict\s*1/);
  await expect(dialog).toContainText(`Shipment number KLN0002 of ${ORDER} was taken on both computers.`);
  await expect(office.section(`Conflict in order ${ORDER}`)).toContainText(
    /Unit price of line 0001\s*200.00\s*205.00/,
  );
  await dialog.getByRole('radio', { name: /this browser's/ }).check();
  await office.button('Merge').click();

  await office.stage('Unpaid');
  await expect(office.rows).toHaveText([/KLN0001.*\$425.00/s]);
  await office.stage('Packing');
  await expect(office.rows).toHaveText([/Its number is used twice/, /Its number is used twice/]);
  await office.link('Orders').click();
  await office.link(ORDER).click();
  await office.button('Earlier versions').click();
  await expect(office.page.getByRole('dialog')).toContainText(/in conflict.*200.00\s*205.00/s);
  await office.button('Close').click();

  await expect(await handOver(office, dock)).not.toContainText('In conflict');
  await dock.button('Merge').click();
  await expect(dock.page.getByRole('status')).toContainText('is restored');
  const shared = async (app) => {
    const { bodies, contracts, events, outbox } = await app.dump();
    return { bodies, contracts, events, outbox };
  };
  expect(await shared(dock)).toEqual(await shared(office));
});

test('a tab whose database a newer Dockmark upgrades keeps its edit, stops writing and asks for a reload', async ({
  app,
  page,
}) => {
  await app.open();
  await app.fillDisk();
  await app.fill({ 'Bill of lading': 'UNSAVED-1' });
  await expect(page.getByRole('alert')).toContainText('not saved');
  await page.evaluate(async () => {
    const request = indexedDB.open('dockmark', 40);
    await new Promise((resolve) => (request.onsuccess = resolve));
    request.result.close();
  });
  await app.freeDisk();
  const stopped = page.getByRole('alert').filter({ hasText: 'this tab has stopped' });
  await expect(stopped).toBeVisible();
  await expect(page.locator('main')).toHaveAttribute('inert');
  const before = await app.dump();

  // This release is not the newer one, so it stays stopped, and leaves the edit for that.
  await Promise.all([page.waitForEvent('load'), app.button('Reload').click()]);
  await expect(stopped).toBeVisible();
  expect(await page.evaluate(() => JSON.stringify(localStorage))).toContain('UNSAVED-1');
  expect(await app.dump()).toEqual(before);
});
