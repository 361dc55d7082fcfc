import { fixture } from '../support/fixtures.js';
import { pdfBarCodes, pdfTexts, uiisIn } from '../support/readers.js';
import { expect, test } from './app.js';

const NO_UIIS = fixture('pumps.m12').replace(/UID2.*\r\n/g, '');

/** How each kind of scanner sends a separator. */
const SCANNERS = {
  control: (page, code) => page.keyboard.press({ 29: 'Control+]', 30: 'Control+6', 4: 'Control+d' }[code]),
  alt: async (page, code) => {
    await page.keyboard.down('Alt');
    for (const digit of String(code).padStart(3, '0')) await page.keyboard.press(`Numpad${digit}`);
    await page.keyboard.up('Alt');
  },
  bytes: (page, code) =>
    page.evaluate(
      (key) => document.body.dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true })),
      String.fromCharCode(code),
    ),
  lossy: async () => {},
};

async function scanMark(page, serial, scanner = 'control', part = 'PMP-40') {
  for (const piece of ['[)>', 30, '06', 29, '17V7QK55', 29, `1P${part}`, 29, `S${serial}`, 30, 4]) {
    await (typeof piece === 'string' ? page.keyboard.type(piece) : SCANNERS[scanner](page, piece));
  }
  await page.keyboard.press('Enter');
}

const signal = (page) => page.getByRole('log', { name: 'Scans' });

test('a run of UIIs is packed ten to a box, palletized, and labelled from that', async ({ app, page }) => {
  await app.open(NO_UIIS.replace('QTY: 3', 'QTY: 25'));
  await app.tab('Lines');
  await app.button('Add a run or a list').click();
  await page.keyboard.type('C01 - C25');
  await app.button('Add 25 items').click();

  await app.tab('Packing');
  await page.getByRole('form', { name: 'Pack line 0001AB' }).getByLabel('To a box').fill('10');
  await page.keyboard.press('Enter');
  await app.button(/^Box 3 \d/).click();
  await app.field('D7QK55PMP-40C25').check();
  await app.fill({ 'Move to': 'to Box 4' });
  await app.button('Move').click();
  await app.button('Put the loose boxes on a pallet').click();
  await app.fill({ 'Weight (lb)': '310', 'Size (in)': '48 x 40 x 30' });

  const files = [];
  page.on('download', (file) => files.push(file.suggestedFilename()));
  const { bytes } = await app.download('Exterior labels');
  expect(
    (await pdfBarCodes(bytes, 203)).map(([{ data }]) =>
      uiisIn(data)
        .map((uii) => uii.slice(-2))
        .join(),
    ),
  ).toEqual(['01,02,03,04,05', '11,12,13,14,15', '21,22,23,24', '25']);
  expect((await pdfTexts(bytes))[3]).toContain('MULTIPACK');
  await expect.poll(() => files).toEqual(['WO-7731.exterior-labels.pdf', 'WO-7731.serial-lists.pdf']);
  await app.choose('Shipping labels');
  await expect(app.preview).toContainText(/WEIGHT\s*310\s*CUBE\s*34.*1 OF 1/);
});

test('scans add UIIs, however the separators arrive, and an unclear one is asked about', async ({
  app,
  page,
}) => {
  await app.open(NO_UIIS.replace('QTY: 3', 'QTY: 6'));
  await app.tab('Lines');
  for (const [i, scanner] of ['control', 'alt', 'bytes'].entries()) {
    await scanMark(page, `K${i}`, scanner);
    await expect(signal(page)).toContainText(`Added D7QK55PMP-40K${i} to line 0001AB: ${i + 1} of 6`);
  }
  await app.field('Description').focus();
  await scanMark(page, 'K4');
  await expect(signal(page)).toContainText('4 of 6');
  await expect(app.field('Description')).toHaveValue('PUMP, ROTARY');

  await scanMark(page, 'K5', 'lossy', 'XS1');
  await expect(page.getByRole('dialog', { name: 'Which UII is this?' })).toBeVisible();
});

const question = (page) => page.getByRole('dialog', { name: 'Which UII is this?' });

/** A mark as a scanner that drops separators types it. */
const scanBare = (page, serial) => page.keyboard.type(`[)>0617V7QK551PPMP-40S${serial}\n`);

