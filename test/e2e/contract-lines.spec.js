import { expect, test } from './app.js';

test("lines typed with destinations of their own ship apart, numbered, and offered today's date", async ({
  app,
  page,
}) => {
  await app.open();
  await app.link('Orders').click();
  await page.getByRole('list', { name: 'Orders' }).getByRole('link').click();
  await app.button('Change').click();
  await app.fill({ 'Ordered of line 1': '5', 'Ordered of line 2': '45' });
  await app.button(/^Delivery and packaging of line 2/).click();
  const dialog = page.getByRole('dialog');
  await app.fill(
    {
      'Ship to': 'W99WE2\nWESTERN DEPOT\n900 LEVEE ROAD\nSTOCKTON CA 95206',
      Requisition: 'W99WE2-6301-0044',
      'Quantity per unit pack': '10',
    },
    dialog,
  );
  await app.button('Close').click();
  await app.button('Ship').click();
  await expect(page.getByText(/so there are 2 shipments/)).toBeVisible();
  await app.link('SPE8E926F0021-HLM0006').click();
  await expect(app.step('Pack')).toBeVisible();
  await expect(app.field('Date shipped')).not.toHaveValue('');
  await app.tab('Lines');
  await expect(app.field('MILSTRIP')).toHaveValue('W99WE263010044');
  await expect(app.field('Quantity')).toHaveValue('20');
  await app.tab('Parties');
  await expect(app.field('City', app.section('Ship to'))).toHaveValue('STOCKTON');
});
