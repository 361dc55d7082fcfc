import { fixture } from '../support/fixtures.js';
import { App, expect, test } from './app.js';

const WEIGHT = 'Gross weight (lb)';
const weighing = (pounds) => fixture('pumps.m12').replace('SHIP-WT: 96', `SHIP-WT: ${pounds}`);
const documents = (app) => app.rows.locator('.opener[href^="#/documents/"]');
const row = ({ page }, name) => page.getByRole('row', { name });
const stored = async (app, key) => (await app.dump()).bodies.map(({ shipment }) => shipment[key]).sort();

async function type(app, label, value) {
  await app.details();
  await app.field(label).fill(value);
  await expect.poll(async () => JSON.stringify((await app.dump()).bodies)).toContain(`"${value}"`);
}

async function backUp(app) {
  await app.stage();
  await app.field('Select WO-7731').check();
  return app.saved(() => app.button('Hand to another computer').click());
}

async function merge(app, { name, bytes }, choose) {
  await app.drop(name, bytes);
  await choose?.();
  await app.button('Merge').click();
  await expect(app.page.getByRole('dialog')).toHaveCount(0);
}

async function otherComputer(browser, server) {
  const other = new App(await (await browser.newContext()).newPage());
  await other.page.goto(server.url);
  await expect(other.button('Try a sample')).toBeVisible();
  return other;
}

test("next week's rows for a PO are a new shipment, and the same rows are noticed", async ({ app, page }) => {
  const rows = (quantity, number = '') =>
    `PO\tShipment No\tCLIN\tQty\nSPE8E926P0110\t${number}\t0001\t${quantity}`;
  await app.open(rows(5), 'Pasted cells');
  await app.drop('Pasted cells', rows(5));
  await expect(app.field('Skip')).toBeChecked();
  await app.button('Cancel').click();
  await documents(app).click();
  await type(app, 'Shipment number', 'HLM0001');

  await app.drop('Pasted cells', rows(5));
  await expect(page.getByText('The very same contents were imported before')).toBeVisible();
  await expect(app.field('Keep both')).toBeChecked();
  await app.drop('Pasted cells', rows(6, 'HLM0001'));
  await expect(page.getByText('This contract, order and number are already stored')).toBeVisible();
  await expect(app.field('Skip')).toBeChecked();
  await app.drop('Pasted cells', rows(7));
  await expect(app.field('Replace')).toHaveCount(0);
  await app.button('Import 1 document').click();
  await expect.poll(() => stored(app, 'shipmentNumber')).toEqual(['HLM0001', 'HLM0002']);
});

test('Replace is not proposed for a document that was recorded as entered', async ({ app, page }) => {
  await app.open();
  await app.choose('Copy sheet');
  await app.button('Record as entered').click();
  await expect(page.getByText('It is recorded as entered.')).toBeVisible();
  await app.drop('again.m12', weighing(99));
  await expect(page.getByText('The stored one has been exported here')).toBeVisible();
  await expect(app.field('Skip')).toBeChecked();
});

test('an edit made during the review is shown, and can be restored after Replace', async ({ app, page }) => {
  await app.open();
  const other = await app.twin();
  await app.drop('again.m12', weighing(99));
  await expect(app.field('Replace')).toBeChecked();
  await expect(other.field(WEIGHT)).toHaveValue('96');
  await expect(other.button('Earlier versions')).toHaveCount(0);
  await type(other, WEIGHT, '777');
  await app.button('Replace 1 document').click();
  await expect(page.getByRole('alert')).toContainText('while this review was open');
  await expect(row(app, `${WEIGHT} 777 99`)).toBeVisible();
  await expect(app.field('Skip')).toBeChecked();

  await app.field('Replace').check();
  await app.button('Replace 1 document').click();
  await app.button('Earlier versions').click();
  await expect(row(app, `${WEIGHT} 99 777`)).toBeVisible();
  await app.button('Restore', app.section('An import of again.m12 replaced it.')).click();
  await app.details();
  await expect(app.field(WEIGHT)).toHaveValue('777');
  await app.button('Earlier versions').click();
  await expect(row(app, `${WEIGHT} 777 99`)).toBeVisible();
});

