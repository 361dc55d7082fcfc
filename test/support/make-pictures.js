// Renews the manual's pictures from invented data, after a build: `node test/support/make-pictures.js`.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { chromium } from '@playwright/test';
import { PNG } from 'pngjs';
import { App } from '../e2e/app.js';
import { findChromium } from '../e2e/browsers.js';
import { Desk } from '../e2e/desk.js';
import { VALVE, awardAsPdf } from './awards.js';
import { dockmark, scratchFolder, serveApp } from './command.js';
import { fixturePath } from './fixtures.js';
import { rasterise } from './readers.js';
import { UNKNOWN_CONTRACT, pagesAsPdf, serviceAward } from './service-awards.js';

/** Time for a preview to be drawn. */
const SETTLE_MS = 1500;

const pathOf = (name) => fileURLToPath(new URL(`../../docs/images/${name}.png`, import.meta.url));

const HEAD = {
  Contract: 'SPE7L1-26-P-0412',
  'Shipment number': 'HLM0007',
  'Date shipped': '12/20/2026',
  'Acceptance at': 'D',
  'Prime contractor code': '7QK55',
  'Prime contractor name': 'HALYARD MARINE INC',
  'Administered by code': 'S9902A',
  'Administered by name': 'CONTRACT OFFICE LAKES',
  'Pay office code': 'SL4701',
  'Pay office name': 'PAY OFFICE NORTH',
  'Ship to code': 'W99EA1',
  'Ship to name': 'EASTERN DEPOT',
};
const SHEET = [
  `${Object.keys(HEAD)},CLIN,NSN,Description,Quantity,Unit,Unit price,Preservation,Shelf life code,Wt`,
  `${Object.values(HEAD)},0001,5330-00-900-1188,GASKET,25,EA,4.10,M33,W,12`,
  `${Object.values(HEAD)},0002,5331-00-900-2204,O-RING,100,EA,0.85,M33,0,3`,
].join('\n');

async function awardPages({ app, page, shoot }) {
  await app.drop('award.pdf', await pagesAsPdf(serviceAward('table')));
  await app.button(/^Page \d, for NSN/).click();
  await page
    .getByRole('heading', { name: 'Terms' })
    .evaluate((terms) => terms.scrollIntoView({ block: 'end' }));
  await shoot('award-pages');
}

async function fillFromPages({ app, shoot }) {
  await app.drop('order.pdf', await pagesAsPdf(UNKNOWN_CONTRACT));
  await app.button('Fill it in from its pages').click();
  await shoot('fill-from-pages');
}

async function dayOfWork({ app, page, shoot }) {
  for (const [i, quantity] of [20, 6, 75, 12].entries()) {
    const head = { contract: `SPE9Z1-27-V-041${i}` };
    await app.drop('award.pdf', await awardAsPdf({ head, lines: [{ ...VALVE, quantity }] }));
    if (!i) await app.fill({ 'Shipment prefix': 'HLM' });
    await app.button('Add the order').click();
    await app.section('Shipments').waitFor();
  }
  await app.stage('To ship');
  await page.setViewportSize({ width: 1280, height: 460 });
  await shoot('work');
  await page.setViewportSize({ width: 1280, height: 1040 });
  await app.button(/^Ship .*0410$/).click();
  await app.fill({ 'Gross weight (lb)': '42', 'Size (in)': '18 x 12 x 10' });
  await app.field('Size (in)').blur();
  await shoot('editor');
}

async function awardToPayment({ app, page, desk, shoot }) {
  await desk.on('2026-11-02');
  await app.drop('award.pdf', await awardAsPdf());
  await app.fill({ 'Shipment prefix': 'HLM' });
  await app.button('Add the order').click();
  await app.button('Ship').click();
  await app.fill({ Quantity: '4', 'Gross weight (lb)': '21', Carrier: 'UPS Ground' });
  await app.fill({ 'Tracking number': '1Z999AA10123456784' });
  await app.button('Mark as shipped').click();
  await app.button('Open the copy sheet').click();
  await shoot('copy-sheet');
  await app.button('Record as entered').click();
  await app.section('History').getByText('Entered in WAWF').waitFor();

  await desk.on('2026-11-25');
  await app.link('Order').click();
  await shoot('order');
  await app.stage('Unpaid');
  await app.button(/^Mark .*paid/, app.rows).click();
  await shoot('getting-paid');
  await page.keyboard.press('Escape');
  await app.link('Settings').click();
  await shoot('backup', app.section('Backup'));
}

