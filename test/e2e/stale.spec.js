import { expect, test } from './app.js';

const leave = (page) => page.getByRole('heading', { level: 1 }).click();

test("a ship-to code that is not in the library does not keep the old depot's address", async ({
  app,
  page,
}) => {
  await app.open();
  await app.link('Orders').click();
  await app.button(/^Ship SPE8E9/).click();
  await app.tab('Parties');
  const [code, name, city] = ['Code', 'Name', 'City'].map((label) =>
    app.field(label, app.section('Ship to')),
  );
  await expect(name).toHaveValue('FLEET SUPPLY CENTER');
  await code.fill('W99ZZ9');
  await expect(name).toHaveValue('');
  await expect(city).toHaveValue('');
  await leave(page);
  await expect(page.getByText('Ship to code changed, so the ship to address was cleared.')).toBeVisible();
  await app.button('Keep the old values').click();
  await expect(name).toHaveValue('FLEET SUPPLY CENTER');
  await expect(code).toHaveValue('W99ZZ9');
});

test('a changed part number keeps neither the old NSN nor, unremarked, the old UIIs', async ({
  app,
  page,
}) => {
  await app.open(
    'XREF: P\nPRIME: 7QK55\nCLIN: 0001\nNSN: 4320019007712\nPN: PMP-40\nQTY: 1\nUID: D7QK55PMP-40B2001\n',
  );
  await app.tab('Lines');
  await app.fill({ 'Part number': 'PMP-41' });
  await leave(page);
  await expect(app.field('NSN')).toHaveValue('');
  await expect(app.section('UIIs and serial numbers')).toContainText('"PMP-41" does not follow');
});

test("another CLIN brings its own item, and another contract drops the first one's parties", async ({
  app,
  page,
}) => {
  await app.open();
  await app.stage();
  await app.button('New').click();
  await app.fill({ 'Contract number': 'SPE8E9-26-D-0110', 'Delivery order': 'SPE8E926F0021' });
  await app.tab('Lines');
  for (const [clin, part] of [
    ['0001AB', 'PMP-40'],
    ['0002', 'GSK-9'],
  ]) {
    await app.fill({ CLIN: clin });
    await leave(page);
    await expect(app.field('Part number')).toHaveValue(part);
  }
  await app.tab('Contract');
  await page.reload();
  await app.fill({ 'Contract number': 'N0002426C0118' });
  await leave(page);
  await expect(page.getByText(/^Contract number changed, so .*pay office address/)).toBeVisible();
  await app.tab('Parties');
  await expect(app.field('Code', app.section('Pay office'))).toHaveValue('');
});

test('Pack keeps the weights and sizes that still apply, and says what went', async ({ app, page }) => {
  await app.open();
  await app.tab('Packing');
  const pack = async (count) => {
    const form = page.getByRole('form', { name: 'Pack line 0001AB' });
    await app.fill({ 'To a box': count }, form);
    await app.button('Pack', form).click();
  };
  await pack('2');
  await app.fill({ 'Weight (lb)': '61', 'Size (in)': '18 x 12 x 10' });
  await pack('2');
  await expect(app.field('Weight (lb)')).toHaveValue('61');
  await pack('1');
  await expect(page.getByText(/1 weight and 1 size went with the old containers/)).toBeVisible();
  await app.button('Undo').click();
  await expect(app.field('Size (in)')).toHaveValue('18 X 12 X 10');
});
