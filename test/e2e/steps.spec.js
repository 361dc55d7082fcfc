import axe from 'axe-core';
import { unzipSync } from 'fflate';
import { fixture } from '../support/fixtures.js';
import { parseX12, pdfTexts } from '../support/readers.js';
import { expect, test } from './app.js';

/** A priced DLA shipment of two boxes, inspected at destination, with no TCN and no invoice number. */
const order = (number = 1) =>
  fixture('pumps.m12')
    .replace(/^(TCN|INSPOFC|INV-NUM|INV-DATE):.*\r?\n/gm, '')
    .replace('CQA: S', 'CQA: D')
    .replace('WO-7731', `WO-${number}`)
    .replace('HLM0004', `HLM000${number}`)
    .replaceAll('B200', `B${number}00`);

const stored = async (app) => (await app.dump()).preferences.find(({ name }) => name === 'settings')?.value;
const radio = (app, name) => app.page.getByRole('radio', { name, exact: true });

async function audit(page) {
  await page.evaluate(axe.source);
  for (const colorScheme of ['dark', 'light']) {
    await page.emulateMedia({ colorScheme });
    const { violations } = await page.evaluate(() =>
      window.axe.run('[aria-label=Outputs]', { preload: false }),
    );
    expect(violations.map(({ id, nodes }) => `${id} ${nodes[0].html}`)).toEqual([]);
  }
}

test('a blank document shows the next thing to do, and nothing red', async ({ app, page }) => {
  await app.button('New').click();
  await expect(app.step('Pack')).toHaveAttribute('aria-current', 'step');
  await expect(page.locator('main .error:visible, main .warning:visible')).toHaveCount(0);
  await expect(page.getByRole('navigation', { name: 'Choose an output' })).toBeHidden();
  await audit(page);
  await app.button('Enter what you are shipping, and how many.').click();
  await expect(page.locator('[id="field-lines.0.nsn"]')).toBeFocused();
});

test('Print goes from the labels to the packing list by keyboard, and a change reprints only what it touched', async ({
  app,
  page,
}) => {
  await app.import(order());
  await app.standInForPrinter();
  const label = app.step('Label');
  const ship = app.step('Ship');
  const answer = async (name) => {
    await expect(app.button(name)).toBeFocused();
    await page.keyboard.press('Enter');
  };
  await expect(radio(app, "DLA's VSM")).toBeChecked();
  await expect(
    app
      .section('Outputs')
      .getByText(/TCN is missing/)
      .filter({ visible: true }),
  ).toHaveCount(0);
  await audit(page);

  // 3 pumps and 25 gaskets, and a box for each line.
  await app.button('Print 28 labels').press('Enter');
  await expect(page.locator('iframe[title="WO-1.unit-labels.pdf"]')).toBeAttached();
  await answer('Yes, print the next');
  await expect(page.locator('iframe[title="WO-1.exterior-labels.pdf"]')).toBeAttached();
  await answer('Yes');
  await expect(label).toContainText('Done');
  await expect
    .soft(page.locator('section[aria-label$=" step"]:focus-within'))
    .toHaveAccessibleName('Ship step');
  await app.button('Print the packing list').press('Enter');
  await expect(page.locator('iframe[title="WO-1.packing-list.pdf"]')).toBeAttached();
  await answer('Yes');
  await expect(ship).toContainText('Done');
  expect(await stored(app)).toMatchObject({ shippingLabelSource: 'vsm' });

  await app.button('Open the copy sheet').click();
  await expect(app.step('WAWF')).toContainText('with invoice HLM0001');
  await app.button('Record as entered').click();
  await expect(app.step('WAWF')).toContainText(/Done.*It was entered on/s);
  await page.reload();
  for (const step of [label, ship]) await expect(step).toContainText('Done');
  await app.button('Open the Ship step').click();
  await expect(page.getByRole('radio')).toHaveCount(0);

  await app.button('Correct').click();
  await app.tab(/^Lines/);
  await app
    .button(/GASKET/, page.locator('.form'))
    .first()
    .click();
  await app.fill({ Quantity: '27' });
  await expect(label).toContainText(/Reprint 2 unit labels.*1 exterior label.*line 0002/);
  await expect(ship).toContainText('Reprint the packing list.');
  await expect(app.step('WAWF')).toContainText('It has changed since it went');
  await app.button('Preview the packing list').click();
  await expect(app.preview).toContainText('PACKING LIST');
  await audit(page);
  const [units, boxes] = await app.savedAll(2, () => app.button('Download the labels').click());
  const list = await app.saved(() => app.button('Download the papers').click());
  const labels = [...(await pdfTexts(units.bytes)), ...(await pdfTexts(boxes.bytes))];
  expect(labels.map((text) => /GASKET.*?(\d+) EA/s.exec(text)?.[1])).toEqual(['1', '1', '27']);
  expect((await pdfTexts(list.bytes))[0]).toContain('PACKING LIST');
  for (const step of [label, ship]) {
    await expect(step).not.toContainText('Done');
    await app.button('Mark as printed', step).click();
    await expect(step).toContainText('Done');
  }
});

