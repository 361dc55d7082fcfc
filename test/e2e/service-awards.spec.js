import { PDFDocument } from '@cantoo/pdf-lib';
import { PNG } from 'pngjs';
import { pdfBarCodes, pdfTexts, rasterise } from '../support/readers.js';
import {
  NORTH,
  PUMP,
  SERVICE_LAYOUTS,
  SOUTH,
  UNKNOWN_CONTRACT,
  contractIn,
  pagesAsPdf,
  pagesAsText,
  serviceAward,
} from '../support/service-awards.js';
import { OFFLINE, expect, test } from './app.js';
import { Desk } from './desk.js';

const phrase = (page, text) => page.locator('svg text').getByText(text, { exact: true });

/** Drags the mouse from the start of one phrase to the end of another. */
async function select(page, first, last = first) {
  const from = await phrase(page, first).boundingBox();
  const to = await phrase(page, last).boundingBox();
  await page.mouse.move(from.x + 1, from.y + from.height / 2);
  await page.mouse.down();
  await page.mouse.move(to.x + to.width + 3, to.y + to.height / 2, { steps: 3 });
  await page.mouse.up();
}

/** How much of the page's picture is dark. */
const inkOn = (page) =>
  page.locator('.sheet canvas').evaluate((canvas) => {
    const { data } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
    return data.filter((value, i) => i % 4 === 0 && value < 100).length / (data.length / 4);
  });

for (const layout of SERVICE_LAYOUTS)
  test(`an award in the layout ${layout} becomes labels and a DD 250`, async ({ app, page }) => {
    const lines = [{ ...PUMP, quantity: 2, deliveries: [{ ...PUMP.deliveries[0], quantity: 2 }] }];
    await app.drop('award.pdf', await pagesAsPdf(serviceAward(layout, { lines })));
    await expect(app.section('Findings')).toContainText('tested on solicitations');
    await app.fill({ 'Shipment prefix': 'HLM' });
    await app.button('Add and ship now').click();
    await app.field('Gross weight (lb)').fill('42');
    await expect(app.preview).toContainText('WT 42');

    const symbols = [];
    for (const { bytes } of await app.savedAll(2, () => app.button('Download the labels').click()))
      symbols.push(...(await pdfBarCodes(bytes, 203)));
    // Two pumps and their box. ITIMP's codes put each pump in a bag inside a carton, and both are labelled.
    expect(symbols).toHaveLength(layout === 'itimp' ? 5 : 3);
    for (const [{ data }] of symbols)
      expect(data.split(/[\x1d\x1e]/)).toEqual(
        expect.arrayContaining(['N4320019004410', '1PRP-88', `8K${contractIn(layout).replaceAll('-', '')}`]),
      );
    const form = (await pdfTexts((await app.download('DD 250')).bytes)).join('\n');
    for (const text of [
      'PUMP,ROTARY',
      '1,250.50',
      '2,501.00',
      ...NORTH.slice(0, 3),
      'HQ0337',
      'S9902A',
      '7QK55',
    ])
      expect(form).toContain(text);
    await expect(page.getByText('differs from its order')).toBeHidden();
  });

