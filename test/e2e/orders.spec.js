import { gunzipSync } from 'node:zlib';
import { VALVE, awardAsPdf } from '../support/awards.js';
import { fixture } from '../support/fixtures.js';
import { emlOf, msgOf } from '../support/mail.js';
import { App, expect, test } from './app.js';
import { Desk } from './desk.js';

const ORDER = 'SPE9Z1-27-V-0412';

async function addOrder(app, spec) {
  await app.drop('award.pdf', await awardAsPdf(spec));
  await app.fill({ 'Shipment prefix': 'HLM' });
  await app.button('Add the order').click();
  await expect(app.section('Shipments')).toContainText('Nothing has shipped yet.');
}

async function startShipment(app, spec) {
  await addOrder(app, spec);
  await app.button('Ship').click();
  await app.fill({ 'Gross weight (lb)': '42' });
}

const storedLine = async (app) => JSON.parse((await app.dump()).contracts[0].terms).lines[0];

for (const [name, mailOf] of Object.entries({ 'mail.eml': emlOf, 'mail.msg': msgOf }))
  test(`${name} gives its award, its order file and the file that cannot be read`, async ({ app, page }) => {
    const files = {
      'award.pdf': await awardAsPdf(),
      'order.m12': Buffer.from(fixture('pumps.m12')),
      'cut.pdf': Buffer.from('%PDF-1.4'),
    };
    await app.drop(name, mailOf(Object.entries(files).map(([own, bytes]) => ({ name: own, bytes }))));
    await expect(page.getByRole('row')).toHaveText([
      /Needs/,
      /6 EA VALVE.*Nothing/s,
      /order.m12.*no award/s,
      /cut.pdf.*damaged or cut short/s,
    ]);
    await app.button(/^Add all/).click();
    await app.button('Review order.m12').click();
    await app.button('Import 1 document').click();
    await expect.poll(async () => (await app.dump()).contracts).toHaveLength(2);
  });

test('Back with the cursor in a changed part number stores nothing of the old part, and can put it back', async ({
  app,
  page,
}) => {
  await addOrder(app);
  await app.button('Change').click();
  await app.field('Part number of line 1').fill('NEW-1');
  await page.goBack();
  await expect(page.getByRole('status')).toContainText(
    /Part number of line 0001 changed, so the .*NSN.* cleared/,
  );
  expect(await storedLine(app)).toEqual(expect.not.objectContaining({ nsn: expect.anything() }));
  expect(await storedLine(app)).toMatchObject({ partNumber: 'NEW-1' });
  await app.button('Keep the old values').click();
  await expect.poll(() => storedLine(app)).toMatchObject({ partNumber: 'NEW-1', unitPrice: '212.50' });
});

test('reading a changed award again names the waiting shipment, and a removed order waits in the trash', async ({
  app,
  page,
}) => {
  await startShipment(app);
  await app.drop('again.pdf', await awardAsPdf({ lines: [{ ...VALVE, price: 200 }] }));
  await expect(app.section('The order as it stands')).toContainText('HLM0001Z');
  await app.button('Update the order').click();
  await expect(page.getByRole('status')).toContainText(`${ORDER}-HLM0001 differs from its order.`);
  await app.button("Use the order's values").click();
  await expect(app.section('Shipments').getByRole('row').last()).toContainText('$1,200.00');

  await app.button('Remove this order').click();
  await app.button('Remove').click();
  await app.link('Trash (1)').click();
  await app.button(`Restore ${ORDER}`).click();
  await app.link('All orders').click();
  await app.link(ORDER).click();
  await expect(app.section('Award and modifications')).toContainText('award.pdf');
});

