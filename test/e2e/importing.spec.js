import { fixture } from '../support/fixtures.js';
import { xlsx } from '../support/xlsx.js';
import { expect, test } from './app.js';

const documents = (app) => app.rows.locator('.opener[href^="#/documents/"]');

test('unknown columns are matched once, with a preview, and remembered', async ({ app, page }) => {
  const workbook = (job) =>
    xlsx({
      Orders: [
        ['Job', 'Qty', 'Our Code'],
        [job, 4, 'W-17'],
      ],
    });
  await app.drop('orders.xlsx', workbook('J1'));
  await app.fill({ 'Our Code goes to': 'Part number' });
  await expect(app.section('J1').getByRole('cell', { name: 'W-17' })).toBeVisible();
  await app.button('Continue').click();
  await app.button('Import 1 document').click();

  await app.drop('orders.xlsx', workbook('J2'));
  await expect(page.getByRole('heading', { name: 'Review the import' })).toBeVisible();
  await expect(app.section('J2').getByRole('cell', { name: 'W-17' })).toBeVisible();
});

test('pasted cells are read, and there is a template', async ({ app }) => {
  await app.link('paste cells, or start from a template').click();
  expect(String((await app.saved(() => app.button('Download a template').click())).bytes)).toContain(
    'Contract No.',
  );
  await app.fill({ 'From a spreadsheet or an award': 'Reference\tCLIN\tQty\nP1\t1\t2\nP2\t1\t3' });
  await app.button('Read the text').click();
  await app.field('Skip', app.section('P1')).check();
  await app.button('Import 1 document').click();
  await app.details();
  await expect(app.field('Reference')).toHaveValue('P2');
});

test('importing again shows what differs, and can replace, keep both, skip and be undone', async ({
  app,
  page,
}) => {
  await app.open();
  await app.drop('again.m12', fixture('pumps.m12'));
  await expect(app.field('Skip')).toBeChecked();

  const changed = fixture('pumps.m12').replace('SHIP-WT: 96', 'SHIP-WT: 99');
  await app.drop('again.m12', changed);
  await expect(page.getByRole('row', { name: 'Gross weight (lb) 96 99' })).toBeVisible();
  await app.button('Replace 1 document').click();
  await app.details();
  await expect(app.field('Gross weight (lb)')).toHaveValue('99');
  await app.button('Undo', page.getByRole('status')).click();
  await expect(app.field('Gross weight (lb)')).toHaveValue('96');

  await app.drop('again.m12', changed);
  await app.field('Keep both').check();
  await app.button('Import 1 document').click();
  await expect(app.preview).toBeAttached();
  await app.stage();
  await expect(app.link('WO-7731 (2)')).toBeVisible();
  await app.button('Undo import').click();
  await expect(documents(app)).toHaveText(['WO-7731']);
});

test('packing alone, a UID list and RESOLVE all draw on what is stored', async ({ app }) => {
  await app.open();
  await app.open(
    'PIIN: SPE8E926D0110\nSHIPNUM: HLM0004\nRFCASE: 2F12037514B3535000000001\nRFCLIN: 0002\nRFQTY: 25',
  );
  await app.drop('marks.csv', 'UII,PartNum,SerialNum,Noun,ParentUII\nD7QK55GSK-91,GSK-9,1,GASKET');
  await expect(app.page.getByLabel('Line for GSK-9')).toHaveValue('1');
  await app.button('Import 1 document').click();
  expect(String((await app.download('M12 file')).bytes)).toMatch(
    /XREF: WO-7731.*PN: GSK-9.*UID: D7QK55GSK-91\|1\r\nRFCASE: 2F12037514B3535000000001/s,
  );

  await app.open('XREF: NEXT\nRESOLVE: Y\nSHIPTO: N99AB1\nCLIN: 0001');
  await expect(app.preview).toContainText('FLEET SUPPLY CENTER');
});

test('a big import shows progress and can be cancelled', async ({ app, page }) => {
  await app.drop(
    'big.m12',
    Array.from({ length: 4 }, (_, i) => `XREF: BIG${i}\nCLIN: 0001\nQTY: 100000\nSN: 1 - 100000\n`).join(''),
  );
  await expect(page.getByRole('progressbar')).toBeAttached();
  await app.button('Cancel').click();
  await expect(page.getByRole('progressbar')).toHaveCount(0);
  await app.open();
  await app.stage();
  await expect(documents(app)).toHaveText(['WO-7731']);
});
