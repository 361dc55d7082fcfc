import { unzipSync } from 'fflate';
import Papa from 'papaparse';
import { VALVE, awardAsPdf } from '../support/awards.js';
import { emlOf, msgOf } from '../support/mail.js';
import { paymentNotice } from '../support/notices.js';
import { expect, test } from './app.js';
import { Desk } from './desk.js';

const ORDER = 'SPE9Z1-27-V-0412';
const notice = (invoice, paid, date) => paymentNotice({ contract: 'SPE9Z127V0412', invoice, paid, date });

test('three invoices are paid in full, short and late by dropped notices, and the report agrees to the cent', async ({
  app,
  page,
}) => {
  const desk = await Desk.of(app, '2026-11-02');
  await app.drop('award.pdf', await awardAsPdf({ lines: [{ ...VALVE, quantity: 12, price: 100.11 }] }));
  await app.fill({ 'Shipment prefix': 'HLM' });
  await app.button('Add the order').click();
  await expect(app.section('Shipments')).toContainText('Nothing has shipped yet.');
  // They bill $200.22, $400.44 and $600.66.
  for (const quantity of ['2', '4', '6']) {
    await app.stage('To ship');
    await app.button(`Ship ${ORDER}`).click();
    await app.fill({ Quantity: quantity, 'Gross weight (lb)': '5', Carrier: 'UPS Ground' });
    await app.button('Mark as shipped').click();
    await app.button('Open the copy sheet').click();
    await app.button('Record as entered').click();
    await expect(app.section('History')).toContainText('Entered in WAWF as invoice');
  }
  const [full, short, late] = (await app.dump()).events
    .filter(({ kind }) => kind === 'entered')
    .sort((a, b) => a.at - b.at)
    .map(({ sent }) => sent.invoiceNumber);

  await desk.on('2026-11-25');
  await app.stage('Unpaid');
  await expect(app.rows).toHaveText(Array(3).fill(/12\/02\/2026\s*Due, estimated/));
  const notices = page.getByRole('list', { name: 'Notices' }).getByRole('listitem');
  await app.drop('first.eml', emlOf([], { text: notice(full, '200.22', '2026-11-20') }));
  await expect(notices).toHaveCount(1);
  await app.drop('second.msg', msgOf([], { text: notice(short, '300.00', '2026-11-24') }));
  await expect(notices).toHaveCount(2);
  await app.drop('stray.txt', notice('999', '1.00', '2026-11-24'));
  await expect(notices).toHaveText([
    /HLM0001.*Paid in full/s,
    /HLM0002.*\$100\.44 will still be owed/s,
    /fits no invoice/,
  ]);
  await app.button('Record 2 notices').click();
  await expect(app.rows).toHaveText([/HLM0002.*\$100\.44\s*Part paid/s, /HLM0003.*\$600\.66/s]);

  await desk.on('2026-12-14');
  await expect(app.rows.last()).toContainText('12 days late');
  await app.drop(
    'again.txt',
    `${notice(short, '300.00', '2026-11-24')}\n${notice(late, '600.66', '2026-12-11')}`,
  );
  await expect(notices).toHaveText([/recorded already/, /HLM0003.*Paid in full/s]);
  await app.button('Record 1 notice').click();
  await expect(app.rows).toHaveCount(1);
  const list = await app.saved(() => app.button('Download this list as CSV').click());
  expect(Buffer.from(list.bytes).toString()).toMatch(/HLM0002.*,100\.44,USD,Part paid/);

  await app.button('Report').click();
  await app.button('Last month').click();
  const totals = page.getByRole('dialog').getByRole('row');
  await expect(totals).toHaveText([
    'Amount$1,201.32',
    'Paid$1,100.88',
    'Discount$0.00',
    'Written off$0.00',
    'Open$100.44',
    'Interest$0.00',
    'Received in the range$500.22',
  ]);
  const { bytes } = await app.saved(() => app.button('Download as CSV').click());
  expect(
    Papa.parse(Buffer.from(bytes).toString(), { header: true, skipEmptyLines: true }).data,
  ).toMatchObject([
    {
      Order: ORDER,
      'Date shipped': '11/02/2026',
      'Date paid': '11/20/2026',
      Amount: '200.22',
      Paid: '200.22',
      Open: '0.00',
    },
    { Shipment: 'HLM0002', Amount: '400.44', Paid: '300.00', Open: '100.44' },
    { 'Date due': '12/02/2026', 'Date paid': '12/11/2026', Amount: '600.66', Paid: '600.66', Open: '0.00' },
  ]);
  await page.keyboard.press('Escape');

  await app.button(/^Mark paid/).click();
  await expect(app.field('Amount')).toHaveValue('100.44');
  await expect(app.field('Date paid')).toHaveValue('12/14/2026');
  await app.fill({ Amount: '100' });
  await page.keyboard.press('Enter');
  await expect(app.rows).toHaveText([/\$0\.44/]);
  await app.button(/^Mark paid/).click();
  await app.button('Write off $0.44').click();
  await expect(app.rows).toHaveCount(0);

  await app.stage();
  await app.link(`${ORDER}-HLM0002`).click();
  await app.link('Order').click();
  const zip = unzipSync((await app.saved(() => app.button('Download everything as a ZIP').click())).bytes);
  expect(Object.keys(zip).filter((path) => /^Award\/|dd250\.pdf$/.test(path))).toHaveLength(4);
  expect(Buffer.from(zip['index.html']).toString()).toMatch(
    /Paid 300\.00 on 11\/24\/2026[^]*Wrote off 0\.44/,
  );
});