test('a changed quantity repacks with one message, and only the labels that differ are reprinted', async ({
  app,
  page,
}) => {
  const desk = await Desk.of(app);
  await startShipment(app, { lines: [{ ...VALVE, quantity: 30 }] });
  await app.fill({ Quantity: '24', 'To a box': '10' });
  await page.keyboard.press('Tab');
  await page.keyboard.type('20');
  await app.button('The same for the boxes that hold the same').click();
  await app.field('Weight (lb)').last().fill('8');
  await desk.print('Print 12 labels', 2);

  await app.button('Open the Pack step').click();
  await app.fill({ Quantity: '26' });
  await page.keyboard.press('Tab');
  await expect(page.getByRole('status')).toContainText(
    /repacked, 10 to a box. A weight was of the old quantity/,
  );
  await app.field('Weight (lb)').last().fill('12');
  await expect(app.step('Label')).toContainText(/Reprint 1 unit label.* and 1 exterior label \(Box 3/);
  const [units, boxes] = await desk.print('Reprint 1 label', 2);
  expect([units, boxes]).toMatchObject([
    [expect.stringContaining('2 EA')],
    [expect.stringMatching(/6 EA.*WT 12/s)],
  ]);
});

test("with inspection at source, WAWF's signature comes before the packing list", async ({ app, page }) => {
  const desk = await Desk.of(app, '2027-01-11');
  await startShipment(app, { lines: [{ ...VALVE, inspection: 'ORIGIN' }] });
  await app.button('Mark as printed').click();
  await app.button('Put it in WAWF for signing').click();
  await app.button('Open the copy sheet').click();
  await expect(app.button('Copy Invoice Number: HLM0001')).toBeAttached();
  expect(await desk.copySheet()).toMatchObject({
    'Shipment Date': '2027/01/11',
    Estimated: expect.stringMatching(/^E/),
  });
  await app.button('Record as entered').click();
  await app.stage('Packing');

  await desk.on('2027-01-13');
  await app.link(`Continue ${ORDER}-HLM0001`).click();
  await app.fill({
    'Signed in WAWF by': 'QA REPRESENTATIVE',
    'Signed on': '01/12/2027',
    Carrier: 'UPS Ground',
  });
  await app.button('It ships today').click();
  const [[list]] = await desk.print('Print the packing list');
  expect(list).toMatch(/2027JAN13\s.*QA REPRESENTATIVE/s);
  await expect(app.step('WAWF')).toContainText(
    'It has changed since it went on 01/11/2027. Correct it in WAWF too.',
  );
  await expect(page.getByRole('alert')).toHaveCount(0);
});

test('an unsent shipment of an earlier release has its dates confirmed before it goes', async ({
  page,
  server,
}) => {
  const app = new App(page);
  await page.goto(`${server.url}icon.svg`);
  await page.evaluate(
    async (tables) => {
      const request = indexedDB.open('dockmark', 20);
      request.onupgradeneeded = () => {
        for (const [name, { schema, rows }] of Object.entries(tables)) {
          const [keyPath, ...indexes] = schema.split(/, ?/);
          const store = request.result.createObjectStore(name, { keyPath });
          for (const index of indexes)
            store.createIndex(index.replace('*', ''), index.replace('*', ''), {
              multiEntry: index.includes('*'),
            });
          if (name === 'summaries' || name === 'bodies')
            for (const row of rows) store.add({ ...row, printed: undefined });
        }
      };
      await new Promise((resolve) => (request.onsuccess = resolve));
      request.result.close();
    },
    JSON.parse(fixture('formats/database-2.json')),
  );
  await page.goto(server.url);
  const desk = await Desk.of(app, '2027-01-12');
  await expect(app.rows).toContainText(['Confirm its dates']);
  await app.link('Continue WO-7731').click();
  await app.button('Open the copy sheet').click();
  await expect(page.getByRole('alert')).toContainText('Confirm the dates of WO-7731 first');
  await expect(page.getByRole('group', { name: 'Dates to confirm' })).toContainText(
    'shipped 12/03/2026, and packed 12/26',
  );
  await app.button('Date it when it ships').click();
  const [[list]] = await desk.print('Print it unsigned');
  expect(list).toContain('2027JAN12');
});

test('on a full disk an edit to an order is named, backed up and stored later, and a download is whole', async ({
  app,
  page,
}) => {
  await startShipment(app);
  await app.isSaved();
  await app.fillDisk();
  await app.savedAll(2, () => app.button('Download the labels').click());
  await app.link('Order').click();
  await app.button('Change').click();
  await app.fill({ 'Unit price of line 1': '199', 'Ordered of line 1': '8' });
  await expect(page.getByRole('alert')).toContainText('Your changes are not saved. The disk is full.');
  await app.link('Work').click();
  await expect(page.getByRole('alert')).toContainText(`Changes are not saved in ${ORDER}`);
  const { bytes } = await app.saved(() => app.button('Back up now').click());
  expect(
    gunzipSync(bytes)
      .toString()
      .match(/^\["contracts".*/m)[0],
  ).toMatch(/quantity\W+8.*?unitPrice\W+199.00/);

  await page.reload();
  await expect.poll(() => storedLine(app)).toMatchObject({ unitPrice: '199.00', quantity: '8' });
  await expect(page.getByRole('alert')).toHaveCount(0);
});

test("a change under the order's terms reaches lines that the award gave their own, and its shipment", async ({
  app,
}) => {
  await startShipment(app);
  await app.link('Orders').click();
  await app.link(ORDER).click();
  await app.button('Change').click();
  const terms = app.section('Terms');
  await expect(app.field('Ship to', app.section('Ship-to and offices'))).toHaveValue('W99EA1');
  await expect(app.field('Ship to', app.section('Ship-to and offices'))).not.toBeEditable();
  await expect(terms.locator('#term-acceptancePoint')).toHaveValue('D');
  await terms.locator('#term-acceptancePoint').selectOption('S');
  await expect(app.page.getByRole('group', { name: /differs from its order/ })).toContainText('Accept');
});

test('the final mark goes to the shipment that leaves last, and a line can wait for a later one', async ({
  app,
}) => {
  const lines = [VALVE, { ...VALVE, clin: '0002' }];
  await addOrder(app, { lines });
  await app.button('Ship').click();
  await app.fill({ Quantity: '0' }, app.page.getByRole('group', { name: 'Line 0002' }));
  await app.button('Leave it off this shipment').click();
  await app.stage('To ship');
  await app.button(/^Ship /).click();
  await expect(app.step('Pack')).toContainText('This is marked as final, but HLM0001 has not left.');
  await app.button('This one goes first').click();
  await app.button('Mark as shipped').click();
  await expect(app.section('History')).toContainText('Shipped');
  await app.stage('Packing');
  await app.link(`${ORDER}-HLM0001`).click();
  await app.button('Mark this as final').click();
  await expect(app.step('Pack')).toContainText('It is the final shipment.');
});
