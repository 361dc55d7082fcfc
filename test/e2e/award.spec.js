import { VALVE, WEST, awardAsPdf, awardAsText } from '../support/awards.js';
import { pdfBarCodes, pdfTexts } from '../support/readers.js';
import { OFFLINE, App, expect, test } from './app.js';

const TWO_PARTS = { ...VALVE, description: [...VALVE.description, 'BAYSIDE VALVE CO 4YY27 P/N BV-9'] };

const withoutViewer = (page) =>
  page.evaluate(() =>
    Object.defineProperty(navigator, 'pdfViewerEnabled', { value: false, configurable: true }),
  );

async function keptFile(app) {
  await withoutViewer(app.page);
  return (await app.saved(() => app.button('Award').click())).bytes;
}

test(
  'offline, an award becomes labels and a packing list in six clicks and three fields',
  OFFLINE,
  async ({ app, page, context, server }) => {
    await expect(page.getByText('Works offline')).toBeVisible();
    server.stop();
    await context.setOffline(true);
    await page.reload();
    await page.evaluate(() => {
      const effort = (window.effort = { clicks: 0, fields: new Set() });
      addEventListener('pointerdown', () => effort.clicks++, true);
      // A list takes a click to open and one to choose, which the driver skips.
      addEventListener(
        'input',
        ({ target }) => (target.options ? (effort.clicks += 2) : effort.fields.add(target.id)),
        true,
      );
    });

    const pdf = await awardAsPdf();
    await app.drop('award.pdf', pdf);
    await expect(app.section('Line 0001 VALVE,CHECK').getByRole('row', { name: /^Part number/ })).toHaveText(
      /CV-220-4\s*2\s*LAKESIDE FLUID CO 3ZZ18 P\/N CV-220-4/,
    );
    await expect(page.getByLabel(/HALYARD MARINE INC .* is my company/)).toBeChecked();
    await expect(app.field('Shipment prefix')).toBeFocused();
    await page.keyboard.type('hlm');
    await page.keyboard.press('Enter');
    await expect(page.getByRole('heading', { level: 1 })).toContainText('HLM0001');
    await app.field('Gross weight (lb)').click();
    await page.keyboard.type('42');
    await expect(app.preview).toContainText('WT 42');
    await app.button('Preview the packing list').click();
    await expect.soft(app.preview).toContainText('PACKING LIST');
    const [units, box] = await app.savedAll(2, () => app.button('Download the labels').click());
    const form = await app.saved(() => app.button('Download the papers').click());

    const symbols = [...(await pdfBarCodes(units.bytes, 203)), ...(await pdfBarCodes(box.bytes, 203))];
    // Six valves, two to a unit pack, and their box.
    expect(symbols).toHaveLength(4);
    for (const [{ data }] of symbols)
      expect(data.split(/[\x1d\x1e]/)).toEqual(
        expect.arrayContaining(['N4820019003317', '1PCV-220-4', '8KSPE9Z127V0412']),
      );
    expect((await pdfTexts(box.bytes))[0]).toMatch(/WT 42/);
    const list = (await pdfTexts(form.bytes)).join('\n');
    for (const text of ['PACKING LIST', 'VALVE,CHECK', 'HLM0001', 'W99EA1', 'HALYARD MARINE INC'])
      expect(list).toContain(text);

    const [clicks, fields] = await page.evaluate(() => [window.effort.clicks, window.effort.fields.size]);
    expect(clicks).toBeLessThanOrEqual(6);
    expect(fields).toBeLessThanOrEqual(3);
    expect(await keptFile(app)).toEqual(Buffer.from(pdf));
    const { preferences } = await app.dump();
    expect(preferences.find(({ name }) => name === 'settings').value).toMatchObject({
      companyCode: '7QK55',
      shipmentPrefix: 'HLM',
    });
  },
);

test('the single file reads the sample award, whose contractor is not taken for the company', async ({
  page,
  context,
}) => {
  const app = new App(page);
  const problems = [];
  page.on('console', (message) => message.type() === 'error' && problems.push(message.text()));
  await context.setOffline(true);
  await page.goto(new URL('../../dist/dockmark.html', import.meta.url).href);
  await app.button('Try a sample').click();
  await expect(page.getByLabel(/is my company/)).not.toBeChecked();
  await app.fill({ 'Shipment prefix': 'H1' });
  await app.button('Add and ship now').click();
  await expect(page.getByText('A prefix is three letters.')).toBeVisible();
  await app.fill({ 'Shipment prefix': 'HLM' });
  await app.button('Add and ship now').click();
  const [[symbol]] = await pdfBarCodes((await app.download('Unit labels')).bytes, 203, [0]);
  expect(symbol.data).toContain('8KSPE9Z127V1042');
  expect(problems).toEqual([]);
});

