import { zipSync } from 'fflate';
import { VALVE, WEST, awardAsPdf } from '../support/awards.js';
import { modificationAsPdf } from '../support/modification.js';
import { pdfBarCodes } from '../support/readers.js';
import { expect, test } from './app.js';
import { Desk } from './desk.js';

const ORDERS = [0, 1, 2, 3, 4, 5].map((i) => `SPE9Z1-27-V-200${i}`);
const [COUPLERS, ...VALVES] = ORDERS;
const LINES = [
  { ...VALVE, noun: 'COUPLER', quantity: 30, price: 1454.96 },
  { ...VALVE, parcel: WEST },
  ...[2, 4, 8, 10].map((quantity) => ({ ...VALVE, quantity })),
];

async function sixAwards() {
  const pdfs = await Promise.all(
    ORDERS.map((contract, i) => awardAsPdf({ head: { contract }, lines: [LINES[i]] })),
  );
  return zipSync(Object.fromEntries(pdfs.map((pdf, i) => [`${ORDERS[i]}.pdf`, pdf])));
}

const stages = (page) => page.getByRole('navigation', { name: 'Stages' }).getByRole('button');
const faults = (page) => page.locator('main :is(.error, .warning, [aria-invalid=true]):visible');

test('a month of work gives the right date, price and number everywhere', async ({ app, page }) => {
  test.setTimeout(400_000);
  const desk = await Desk.of(app, '2026-12-20');

  await test.step('12/20: six awards become six orders, and nothing else', async () => {
    await app.drop('awards.zip', await sixAwards());
    const table = page.getByRole('table', { name: 'Files to add' });
    await expect(table.getByRole('row', { name: new RegExp(VALVES[0]) })).toContainText(
      '1 question, which can wait',
    );
    await app.link('Orders').click();
    await expect(page.getByText('6 awards that you dropped are not added yet.')).toBeVisible();
    await app.link('Go back to them').click();
    await app.button('Add all').click();
    await expect(stages(page)).toHaveText([
      /To ship\s*6/,
      /Packing\s*0/,
      /For WAWF\s*0/,
      /Unpaid\s*0/,
      /All\s*6/,
    ]);
    expect((await app.dump()).bodies).toEqual([]);
  });

  await test.step('12/30: ten couplers are packed and labelled', async () => {
    await desk.on('2026-12-30');
    await app.button(`Ship ${COUPLERS}`).click();
    await app.fill({ 'Shipment prefix': 'STZ' });
    await page.keyboard.press('Enter');
    expect(await desk.tabsTo(app.field('Gross weight (lb)'))).toBeLessThanOrEqual(3);
    await app.fill({ Quantity: '10', 'Gross weight (lb)': '42' });
    const [units, [box]] = await desk.print('Print 5 labels', 2);
    for (const label of [...units, box]) expect(label).toContain('M31 12/26');
    expect(box).toMatch(/10 EA.*SHIP NO STZ0001\s.*WT 42/s);
    await expect(app.step('Label')).toContainText('Done');
    await app.isSaved();
  });

  await test.step('01/12: they ship, and go into WAWF the day after', async () => {
    await desk.on('2027-01-12');
    expect(await desk.tabsTo(app.field('Carrier'))).toBeLessThanOrEqual(3);
    await expect(app.step('Label')).toContainText('Done');
    await expect(app.step('Ship')).toContainText('at most two days before it ships');
    await expect(app.button('Copy Box 1, weight (lb): 42')).toBeVisible();
    await app.fill({
      Carrier: 'UPS Ground',
      'Tracking number': '1Z999AA10123456784',
      TCN: 'W99EA163010044XAX',
    });
    const [[list]] = await desk.print('Print the packing list');
    for (const value of ['2027JAN12', 'STZ0001', '1Z999AA10123456784', 'W99EA163010044XAX', '14,549.60'])
      expect(list).toContain(value);
    await app.button('Open the copy sheet').click();
    await expect(app.button('Copy Invoice Date: 2027/01/12')).toBeAttached();
    await app.isSaved();

    await desk.on('2027-01-13');
    await expect(app.button('Copy Invoice Date: 2027/01/13')).toBeAttached();
    expect(await desk.copySheet()).toMatchObject({
      'Shipment Number': 'STZ0001',
      'Shipment Date': '2027/01/12',
      'Invoice Number': 'STZ0001',
      'Qty. Shipped': '10',
      'Unit Price': '1454.96',
    });
    await app.button('Record as entered').click();
    await expect(page.getByText('WAWF has it, so it is read-only.')).toBeVisible();
  });

  await test.step('01/14: the remainder is started, and a modification changes the order under it', async () => {
    await desk.on('2027-01-14');
    await app.stage('To ship');
    await expect(app.rows.filter({ hasText: COUPLERS })).toContainText(/20 of 30 EA.*\$29,099.20/s);
    await app.button(`Ship ${COUPLERS}`).click();
    await expect(app.step('Pack')).toContainText('It is the final shipment.');

    const text = [
      'CLIN 0001 is raised from 30 to 36 EA, at $1,400.00 each.',
      'Payment will be made by HQ0337.',
    ];
    await app.drop('P00001.pdf', await modificationAsPdf({ contract: COUPLERS, date: '2027 JAN 13', text }));
    await app.button('Make its changes').click();
    const panel = app.section('Modification P00001');
    await expect(panel).toContainText(text[0]);
    await expect(app.field('Effective date')).toHaveValue('01/13/2027');
    await app.fill({ 'Ordered of line 1': '36', 'Unit price of line 1': '1400', 'Pay office': 'HQ0337' });
    await app.button('Record these changes').click();
    await expect(app.section('Award and modifications')).toContainText(
      /P00001.*01\/13\/2027.*30\s*36.*1454.96\s*1400.00/s,
    );
    await expect(app.section('Lines').getByRole('row').last()).toContainText(
      /36 EA\s*10\s*26\s*\(20 being packed\)/,
    );
    await expect(app.section('Shipments')).toContainText(/Billed\s*\$14,549.60\s*Paid\s*\$0.00/);
    await expect(page.getByRole('group', { name: /differs from its order/ })).toContainText(
      /STZ0002Z.*1400.00.*HQ0337/s,
    );

    await app.stage('Packing');
    await expect(app.rows).toContainText(['Differs from its order']);
    await app.link(`Continue ${COUPLERS}-STZ0002`).click();
    await app.button("Use the order's values").click();
    await expect(app.field('Quantity')).toHaveValue('26');
    await app.isSaved();
  });

  await test.step('01/15: the first is rejected, corrected and entered again', async () => {
    await desk.on('2027-01-15');
    await app.stage('Unpaid');
    await app.link(`${COUPLERS}-STZ0001`).click();
    await app.button('Rejected').click();
    await app.fill({ 'Why it was rejected': 'Wrong pay office' });
    await app.button('Record the rejection').click();
    // These ten went at the old price.
    await app.button('Keep it as it is').click();
    await app.stage('For WAWF');
    await expect(app.rows).toHaveText([/STZ0001.*Rejected\s*Wrong pay office/s]);
    await app.link(`Correct ${COUPLERS}-STZ0001`).click();
    await expect(app.button('Record as entered')).toBeVisible();
    await app.tab('Parties');
    await app.fill({ Code: 'HQ0337' }, app.section('Pay office'));
    await app.button('Close details').click();
    await expect(app.button(/^Copy Pay DoDAAC: HQ0337.*changed from SL4701/)).toBeVisible();
    const sheet = await desk.copySheet();
    expect(Object.keys(sheet).filter((label) => sheet[label].includes('changed from'))).toEqual([
      'Pay DoDAAC',
    ]);
    expect(sheet).toMatchObject({
      'Shipment Date': '2027/01/12',
      'Invoice Date': '2027/01/13',
      'Unit Price': '1454.96',
    });
    await app.button('Record as entered').click();
    await expect(app.section('History')).toContainText(
      /01\/15\/2027\s*Rejected: Wrong pay office.*Entered in WAWF/s,
    );
  });

  await test.step('01/19: the remainder goes, as the final shipment at the new price', async () => {
    await desk.on('2027-01-19');
    await app.stage('Packing');
    await app.link(`Continue ${COUPLERS}-STZ0002`).click();
    await app.fill({ 'To a box': '10' });
    await page.keyboard.press('Tab');
    for (const [i, weight] of ['40', '40', '25'].entries())
      await app.field('Weight (lb)').nth(i).fill(weight);
    const [units, boxes] = await desk.print('Print 13 labels', 2);
    for (const label of [...units, ...boxes]) expect(label).toContain('M31 01/27');
    expect(boxes.map((text) => /(\d+) EA.*SHIP NO (\w+).*WT (\d+)/s.exec(text).slice(1).join())).toEqual([
      '10,STZ0002Z,40',
      '10,STZ0002Z,40',
      '6,STZ0002Z,25',
    ]);
    const [[list]] = await desk.print('Print the packing list');
    for (const value of ['2027JAN19', 'STZ0002Z', 'HQ0337', '1,400.00', '36,400.00'])
      expect(list).toContain(value);
    await app.button('Open the copy sheet').click();
    await expect(app.button('Copy Invoice Number: STZ0002')).toBeAttached();
    expect(await desk.copySheet()).toMatchObject({
      'Shipment Date': '2027/01/19',
      'Invoice Date': '2027/01/19',
      'Qty. Shipped': '26',
      'Unit Price': '1400.00',
    });
    await app.button('Record as entered').click();
    await expect(app.step('WAWF')).toContainText('Done');
  });

  await test.step('01/20: five orders ship together, in ten clicks to their labels', async () => {
    await app.stage('To ship');
    await desk.on('2027-01-20');
    for (const order of VALVES) await app.field(`Select ${order}`).check();
    await app.button('Ship').click();
    await expect(page.getByRole('dialog')).toContainText(/more than one address/);
    await app.button('Ship', page.getByRole('dialog')).click();
    await expect(app.field('Gross weight (lb)')).toHaveCount(5);
    for (const i of VALVES.keys())
      await app
        .field('Gross weight (lb)')
        .nth(i)
        .fill(`${i + 11}`);
    const units = await desk.pdf('Print 15 labels');
    const [boxes] = await desk.print('Yes, print the next');
    expect((await desk.effort()).clicks).toBeLessThanOrEqual(10);
    const orders = (await pdfBarCodes(units, 203)).map(([{ data }]) => /8KSPE9Z127V200(\d)/.exec(data)[1]);
    expect(orders.join('')).toBe('111233444455555');
    expect(
      boxes.map((text) => /(\d+) EA.*(STZ\w+).*(\d\d\/\d\d).*WT (\d+)/s.exec(text).slice(1).join()),
    ).toEqual([6, 2, 4, 8, 10].map((quantity, i) => `${quantity},STZ0001Z,01/27,${i + 11}`));

    await app.fill({ Carrier: 'FedEx Ground' });
    const [lists] = await desk.print('Print 5 packing lists');
    expect(
      lists.map((text) => [/2027JAN20/.test(text), /FDEG/.test(text), /SPE9Z1-27-V-\d+/.exec(text)[0]]),
    ).toEqual(VALVES.map((order) => [true, true, order]));
    await expect(app.step('Ship')).toContainText('Done');
    await app.stage('Unpaid');
    await expect(stages(page)).toHaveText([
      /To ship\s*0/,
      /Packing\s*0/,
      /For WAWF\s*5/,
      /Unpaid\s*2\s*\$50,949.60/,
      /All\s*7/,
    ]);
  });

  await test.step('02/12: a paid shipment cannot be changed by a slip', async () => {
    await desk.on('2027-02-12');
    await app.button(`Mark paid: ${COUPLERS}-STZ0001`).click();
    await app.button('Record the payment').click();
    await app.fill({ Search: '1Z999AA10123456784' });
    await expect(app.rows).toHaveText([/STZ0001.*\$14,549.60\s*Paid/s]);
    await app.link(`${COUPLERS}-STZ0001`).click();
    await app.tab('Lines');
    await expect(app.field('Quantity')).not.toBeEditable();
    await app.button('Correct').click();
    await app.button('Correct it').click();
    await app.fill({ Quantity: '1' });
    await app.isSaved();
    await app.stage('For WAWF');
    await expect(app.rows.filter({ hasText: COUPLERS })).toContainText(/\$14,549.60\s*Being corrected/);
  });
});

