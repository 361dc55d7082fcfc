import { fixture } from '../support/fixtures.js';
import { expect, test } from './app.js';

const red = (page) => page.locator('.editor [aria-invalid=true], .editor .field :is(.error, .warning)');

test('a field turns red only once it is left, but a wrong import shows at once', async ({ app, page }) => {
  await app.button('New').click();
  await app.tab('Lines');
  await app.field('NSN').pressSequentially('5330');
  await app.isSaved();
  await expect(red(page)).toHaveCount(0);
  await app.field('Quantity').focus();
  await expect(app.field('NSN')).toHaveAttribute('aria-invalid', 'true');
  await expect(app.field('Quantity')).toHaveAttribute('aria-invalid', 'false');
  await page.keyboard.press('Tab');
  await expect(app.field('Quantity')).toHaveAttribute('aria-invalid', 'true');

  await app.open('XREF: BAD\nSHIPPED: 13/45/2026\nCLIN: 0001\nQTY: 1\n');
  await expect(app.field('Date shipped')).toHaveAttribute('aria-invalid', 'true');
});

test('an untouched New leaves nothing, and the library leads back', async ({ app, page }) => {
  await app.button('New').click();
  await expect(app.field('Date shipped')).toHaveValue('');
  await expect(app.step('Ship')).toContainText('It ships today');
  await expect(app.field('TCN')).toBeHidden();
  await page.reload();
  await app.link('Library').click();
  await app.link('Parts').click();
  await page.goBack();
  await expect(app.field('Contract number')).toBeVisible();
  await app.link('Library').click();
  await app.link('Back to the document').click();
  await expect(app.field('Contract number')).toBeVisible();
  await app.link('Work').click();
  await expect(app.button('Try a sample')).toBeVisible();
  expect((await app.dump()).summaries).toEqual([]);
});

test('a DD 1149 takes neither the number nor the goods of a delivery', async ({ app }) => {
  await app.open(fixture('pumps.m12'));
  await app.tab('Lines');
  await app.fill({ Ordered: '10' });
  await app.stage();
  await expect.poll(async () => JSON.stringify((await app.dump()).contracts)).toMatch(/quantity\W+10/);
  await app.button('New').click();
  await expect(app.field('Reference')).toBeFocused();
  await app.fill({ 'Contract number': 'SPE8E9-26-D-0110', 'Delivery order': 'SPE8E926F0021' });
  await app.field('Reference').focus();
  await expect(app.field('Shipment number')).toHaveValue('HLM0005');
  await app.fill({ Form: 'DD1149' });
  await expect(app.field('Shipment number')).toHaveValue('HLMT001');
  await app.tab('Lines');
  await expect(app.field('Description')).toHaveValue('');
});

test('a tracking number needs no kind, and follows the mode', async ({ app }) => {
  await app.button('New').click();
  await app.field('Tracking number').pressSequentially('4471');
  await app.fill({ Carrier: 'Old Dominion' });
  await expect(app.field('Mode of shipment')).toHaveValue('B');
  await app.isSaved();
  expect((await app.dump()).bodies[0].shipment.tracking).toEqual([{ type: 'CN', number: '4471' }]);
});

test('an address pasted into its code fills the whole card', async ({ app, page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await app.button('New').click();
  await app.button('Next: Parties').click();
  const shipTo = app.section('Ship to');
  await page.evaluate(() => navigator.clipboard.writeText('W99XY2\nWEST DEPOT\n1 DEPOT RD\nTRACY, CA 95304'));
  await app.field('Code', shipTo).press('ControlOrMeta+v');
  for (const [label, value] of Object.entries({
    Code: 'W99XY2',
    Name: 'WEST DEPOT',
    Street: '1 DEPOT RD',
    ZIP: '95304',
  }))
    await expect(app.field(label, shipTo)).toHaveValue(value);
});