test('an award read again keeps its answer and correction, and makes no second shipment', async ({
  app,
  page,
}) => {
  const pdf = await awardAsPdf({ lines: [{ ...TWO_PARTS, parcel: WEST }] });
  await app.drop('award.pdf', pdf);
  await expect(page.getByRole('radio', { name: /WESTERN DEPOT/ })).not.toBeChecked();
  await expect(page.getByRole('radio', { name: /EASTERN DEPOT/ })).toBeChecked();
  await page.getByRole('radio', { name: /^BV-9/ }).check();
  await app.fill({ 'Shipment prefix': 'HLM' });
  await app.button('Add and ship now').click();
  await expect(app.preview).toContainText('BV-9');
  await app.link('Order').click();
  await expect(app.section('Shipments')).toBeVisible();
  const order = page.url();
  await app.button('Change').click();
  await page.locator('#term-netDays').fill('45');
  await expect.poll(async () => (await app.dump()).contracts[0].terms).toContain('"netDays":"45"');
  const before = await app.dump();

  await app.drop('again.pdf', pdf);
  await expect(page.getByRole('radio', { name: /^BV-9/ })).toBeChecked();
  await expect(app.section('The order as it stands')).toContainText(/Stays as you have it.*45\s*30/s);
  await expect(app.button('Add and ship now')).toBeHidden();
  await app.button('Update the order').click();
  await expect(page).toHaveURL(order);
  const after = await app.dump();
  expect([after.contracts, after.attachments, after.bodies]).toEqual([
    before.contracts,
    before.attachments,
    before.bodies,
  ]);
});

test('pasted text for two places opens its order, and a modification is only kept with it', async ({
  app,
  page,
}) => {
  await app.link('paste cells, or start from a template').click();
  const lines = [VALVE, { ...VALVE, clin: '0002', parcel: WEST, freight: WEST }];
  await app.fill({ 'From a spreadsheet or an award': awardAsText({ lines }) });
  await app.button('Read the text').click();
  await app.button('Add the order').click();
  await expect(page).toHaveURL(/#\/orders\/\w+/);
  const address = page.url();
  const before = await app.dump();
  expect(before.bodies).toEqual([]);

  await app.drop(
    'P00001.pdf',
    await awardAsPdf({ title: 'AMENDMENT OF SOLICITATION/MODIFICATION OF CONTRACT' }),
  );
  await expect(app.section('What it says')).toContainText('SF 30');
  await app.button('Make its changes').click();
  await expect(page).toHaveURL(address);
  const [contract] = (await app.dump()).contracts;
  expect(contract.terms).toBe(before.contracts[0].terms);
  expect(contract.files.map(({ title }) => title)).toEqual(['Award', 'Modification']);
});

test('an RFQ takes a typed contract number, and makes no shipment', async ({ app, page }) => {
  await app.drop('rfq.pdf', await awardAsPdf({ layout: 'rfq', head: { contract: 'SPE9Z1-27-T-0412' } }));
  await expect(app.section('Findings')).toContainText('not an award');
  await app.fill({ 'Contract number': 'SPE9Z1-27-V-0999' });
  await app.button('Add the order').click();
  await expect(page).toHaveURL(/#\/orders\/\w+/);
  const { contracts, bodies } = await app.dump();
  expect([contracts.map(({ key }) => key), bodies]).toEqual([['SPE9Z127V0999|'], []]);
});

test("an award's own words reach the packer and the shipper, and two awards in one file are two orders", async ({
  app,
  page,
}) => {
  const line = {
    ...VALVE,
    packaging: [...VALVE.packaging, 'CAP EACH PORT BEFORE BAGGING.'],
    after: ['DO NOT USE PARCEL POST.'],
  };
  await app.drop(
    'two.txt',
    `${awardAsText({ lines: [line] })}\n${awardAsText({ head: { contract: 'SPE9Z1-27-V-0999' } })}`,
  );
  await expect(page.getByRole('table', { name: 'Files to add' })).toContainText('SPE9Z1-27-V-0999');
  await app.button('Review SPE9Z1-27-V-0412').click();
  await expect(app.section('Line 0001 VALVE,CHECK')).toContainText('The award also says');
  await app.fill({ 'Shipment prefix': 'HLM' });
  await app.button('Add and ship now').click();
  await expect(app.step('Pack')).toContainText('CAP EACH PORT BEFORE BAGGING.');
  await expect(app.step('Ship')).toContainText('DO NOT USE PARCEL POST.');
});