test('a part that is not ready is left out and named, and choices are remembered', async ({ app, page }) => {
  await app.open(order());
  await radio(app, 'Dockmark').check();
  await expect(app.step('Ship')).toContainText(/Shipping labels\s*Left out\s*TCN is missing/);
  await app.field('Include the unit labels').uncheck();
  const labels = await app.saved(() => app.button('Download the labels').click());
  expect(await pdfTexts(labels.bytes)).toHaveLength(2);
  const papers = await app.saved(() => app.button('Download the papers').click());
  expect(papers.name).toBe('WO-1.packing-list.pdf');
  await expect(page.getByText('Left out: shipping labels. TCN is missing.')).toBeVisible();
  await expect(app.step('Ship')).not.toContainText('Done');
  await app.button('Preview the shipping labels').click();
  await expect(app.preview).toContainText(/Not ready to print.*SHIP TO/s);
  await app.more();

  await app.open(order(2));
  await expect(app.field('Include the unit labels')).not.toBeChecked();
  await expect(app.field('Include the shipping labels')).toBeChecked();
  const address = page.url();
  const { contracts } = await app.dump();
  await page.goto(address.replace(/#.*/, `#/orders/${contracts[0].id}?change=yes`));
  await app.fill({ 'Shipping labels from': 'Y' });
  await expect.poll(async () => (await app.dump()).contracts[0].terms).toContain('"vsm":"Y"');
  await page.goto(address);
  await expect(app.step('Ship')).toContainText("Get the shipping labels from DLA's VSM.");
  await expect(app.field('Include the shipping labels')).toBeHidden();
});

test('an EDI shop gets the combo with the next invoice number, and the packet follows the route', async ({
  app,
  page,
}) => {
  const packed = async () => Object.keys(unzipSync((await app.download('Shipment packet')).bytes)).join(' ');
  await app.open(order().replace('SHIPNUM', 'INV-NUM: A0099\nINV-DATE: 2026-12-01\nSHIPNUM'));
  expect(await packed()).toMatch(/iuid-marks.pdf WO-1.copy-sheet.pdf$/);

  await app.open(order(2));
  await expect(app.field('Bill it as invoice A0100')).toBeChecked();
  await radio(app, 'EDI').check();
  await app.button('Open the EDI file').click();
  await app.fill({ 'WAWF user ID': 'dockclerk1', 'Send as': 'true' });
  await expect(app.field('Invoice date')).not.toHaveValue('');
  const file = await app.saved(() => app.button('Download').click());
  expect(file.name).toBe('WO-2.857.edi');
  expect(parseX12(String(file.bytes)).segments.flat()).toContain('A0100');
  await expect(app.step('WAWF')).toContainText('Done');

  await app.open(order(3));
  await app.field('Bill it as invoice A0101').uncheck();
  await app.button('Open the EDI file').click();
  await expect(page.getByRole('heading', { name: '856 receiving report' })).toBeVisible();
  expect(await packed()).toMatch(/WO-3.856.edi WO-3.copy-sheet.pdf$/);
});

test('a browser that has exported a file keeps its route, and Settings shows what that needs', async ({
  app,
}) => {
  await app.link('Settings').click();
  await expect(app.field('Route into WAWF')).toHaveValue('web');
  await expect(app.field('WAWF user ID')).toBeHidden();
  await app.open(order());
  await app.choose('SFTP file');
  await app.fill({ 'WAWF user ID': 'dockclerk1' });
  await app.download('SFTP file');
  await app.open(order(2));
  await expect(app.button('Open the SFTP file')).toBeVisible();
  await expect(radio(app, 'Web form')).toBeHidden();
  await app.link('Settings').click();
  await expect(app.link('SFTP layout')).toBeVisible();
  await expect(app.field('EDI sender ID')).toBeHidden();
});

test('printing from the list is recorded too, and Home then leads to the WAWF step', async ({ app }) => {
  await app.open(order());
  await app.stage();
  await app.field('Select all').check();
  await app.button('Other outputs').click();
  await app.fill({ Output: 'labels' });
  await app.savedAll(2, () => app.button('Download').click());
  await app.button('Mark as printed').click();
  await expect(app.rows).toContainText('Labelled');
  await app.link('Continue WO-1').click();
  await expect(app.step('Label')).toContainText('Done');
  await expect(app.button('Print the packing list')).toBeVisible();
  await app.button('Mark as shipped').click();
  await expect(app.step('Ship')).toContainText('Done');
  await app.stage();
  await app.link('Put in WAWF: WO-1').click();
  await expect(app.button('Open the copy sheet')).toBeFocused();
  await app.details();
  await expect(app.field('Invoice number')).toHaveValue('');
});