test('Undo brings back an attachment after another document was deleted for good', async ({ app, page }) => {
  await app.open('XREF: OTHER\nCLIN: 0001');
  await app.open();
  await expect(app.field('Reference')).toHaveValue('WO-7731');
  const { id, shipment } = (await app.dump()).bodies.find((body) => body.shipment.reference === 'WO-7731');
  const attachments = [{ id: 'cert', name: 'cert.pdf' }];
  await app.plant({
    bodies: [{ id, shipment: JSON.stringify({ ...shipment, attachments }) }],
    attachments: [{ id: 'cert', bytes: Uint8Array.of(7) }],
  });
  await expect(app.preview).toBeAttached();
  await app.drop('again.m12', weighing(99));
  await app.button('Replace 1 document').click();
  await app.details();
  await expect(app.field(WEIGHT)).toHaveValue('99');
  await app.stage();
  await app.field('Select OTHER').check();
  await app.button('Delete').click();
  await expect(documents(app)).toHaveText(['WO-7731']);
  await app.fill({ Status: 'trash' });
  await app.field('Select OTHER').check();
  await app.button('Delete for good').click();
  await app.button('Delete for good', page.getByRole('dialog')).click();
  await expect.poll(() => stored(app, 'reference')).toEqual(['WO-7731']);
  await app.button('Undo import').click();
  await expect.poll(() => stored(app, 'attachments')).toMatchObject([attachments]);
  expect((await app.dump()).attachments).toEqual([{ id: 'cert', bytes: [7] }]);
});

test('an edit on both computers is a conflict to choose in, once', async ({ app, browser, server }) => {
  await app.open();
  const dock = await otherComputer(browser, server);
  await merge(dock, await backUp(app));
  for (const [computer, pounds] of [
    [dock, '111'],
    [app, '222'],
  ]) {
    await documents(computer).click();
    await type(computer, WEIGHT, pounds);
  }
  const file = await backUp(app);
  await merge(dock, file, async () => {
    await expect(
      dock.section('Conflict in WO-7731').getByRole('row', { name: `${WEIGHT} 111 222` }),
    ).toBeVisible();
    await dock.page.getByRole('radio', { name: "Use this browser's" }).check();
  });
  const once = await dock.dump();
  await merge(dock, file, () => expect(row(dock, 'Changed later here 1')).toBeVisible());
  expect(await dock.dump()).toEqual(once);
  await documents(dock).click();
  await dock.button('Earlier versions').click();
  await expect(row(dock, `${WEIGHT} 111 222`)).toBeVisible();
});

test('a merge brings a later rejection, but no setting and no damaged record', async ({
  app,
  browser,
  server,
}) => {
  await app.open();
  const { summaries, bodies } = await app.dump();
  const documentId = bodies[0].id;
  const event = (kind, at) => ({ id: kind, documentId, at, kind, entryId: 'sent' });
  const sent = { outputId: '856', number: 'HLM0004', invoiceNumber: '', isInvoice: false };
  const outbox = [{ id: 'sent', at: 1, outputId: '856', documentIds: [documentId] }];
  const events = [{ ...event('entered', 1), sent }, event('accepted', 2)];
  const dock = await otherComputer(browser, server);
  await dock.plant({ summaries, bodies, outbox, events });
  await dock.stage();
  await expect(dock.rows).toHaveText([/WO-7731.*Accepted/s]);
  await app.link('Settings').click();
  await app.plant({
    summaries: [{ ...summaries[0], updatedAt: Date.now() }],
    bodies: [{ id: bodies[0].id, shipment: 'garbage' }],
    outbox,
    events: [...events, event('rejected', 3)],
    preferences: [{ name: 'settings', value: { dpi: 600 } }],
  });
  const file = await app.saved(() => app.button('Back up now').click());
  await merge(dock, file, () => expect(row(dock, 'Damaged in the file')).toBeVisible());
  const after = await dock.dump();
  expect(after.bodies).toEqual(bodies);
  await dock.stage();
  await expect(dock.rows.filter({ hasText: 'WO-7731' })).toContainText('Rejected');
  expect(after.preferences.filter(({ name }) => name === 'settings')).toEqual([]);
});