test('an award is recorded in WAWF with five fields and ten clicks, and meets no warning', async ({
  app,
  page,
}) => {
  const desk = await Desk.of(app);
  const seesNoFault = async () => {
    await expect(app.section('Outputs')).toHaveAttribute('aria-busy', 'false');
    await expect(faults(page)).toHaveCount(0);
  };
  await app.drop('award.pdf', await awardAsPdf());
  await app.fill({ 'Shipment prefix': 'HLM' });
  await app.button('Add and ship now').click();
  await app.fill({ 'Gross weight (lb)': '42' });
  await desk.print('Print 3 labels', 2);
  await app.fill({
    Carrier: 'UPS Ground',
    'Tracking number': '1Z999AA10123456784',
    TCN: 'W99EA163010044XXX',
  });
  await seesNoFault();
  await desk.print('Print the packing list');
  await app.button('Open the copy sheet').click();
  await expect(app.button('Copy Invoice Number: HLM0001')).toBeAttached();
  await seesNoFault();
  await app.button('Record as entered').click();
  await expect(app.step('WAWF')).toContainText('Done');
  const { clicks, fields } = await desk.effort();
  expect([clicks <= 10, fields]).toEqual([true, 5]);

  await app.more();
  await expect(app.output('856')).toContainText('For shops that send by EDI');
  await expect(page.locator('main .error:visible')).toHaveCount(0);
});
