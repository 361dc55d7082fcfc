import { VALVE, awardAsPdf } from '../support/awards.js';
import { pdfTexts } from '../support/readers.js';
import { expect, test } from './app.js';

const CODED = {
  ...VALVE,
  inspection: 'ORIGIN',
  packaging: [
    'PKGING DATA - MIL-STD-2073-1E',
    'QUP:001 PRES MTHD:41 CLNG/DRY:1 PRESV MAT:00',
    'WRAP MAT:GB CUSH/DUNN MAT:JB CUSH/DUNN THKNESS:B',
    'UNIT CONT:ED OPI:M',
    'EACH UNIT PACK SHALL BE MARKED WITH ITS LEAD FINISH.',
  ],
};

async function textPrintedBy(app, button) {
  await app.page.evaluate(() =>
    Object.defineProperty(navigator, 'pdfViewerEnabled', { value: false, configurable: true }),
  );
  const { bytes } = await app.saved(() => app.button(button).click());
  return (await pdfTexts(bytes)).join(' ').replace(/\s+/g, ' ');
}

async function shipAward(app, line) {
  await app.drop('award.pdf', await awardAsPdf({ lines: [line] }));
  await app.fill({ 'Shipment prefix': 'HLM' });
  await app.page.keyboard.press('Enter');
  await app.step('Pack').waitFor();
}

test('an award gives its pack sheet, two labels to a unit, a line that the order keeps, and the certificate', async ({
  app,
  page,
}) => {
  await shipAward(app, CODED);
  await page.getByText('How to pack it').click();
  const sheet = page.getByRole('article');
  await expect(sheet).toContainText('MARKED WITH ITS LEAD FINISH. (page 2)');
  await expect(sheet.getByRole('listitem').filter({ hasText: 'Heat-seal' })).toContainText('MIL-DTL-117');
  await expect(sheet).toContainText('12 Unit label');

  await app.fill({ Quantity: '2', 'Gross weight (lb)': '4' });
  await expect(sheet).toContainText('4 Unit label');
  await app.step('Label').click();
  await page.getByPlaceholder('The words that the contract adds').fill('PB-FREE E3');
  await page.keyboard.press('Tab');
  const [units] = await app.savedAll(2, () => app.button('Download the labels').click());
  expect(await pdfTexts(units.bytes)).toEqual(Array(4).fill(expect.stringContaining('PB-FREE E3')));

  await app.step('Ship').click();
  await app.fill({ Carrier: 'UPS Ground' });
  await app.field('Certificate of conformance').check();
  await expect(page.getByText(/has authorized it in writing/).first()).toBeVisible();
  await app.button(/^Preview the certificate/i).click();
  await expect(app.preview).toContainText('I certify that on');

  await app.link('Order').click();
  expect(await textPrintedBy(app, 'Pack sheet')).toMatch(/Method 41.*6 Vaporproof bag.*12 Unit label/);
  await app.button('Ship').click();
  await app.step('Label').click();
  await expect(page.getByRole('heading', { level: 1 })).toContainText('HLM0002');
  await expect(page.getByPlaceholder('The words that the contract adds')).toHaveValue('PB-FREE E3');
});

test("a later order with no packaging takes the part's, and says so", async ({ app, page }) => {
  await shipAward(app, CODED);
  const head = { contract: 'SPE9Z1-27-V-0999' };
  await app.drop('later.pdf', await awardAsPdf({ head, lines: [{ ...VALVE, packaging: [] }] }));
  await app.button('Add and ship now').click();
  await expect(page.getByText(/gives no packaging for line 0001, so the library's/)).toBeVisible();
  await page.getByText('How to pack it').click();
  await expect(page.getByRole('article')).toContainText('Method 41');
});
