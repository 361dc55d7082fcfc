import { fixture } from '../support/fixtures.js';
import { pdfTexts } from '../support/readers.js';
import { expect, test } from './app.js';

async function begin(app, kind) {
  await app.button('Other kinds of document').click();
  await app.button(kind).click();
  await app.fill({ Reference: 'REQ', 'Contract number': 'N0002426C0117' });
}

async function route(app, others = {}) {
  await app.tab(/^Parties/);
  for (const [party, Code] of Object.entries({
    'Prime contractor': '7QK55',
    'Administered by': 'S9902A',
    'Pay office': 'HQ0337',
    ...others,
  }))
    await app.fill({ Code }, app.section(party));
}

async function printed(app, title) {
  await expect(app.output('Copy sheet')).toHaveText(/Ready$/);
  return (await pdfTexts((await app.download(title)).bytes)).join('\n');
}

const VOUCHER = {
  'Voucher number': 'BVN0001',
  'Voucher date': '12/15/26',
  'Period from': '11/1/26',
  'Period to': '11/30/26',
};

for (const [kind, type] of [
  ['Performance-based payment', 'PBP'],
  ['Commercial item financing', 'CIF'],
]) {
  test(`a ${type} request is made from nothing, and exported`, async ({ app }) => {
    await begin(app, kind);
    await app.fill({ 'Invoice number': `${type}A001`, 'Invoice date': '12/15/26' });
    if (type === 'PBP') {
      await app.fill({ 'Financial data dated': '9/30/26' });
      await app.field("WAWF's PBP certificate applies").check();
    }
    await route(app, { 'Contracting officer': 'N00024' });
    await app.tab(/^Lines/);
    await app.button('Add an event').click();
    for (const [i, price] of ['1,000', '250.5'].entries())
      await app.fill(
        { 'Event ID': `CF0${i + 1}`, 'Event price': price, ...(type === 'PBP' && { 'Event type': 'S' }) },
        app.section(`Event ${i + 1}`),
      );
    expect(await printed(app, 'Payment request')).toContain('Total 1,250.50');
    await app.choose('SFTP file');
    await app.fill({ 'WAWF user ID': 'dockclerk1' });
    const { name, bytes } = await app.download('SFTP file');
    expect(name).toBe('REQ.udf.ftp2');
    expect(bytes.toString()).toMatch(new RegExp(`B\\*${type}\\^.*16\\*1250.50\\^`, 's'));
    await expect(app.link('outbox')).toBeVisible();
  });
}

test('a progress payment is worked out live, and the next carries it forward', async ({ app, page }) => {
  await begin(app, 'Progress payment');
  await app.fill({
    'Request number': '027',
    'Invoice date': '12/15/26',
    'Costs through': '11/30/26',
    'Contract price': '2,467,772',
    'Progress payment rate (%)': '75',
    'Liquidation rate (%)': '75.5',
    'Financial data dated': '9/30/26',
  });
  await route(app);
  await app.tab(/^Worksheet/);
  await app.field('Deliveries have been accepted').check();
  const line = (number) => page.getByRole('textbox', { name: new RegExp(`^${number}\\. `) });
  for (const [number, amount] of Object.entries({
    11: 1516493,
    '12a': 1516493,
    '12b': 56056,
    18: 1105228,
    '20a': 1226688,
    '21a': 1990952,
    23: 1105228,
  }))
    await line(number).fill(String(amount));
  await expect(app.field('Amount requested')).toHaveText('32,142');
  expect(await printed(app, 'SF 1443 worksheet')).toContain('32,142');
  await app.choose('Copy sheet');
  await expect(page.getByText('This sheet is its route into WAWF')).toBeVisible();
  await app.button('Record as entered').click();
  await expect(app.step('WAWF')).toContainText(/Done.*It was entered on/s);
  expect((await app.dump()).outbox).toHaveLength(1);

  await app.stage();
  await begin(app, 'Progress payment');
  await page.keyboard.press('Tab');
  await expect(app.field('Request number')).toHaveValue('028');
  await app.tab(/^Worksheet/);
  await expect(line('18')).toHaveValue('1137370.00');
});

test('a credit invoice must come to less than nothing', async ({ app, page }) => {
  await begin(app, 'Credit invoice');
  await app.fill({
    'Invoice number': 'CR7',
    'Invoice date': '12/15/26',
    'Bill of collection': 'BC77',
    'Shipment number': 'HLM0004',
    'Date shipped': '12/3/26',
  });
  await route(app, { 'Ship to': 'N99AB1' });
  await app.tab(/^Lines/);
  await app.fill({ Description: 'RETURNED', Quantity: '2', 'Unit price': '40' });
  await expect(page.getByText(/must be below zero/).first()).toBeVisible();
  await app.fill({ 'Unit price': '-40' });
  expect(await printed(app, 'Credit invoice')).toContain('Total -80.00');
});

test('a grant voucher is worked out live', async ({ app }) => {
  await begin(app, 'Grant voucher');
  await app.fill({ ...VOUCHER, 'Basis of request': 'C', 'Type of payment': 'R' });
  await route(app, { Approver: 'HAA123' });
  await app.tab(/^Worksheet/);
  await app.fill({
    'Program (a)': 'COATINGS',
    'Total program outlays to date (a)': '5000',
    'Non-Federal share (a)': '1000.25',
  });
  await expect(app.field('Amount requested')).toHaveText('3,999.75');
  expect(await printed(app, 'SF 270 worksheet')).toContain('3,999.75');
});

test('a cost voucher has its copy sheet', async ({ app }) => {
  await begin(app, 'SF 1034 cost voucher');
  await app.fill({ ...VOUCHER, 'Auditor DoDAAC': 'HAA123' });
  await route(app, { Approver: 'N00024' });
  await app.tab(/^Lines/);
  await app.fill({ Description: 'LABOR', Quantity: '10', 'Unit price': '88.5', 'Billed before': '1000' });
  expect(await printed(app, 'Copy sheet')).toContain('Cumulative Amount 1885.00');
});

test('a dropped .ftp2 file is checked before it is stored', async ({ app, page }) => {
  await app.drop('requests.ftp2', fixture('requests.ftp2').replace('20*FMS^US^1800.25', '20*FMS^US^1800.00'));
  await expect(page.getByText(/FMS worksheet adds up to 11,800.00/)).toBeVisible();
  await app.button('Import 2 documents').click();
  await expect(app.rows.first()).toBeVisible();
  await app.stage();
  await app.fill({ Status: 'payment' });
  await expect(app.rows).toHaveCount(2);
});