async function spreadsheet({ app, shoot }) {
  await app.drop('order.csv', SHEET);
  await shoot('import');
  await app.button('Import 1 document').click();
  await app.tab(/^\s*Lines/);
  await app.fill({ 'Shelf life start date': 'cured 2/2026' });
  await app.field('Shelf life start date').blur();
  await app.choose('Unit labels');
  await app.field('Shelf life start date').scrollIntoViewIfNeeded();
  await shoot('shelf-life');
}

async function packing({ app, page, desk, shoot }) {
  await desk.on('2026-12-03');
  await app.import();
  await app.field('To a box').first().fill('2');
  await app.field('To a box').first().blur();
  for (const [i, weight] of ['60', '32'].entries())
    await app.fill({ 'Weight (lb)': weight }, page.getByRole('group', { name: `Box ${i + 1}` }));
  await app.tab('Packing');
  await app.button('Preview the exterior labels').click();
  await shoot('packing');
}

async function paymentRequest({ app, page, shoot }) {
  await app.button('Other kinds of document').click();
  await app.button('Progress payment').click();
  await app.fill({ Reference: 'PP-0003', 'Contract number': 'N0002426C0117' });
  await app.fill({
    'Request number': '003',
    'Invoice date': '12/15/26',
    'Costs through': '11/30/26',
    'Contract price': '800,000',
    'Progress payment rate (%)': '80',
    'Liquidation rate (%)': '80',
    'Financial data dated': '9/30/26',
  });
  await app.tab(/^Parties/);
  const offices = { 'Prime contractor': '7QK55', 'Administered by': 'S9902A', 'Pay office': 'HQ0337' };
  for (const [party, Code] of Object.entries(offices)) await app.fill({ Code }, app.section(party));
  await app.tab(/^Worksheet/);
  for (const [line, amount] of Object.entries({ 11: 300_000, '12a': 300_000, '12b': 420_000, 18: 160_000 }))
    await page.getByRole('textbox', { name: new RegExp(`^${line}\\. `) }).fill(String(amount));
  await shoot('payment-request');
}

/** The first page of one of the command's outputs. */
async function drawOutput(name, file, id, dpi) {
  const { stdout } = dockmark('build', file, '--only', id, '--out', scratchFolder());
  const [page] = await rasterise(readFileSync(/^wrote (.*)/.exec(stdout)[1]), dpi, [0]);
  writeFileSync(pathOf(name), PNG.sync.write(page, { colorType: 0 }));
}

await drawOutput('label', fixturePath('pumps.m12'), 'exterior-labels', 203);
await drawOutput('form', fixturePath('pumps.m12'), 'dd250', 90);
const award = join(scratchFolder(), 'award.pdf');
writeFileSync(award, await awardAsPdf());
await drawOutput('pack-sheet', award, 'pack-sheet', 100);

const server = await serveApp();
const browser = await chromium.launch({ executablePath: findChromium() });
try {
  for (const scene of [
    awardPages,
    fillFromPages,
    dayOfWork,
    awardToPayment,
    spreadsheet,
    packing,
    paymentRequest,
  ]) {
    const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
    page.setDefaultTimeout(10_000);
    await page.goto(server.url);
    const app = new App(page);
    const desk = await Desk.of(app);
    await page.getByText('Works offline').waitFor();
    const shoot = async (name, part = page) => {
      await page.waitForTimeout(SETTLE_MS);
      for (const dismiss of await app.button('Dismiss').all()) await dismiss.click();
      await part.screenshot({ path: pathOf(name) });
    };
    await scene({ app, page, desk, shoot });
    await page.close();
  }
} finally {
  await browser.close();
  server.stop();
}
