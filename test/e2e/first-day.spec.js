import axe from 'axe-core';
import { pdfTexts } from '../support/readers.js';
import { expect, test } from './app.js';

/** Does the work, and counts each field typed or chosen and each click. Nothing may turn red or amber on the way. */
class Clerk {
  fields = 0;
  clicks = 0;

  constructor(app) {
    this.app = app;
  }

  async type(values, within) {
    for (const [label, value] of Object.entries(values)) {
      this.fields++;
      await this.app.fill({ [label]: value }, within);
      await this.seesNoFault();
    }
  }

  async click(name, within) {
    this.clicks++;
    await this.app.button(name, within).click();
    await this.seesNoFault();
  }

  async seesNoFault() {
    const { page } = this.app;
    await expect(this.app.section('Outputs')).toHaveAttribute('aria-busy', 'false');
    const faults = page.locator(
      'main :is(.error, .warning, [aria-invalid=true]):visible, [role=alert]:has(*):visible',
    );
    expect
      .soft(await faults.evaluateAll((all) => all.map((one) => (one.parentElement ?? one).textContent)))
      .toEqual([]);
  }
}

async function audit(page) {
  await page.evaluate(axe.source);
  for (const colorScheme of ['dark', 'light']) {
    await page.emulateMedia({ colorScheme });
    const { violations } = await page.evaluate(() => window.axe.run('.editor', { preload: false }));
    expect(violations.map(({ id, nodes }) => `${id} ${nodes[0].html}`)).toEqual([]);
  }
}

async function expectCopySheet(app, values) {
  for (const value of values) await expect(app.section('Outputs')).toContainText(value);
}

test('a first DLA shipment takes 20 fields and 14 clicks at most, and the second 2 and 8', async ({
  app,
  page,
}) => {
  test.slow();
  const first = new Clerk(app);
  await first.click('New');
  await expect(app.field('Reference')).toBeFocused();
  await first.type({
    'Name and address': 'HALYARD MARINE\n12 PIER RD\nBATH, ME 04530',
    CAGE: '7QK55',
    'Shipment prefix': 'HLM',
    'Contract number': 'SPE7M1-26-P-0417',
    'Inspection at': 'D',
    'Acceptance at': 'D',
    FOB: 'D',
  });
  await audit(page);
  await first.click('Next: Parties');
  await expect(app.field('Code', app.section('Ship to'))).toBeFocused();
  await first.type(
    { Name: 'W25G1U\nEASTERN DEPOT\n1 DEPOT RD\nNEW CUMBERLAND PA 17070' },
    app.section('Ship to'),
  );
  await first.type({ Code: 'SPE7M1' }, app.section('Administered by'));
  await first.type({ Code: 'SL4701' }, app.section('Pay office'));
  await expect(app.section('Pay office')).toContainText('DFAS COLUMBUS');
  await audit(page);
  await first.click('Next: Lines');
  await first.type({
    NSN: '5330-00-900-1188',
    'Part number': 'GSK-9',
    Description: 'GASKET',
    Quantity: '20',
    Ordered: '50',
    'Unit price': '12.40',
    Preservation: 'M33',
    'Quantity per unit pack': '10',
  });
  await audit(page);
  await first.click('Weigh the box, and enter its gross weight.');
  await expect(app.field('Gross weight (lb)')).toBeFocused();
  await first.type({ 'Gross weight (lb)': '6' });
  const [units, box] = await app.savedAll(2, () => first.click('Download the labels'));
  await first.click('Mark as printed');
  const list = await app.saved(() => first.click('Download the papers'));
  await first.click('Mark as shipped');
  await expect(app.step('Ship')).toContainText('Done');
  await first.click('Open the copy sheet');
  await expectCopySheet(app, ['SPE7M126P0417', 'HLM0001', 'W25G1U', 'SL4701', '248.00']);
  await first.seesNoFault();

  const texts = [...(await pdfTexts(units.bytes)), ...(await pdfTexts(box.bytes))];
  expect(texts.map((text) => /(\d+) EA/.exec(text)?.[1])).toEqual(['10', '10', '20']);
  for (const text of texts) expect(text).toMatch(/7QK55/);
  const [paper] = await pdfTexts(list.bytes);
  for (const value of ['PACKING LIST', 'HLM0001', '12 PIER RD', '1 DEPOT RD', 'GASKET'])
    expect(paper).toContain(value);
  expect(first.fields).toBeLessThanOrEqual(20);
  expect(first.clicks).toBeLessThanOrEqual(14);

  // Another day starts at the home screen.
  await app.stage();
  await app.standInForPrinter();
  const second = new Clerk(app);
  await second.click('New');
  await expect(app.field('Reference')).toBeFocused();
  await second.type({ 'Contract number': 'SPE7M1-26-P-0417' });
  await page.keyboard.press('Tab');
  await expect(app.button('Print 3 labels')).toBeVisible();
  await expect(page.getByText(/completes the order, so "Final shipment" is ticked/)).toBeVisible();
  await expect(app.field('Comments')).toHaveValue('FINAL INVOICE');
  await audit(page);
  await second.click('Close details');
  await second.type({ 'Gross weight (lb)': '9' });
  await expect(app.preview).toContainText(/30\s*EA/);
  await second.click('Print 3 labels');
  await second.click('Yes, print the next');
  await expect(page.locator('iframe[title$="exterior-labels.pdf"]')).toBeAttached();
  await second.click('Yes');
  await second.click('Print the packing list');
  await second.click('Yes');
  for (const step of ['Label', 'Ship']) await expect(app.step(step)).toContainText('Done');
  await second.click('Open the copy sheet');
  await expectCopySheet(app, ['HLM0002', 'W25G1U', '372.00']);
  await second.seesNoFault();
  expect(second.fields).toBeLessThanOrEqual(2);
  expect(second.clicks).toBeLessThanOrEqual(8);
});
