import { serveApp } from '../support/command.js';
import { PUMP_UIIS, fixture } from '../support/fixtures.js';
import { parseX12, pdfBarCodes, pdfTexts, uiisIn } from '../support/readers.js';
import { OFFLINE, expect, test } from './app.js';

test(
  'an M12 file becomes a DD 250, labels and an 856, with the network off',
  OFFLINE,
  async ({ app, page, context, server }) => {
    await expect(page.getByText('Works offline')).toBeVisible();
    server.stop();
    await context.setOffline(true);
    const requests = [];
    context.on('request', (request) => requests.push(request.url()));
    await page.reload();

    await app.drop('pumps.m12', fixture('pumps.m12'));
    await expect(app.section('WO-7731')).toContainText('PUMP, ROTARY');
    await app.button('Import 1 document').click();
    await app.details();
    await app.fill({ 'Bill of lading': 'bl-5521' });
    await app.button('Preview the packing list').click();
    await expect(app.preview).toContainText('BL-5521');
    await app.isSaved();
    await page.reload();
    await expect(app.field('Bill of lading')).toHaveValue('BL-5521');

    const form = await app.download('DD 250');
    expect(form.name).toBe('WO-7731.dd250.pdf');
    // 3 x 7,200.50 = 21,601.50, and 25 x 2.345 = 58.625, which rounds half up.
    expect((await pdfTexts(form.bytes))[0]).toContain('21,660.13');

    const units = await pdfBarCodes((await app.download('Unit labels')).bytes, 203);
    expect(units).toHaveLength(28);
    expect(units.flatMap(([symbol]) => uiisIn(symbol.data))).toEqual(PUMP_UIIS);
    const boxes = await pdfBarCodes((await app.download('Exterior labels')).bytes, 203);
    expect(boxes.map(([symbol]) => uiisIn(symbol.data))).toEqual([PUMP_UIIS, []]);

    await app.choose('856 receiving');
    await expect(app.button('Download')).toBeDisabled();
    await app.fill({ 'WAWF user ID': 'dockclerk1' });
    const { segments } = parseX12(String((await app.download('856 receiving')).bytes));
    expect(
      segments.filter(([id, qualifier]) => id === 'REF' && qualifier === 'U3').map((ref) => ref[3]),
    ).toEqual(PUMP_UIIS);

    expect(requests.filter((url) => !url.replace('blob:', '').startsWith(server.url))).toEqual([]);
  },
);

test('the M12 sample is ready as it comes, and Print hands the browser its PDF', async ({ app, page }) => {
  await app.button('Try an M12 sample').click();
  await app.button('Import 1 document').click();
  for (const title of ['DD 250', 'Unit labels', 'Exterior labels'])
    await expect(app.output(title)).toContainText(/Ready$/);
  await app.standInForPrinter();
  await app.choose('DD 250');
  await app.button('Print').click();
  await expect(page.locator('iframe[title="SAMPLE-1042.dd250.pdf"]')).toHaveAttribute('data-pdf', /^blob:/);
});

test('a shipment is typed from nothing, and a finding leads to its field', async ({ app, page }) => {
  await app.button('New').click();
  await app.fill({
    Reference: 'HAND-1',
    'Contract number': 'spe8e9-26-p-0007',
    'Date shipped': 'Dec 3, 2026',
  });
  await app.button('Print all', app.step('Label')).click();
  await expect(app.field('Quantity')).toBeFocused();
  await app.tab(/^Contract/);
  await app.button('Quantity of line 0001 is missing.').click();
  await expect(app.field('Quantity')).toBeFocused();
  await page.keyboard.type('2S');
  await expect(app.section('Line 0001')).toContainText('"2S" is not a number');
  await app.fill({ Quantity: '2', Description: '<b>BOLT</b>', 'Unit price': '$1,000.5' });
  await app.button('Preview the packing list').click();
  await expect(app.preview).toContainText('<b>BOLT</b>');

  const [text] = await pdfTexts((await app.download('DD 250')).bytes);
  for (const value of ['SPE8E9-26-P-0007', '2026DEC03', '2,001.00']) expect(text).toContain(value);
  await page.goBack();
  await expect(app.link('HAND-1')).toBeVisible();
});

test('a file that is no shipment is named for what it is, and nothing is stored', async ({ app, page }) => {
  const files = {
    'is empty': '',
    'a PDF': '%PDF-1.7\n',
    'binary data': Buffer.from(Array.from({ length: 900 }, (_, i) => i % 7)),
    'plain text': 'Dear all,\nlunch is at noon.\n',
  };
  for (const [seems, content] of Object.entries(files)) {
    await app.drop('order.m12', content);
    await expect(page.getByRole('alert')).toContainText(seems);
  }
  await page.reload();
  await expect(app.button('Try a sample')).toBeVisible();
});

test(
  'the app is installable, and its policy stops a request to another origin',
  OFFLINE,
  async ({ app, page, context }) => {
    await expect(app.page.getByText('Works offline')).toBeVisible();
    const session = await context.newCDPSession(page);
    const { installabilityErrors } = await session.send('Page.getInstallabilityErrors');
    expect(installabilityErrors.filter(({ errorId }) => errorId !== 'in-incognito')).toEqual([]);

    const other = await serveApp();
    const violation = await page.evaluate((url) => {
      fetch(url, { mode: 'no-cors' }).catch(() => {});
      return new Promise((resolve) =>
        addEventListener('securitypolicyviolation', (event) => resolve(event.effectiveDirective)),
      );
    }, other.url);
    other.stop();
    expect(violation).toBe('connect-src');
  },
);