test(
  'offline, a contract in no known layout becomes an order by selecting',
  OFFLINE,
  async ({ app, page, context, server }) => {
    const desk = await Desk.of(app);
    await expect(page.getByText('Works offline')).toBeVisible();
    server.stop();
    await context.setOffline(true);
    await page.reload();
    await app.drop('order.pdf', await pagesAsPdf(UNKNOWN_CONTRACT));
    await app.button('Fill it in from its pages').click();
    const take = async (field, first, last) => {
      await expect(app.field(field)).toBeFocused();
      await select(page, first, last);
    };
    const turn = async (button, field) => {
      await app.button(button).click();
      await expect(page.getByRole('status').getByText(field, { exact: true })).toBeVisible();
    };

    await take('CLIN of line 1', '0001');
    await expect(app.field('Part number of line 1')).toBeFocused();
    await page.keyboard.press('Tab');
    await take('NSN of line 1', '2040-01-900-7781');
    await take('Description of line 1', 'CLEAT,MOORING');
    await take('Unit of line 1', '6 Each');
    await take('Unit price of line 1', '$84.25');
    await take('Due of line 1', '01 Feb 2027');
    await turn('Previous page', 'Contract number');
    await select(page, 'Reference: W99912-27-P-0031');
    await take('Contract date', 'Dated: 02 Nov 2026');
    await turn('Next page', 'Inspection at');
    await select(page, 'Inspection: Destination');
    await take('Acceptance at', 'Acceptance: Destination');
    await take('FOB', 'FOB: Origin');
    await turn('Previous page', 'Ship to');
    await select(page, SOUTH[0], SOUTH[3]);
    await take('Administered by', 'S9902A', 'CLEVELAND, OH 44114');
    await take('Pay office', 'HQ0337', 'COLUMBUS, OH 43218-0200');
    await take('Prime contractor', '7QK55', 'TOLEDO, OH 43604-1180');
    await expect(app.field('City of Prime contractor')).toHaveValue('TOLEDO');

    await app.button('Ship').click();
    await app.fill({ 'Shipment prefix': 'HLM' });
    await page.keyboard.press('Enter');
    const form = (await pdfTexts((await app.download('DD 250')).bytes)).join('\n');
    for (const text of [
      'W99912-27-P-0031',
      '2040-01-900-7781',
      'CLEAT,MOORING',
      '505.50',
      ...SOUTH,
      'PAY OFFICE NORTH',
      '1 HARBOR SQ',
      '27 CANAL ST',
    ])
      expect(form).toContain(text);
    expect((await desk.effort()).fields).toBeLessThanOrEqual(3);
  },
);

test('a page number shows its place, in the review and on the order, and each delivery ships by itself', async ({
  app,
  page,
}) => {
  const deliveries = [
    { quantity: 1, to: NORTH, due: '2027-02-01' },
    { quantity: 3, to: SOUTH, due: '2027-03-01' },
  ];
  const pages = serviceAward('table', { lines: [{ ...PUMP, deliveries }] });
  const expectMarkOn = async (text) => {
    await app.button('Page 4, for Ship to', app.section('Line 0001 (2) PUMP,ROTARY')).click();
    const mark = await page.locator('.sheet rect').first().boundingBox();
    const words = await phrase(page, text).boundingBox();
    expect(Math.hypot(mark.x - words.x, mark.y - words.y)).toBeLessThan(6);
  };
  await app.drop('award.pdf', await pagesAsPdf(pages));
  await expectMarkOn(SOUTH[1]);
  expect(await inkOn(page)).toBeGreaterThan(0.001);
  await app.fill({ 'Shipment prefix': 'HLM' });
  await app.button('Add the order').click();
  await page.getByText('Each value of the award, with its page').click();
  await expectMarkOn(SOUTH[1]);

  await app.stage('To ship');
  await app.button(/^Ship/, app.rows.filter({ hasText: SOUTH[0] })).click();
  await expect(page.getByText(`3 EA PUMP,ROTARY to ${SOUTH[0]}, due 03/01/2027`)).toBeVisible();
  await app.stage('To ship');
  await expect(app.rows).toHaveText([new RegExp(`1 EA[^]*${NORTH[0]}`)]);

  await app.drop('award.txt', pagesAsText(pages));
  await app.button('Page 2, for NSN').first().click();
  await expect(page.locator('pre mark')).toContainText(PUMP.nsn);
});

test('a scan shows its pages beside the fields', async ({ app, page }) => {
  const [{ width, height, data }] = await rasterise(await pagesAsPdf(UNKNOWN_CONTRACT), 100, [0]);
  const scan = await PDFDocument.create();
  const picture = await scan.embedPng(PNG.sync.write(Object.assign(new PNG({ width, height }), { data })));
  scan.addPage([612, 792]).drawImage(picture, { width: 612, height: 792 });
  await app.drop('scan.pdf', await scan.save());
  await app.button('Fill it in from its pages').click();
  await expect(page.getByText('This page is a picture')).toBeVisible();
  await expect(app.field('CLIN of line 1')).toBeFocused();
  expect(await inkOn(page)).toBeGreaterThan(0.0002);
});
