import { expect, test } from './app.js';

test('values typed as contracts write them are read, and what was worked out is said', async ({
  app,
  page,
}) => {
  await app.button('New').click();
  await app.button('More fields', app.section('Transport')).click();
  await app.field('TCN').fill('N99AB1-6271-7D34');
  await app.field('Mode of shipment').pressSequentially('UPS Ground');
  await app.field('Transportation priority').fill('TP 1');
  await app.field('Inspection at').pressSequentially('Origin');
  await expect(app.field('TCN')).toHaveValue('N99AB162717D34XXX');
  await expect(page.getByText(/is a requisition number, so it was completed/)).toBeVisible();
  await expect(app.field('Mode of shipment')).toHaveValue('5');
  await expect(app.field('Carrier')).toHaveValue('UPSN');
  await expect(app.field('Transportation priority')).toHaveValue('1');
  await expect(app.field('Inspection at')).toHaveValue('S');

  await app.tab('Lines');
  await app.field('Unit').fill('');
  await app.field('Unit').pressSequentially('Roll (100 feet)');
  await app.field('Quantity').fill('12');
  await expect(app.field('Unit')).toHaveValue('RO');
  await expect(app.field('Each unit holds')).toHaveValue('100 FT');
  await app.field('Unit').fill('each');
  await expect(app.field('Each unit holds')).toHaveCount(0);
});

test('a serial range with no spaces is offered as a range', async ({ app, page }) => {
  await app.open('XREF: R1\nCLIN: 0001\nQTY: 15\nSN: A1001-A1012\n');
  await app.tab('Lines');
  await app.button('Make it the range A1001 - A1012 (12 serials)').click();
  await app.button('Add a run or a list').click();
  await page.getByRole('dialog').getByRole('combobox').selectOption('serial');
  await page.getByRole('dialog').getByRole('textbox').fill('B1-B3');
  await expect(app.button('Add 1 item')).toBeVisible();
  await app.button('It is a range').click();
  await app.button('Add 3 items').click();
  await expect(page.getByRole('heading', { name: 'UIIs and serial numbers (15)' })).toBeVisible();
});