const PLACES = {
  adding: {
    open: (app) => app.tab('Lines'),
    result: signal,
    known: 'D7QK55PMP-40B2001 is already on line',
    fresh: (serial) => `Added D7QK55PMP-40${serial} to`,
  },
  packing: {
    open: async (app) => {
      await app.tab('Packing');
      await app.button('Pack by scanning').click();
    },
    result: signal,
    known: 'Packed D7QK55PMP-40B2001 in Box 1',
    fresh: (serial) => `D7QK55PMP-40${serial} is not on this shipment`,
  },
  checking: {
    open: (app) => app.button('Scan to check').click(),
    result: (page) => page.getByRole('dialog', { name: 'Scan to check' }),
    known: 'This matches the shipment.',
    fresh: (serial) => new RegExp(`does not match.*D7QK55PMP-40${serial}\\s*Should`, 's'),
  },
};

for (const [name, { open, result, known, fresh }] of Object.entries(PLACES)) {
  test(`${name}: a scan with no separators is confirmed once, and Caps Lock is read`, async ({
    app,
    page,
  }) => {
    await app.open(fixture('pumps.m12').replace('QTY: 3', 'QTY: 9'));
    await open(app);
    await scanBare(page, 'B2001');
    await expect(result(page)).toContainText(known);

    // The second Enter is a scanner's line feed, and confirms nothing.
    await scanBare(page, '2017\n');
    await expect(app.field('UII', question(page))).toHaveValue('D7QK55PMP-402017');
    await app.button('Use this UII').click();
    await expect(result(page)).toContainText(fresh('2017'));
    await scanBare(page, '2018');
    await expect(result(page)).toContainText(fresh('2018'));

    await scanBare(page, '201916D20261130');
    await expect(app.field('UII', question(page))).toHaveValue('D7QK55PMP-402019');
    await app.button('Use this UII').click();
    await expect(result(page)).toContainText(fresh('2019'));
    await scanBare(page, '20202PB');
    await app.button('Close', question(page)).click();
    await expect(signal(page)).toContainText('Left out the scan');

    await page.keyboard.type('[)>0617v7qk551ppmp-40s2021\n');
    await expect(result(page)).toContainText(fresh('2021'));
    for (const piece of ['[)>', '06', '17v7qk55', '1ppmp-40', 'sx7']) {
      await page.keyboard.type(piece);
      await SCANNERS.control(page, ['[)>', 'sx7'].includes(piece) ? 30 : 29);
    }
    await page.keyboard.press('Enter');
    await expect(result(page)).toContainText(fresh('X7'));
  });
}

test('scans made while the question is open wait for its answer', async ({ app, page }) => {
  await app.open(NO_UIIS);
  await app.tab('Lines');
  await app.button('Add a run or a list').click();
  for (const serial of ['2017', '2018', '20192PB']) await scanBare(page, serial);
  await expect(question(page)).toContainText('2 more scans waiting');
  await app.button('Use this UII').click();
  await expect(signal(page)).toContainText(/402017 to line 0001AB: 1 of 3.*402018 to line 0001AB: 2 of 3/);
  await expect(question(page)).toContainText('S20192PB');
});

test('scan to pack signals a wrong or repeated item, and scan to check compares', async ({ app, page }) => {
  await app.open();
  await app.tab('Packing');
  await app.button('Pack by scanning').click();
  for (const [serial, message] of [
    ['B2002', 'Packed D7QK55PMP-40B2002 in Box 1'],
    ['B2002', 'already in Box 1'],
    ['B9', 'not on this shipment'],
  ]) {
    await scanMark(page, serial);
    await expect(signal(page)).toContainText(message);
  }
  await expect(app.section('Not packed')).toContainText('2 EA');

  await app.button('Scan to check').click();
  await scanMark(page, 'B2001');
  await expect(page.getByRole('dialog')).toContainText('This matches the shipment.');
  await scanMark(page, 'B9');
  await expect(page.getByRole('dialog')).toContainText('This does not match');
});

test('a UII on another shipment is warned of, and RFID tags never repeat', async ({ app }) => {
  await app.link('Settings').click();
  await app.field('Use RFID tags').check();
  await app.fill({ 'Download as': 'ZPL' });
  const tags = [];
  for (const reference of ['WO-7731', 'WO-7732']) {
    await app.open(fixture('pumps.m12').replace('WO-7731', reference));
    await app.tab('Packing');
    await app.button('Assign RFID tags').click();
    await expect(app.field('RFID tag')).toHaveValue(/^2F12037514B3535/);
    tags.push(...String((await app.download('Exterior labels')).bytes).match(/\^RFW.*/g));
  }
  expect(new Set(tags).size).toBe(4);
  await expect(app.step('Label').getByText('UII D7QK55PMP-40B2001 is already on WO-7731.')).toBeVisible();
});
