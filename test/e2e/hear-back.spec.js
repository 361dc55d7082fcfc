import { reply997 } from '../support/acknowledgment.js';
import { parseX12, pdfTexts } from '../support/readers.js';
import { expect, test } from './app.js';

test('a 997 finds its file, and leads to the field to mend', async ({ app, page }) => {
  await app.useRoute('edi');
  await app.fill({ 'WAWF user ID': 'dockclerk1', 'EDI sender ID': 'HALYARD' });
  await app.field('Ask for a 997').check();
  await app.open();
  const { isa, segments } = parseX12((await app.download('857 combo')).bytes.toString());
  expect(isa[14]).toBe('1');
  const opening = [`AK1*BS*${Number(isa[13])}`, 'AK2*857*0001'];

  await app.drop('other.997', reply997(['AK1*BS*7', 'AK9*A*1*1*1']));
  await expect(page.getByRole('alert')).toContainText('control number 7, and no file in the outbox has that');

  await app.drop('good.997', reply997([...opening, 'AK5*A', 'AK9*A*1*1*1']));
  await expect(app.section('The 997')).toContainText('proves the syntax only');
  await expect(app.field('What WAWF said')).toHaveValue('exported');
  await page.keyboard.press('Escape');

  const position = segments.findIndex(([id, clin]) => id === 'IT1' && clin === '0002') + 1;
  await app.drop(
    'bad.997',
    reply997([...opening, `AK3*IT1*${position}**8`, 'AK4*3*355*7*EA', 'AK5*R*5', 'AK9*R*1*1*0']),
  );
  await expect(app.section('The 997')).toContainText('IT103, "EA", is not a valid code');
  await expect(app.field('What WAWF said')).toHaveValue('failed');
  await app.link('Go to the field').click();
  await expect(app.field('Unit for WAWF', app.section('Line 0002'))).toBeFocused();
});

test('under source inspection, the packing list becomes the signed copy', async ({ app }) => {
  await app.import();
  await expect(app.step('Ship')).toContainText('signs in WAWF before the packing list prints');
  await app.button('Put it in WAWF for signing').click();
  await app.button('Record as entered').click();
  await app.fill({ 'Signed in WAWF by': 'QUALITY OFFICE 7' });
  await app.fill({ 'Signed on': '12/02/2026' });
  await app.choose('DD 250');
  await app.fill({ 'Print as': 'signed' });
  const { bytes } = await app.saved(() => app.button('Download').click());
  expect((await pdfTexts(bytes))[0]).toContain('original signed in WAWF');

  await app.button('Correct').click();
  await app.details();
  await app.fill({ 'Bill of lading': 'BL77' });
  await expect(app.output('DD 250')).toHaveText(/Ready$/);
  await app.fill({ 'Shipment number': 'HLM0005' });
  await expect(app.output('DD 250')).toContainText('changed since the signature');
});
