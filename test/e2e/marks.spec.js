import { expect, test } from './app.js';

const order = (gsa) =>
  [
    'Contract,GSA contract,CLIN,NSN,Description,Quantity,Unit,Preservation,Shelf life code,ICQ,Special marking code,Wt',
    `SPE7L1-26-P-0412,${gsa},0001,5330-00-900-1188,GASKET,25,EA,M52,W,10,37 40,12`,
  ].join('\n');

test('a shelf-life item asks for its date, and Label lists what else goes on the box', async ({
  app,
  page,
}) => {
  await app.open(order('N'), 'order.csv');
  const step = app.step('Label');
  await app.tab(/^\s*Lines/);
  await expect(app.field('Shelf life start date')).toBeVisible();
  await app.button(/need its shelf life start date/, step).click();
  await expect(app.field('Shelf life start date')).toBeFocused();
  await page.keyboard.type('cured 2/2025');
  await page.keyboard.press('Tab');
  await expect(app.section('Line 0001')).toContainText('CURED DATE 1Q25, EXP DATE 1Q35');
  await app.button('Preview the intermediate labels').click();
  await expect(app.preview).toContainText('EXP DATE 1Q35');
  await app.button('Preview the exterior labels').click();
  await expect(app.preview).toContainText('25 EA');

  const marks = step.getByRole('group', { name: 'Also on the boxes' });
  await expect(marks.locator('label')).toHaveText([/Fragile/, /Arrows up/, /code 40/, /Method 50/]);
  await marks.getByLabel('Fragile').check();

  await page.setViewportSize({ width: 360, height: 800 });
  await app.button('Close details').click();
  await marks.scrollIntoViewIfNeeded();
  for (const label of await marks.locator('label').all()) {
    const { x, width, height } = await label.boundingBox();
    expect([x + width <= 360, height >= 44]).toEqual([true, true]);
  }
});

test('one click chooses MIL-STD-129 for a GSA order', async ({ app }) => {
  await app.open(order('Y').replace(',W,', ',,'), 'order.csv');
  await expect(app.step('Label')).toContainText('FED-STD-123 is for civilian consignees');
  await app.button('Military: MIL-STD-129').click();
  await expect(app.step('Label')).not.toContainText(/FED-STD-123|Left out/);
});
