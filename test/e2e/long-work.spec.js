import { manyShipmentsFile, shipmentFile, unitMessage } from '../bench/jobs.js';
import { pdfBarCodes, pdfTexts } from '../support/readers.js';
import { expect, test } from './app.js';

test('a long job has every label, in order', async ({ app }) => {
  await app.open(shipmentFile({ lines: 3, items: 901 }));
  const { bytes } = await app.download('Unit labels');
  const serials = (await pdfTexts(bytes)).map((text) => Number(/SER NO B(\d+)/.exec(text)[1]));
  expect(serials).toEqual([...Array(901).keys()]);
  const pages = [0, 449, 450, 900];
  expect((await pdfBarCodes(bytes, 203, pages)).map(([{ data }]) => data)).toEqual(pages.map(unitMessage));
});

test('long work shows its progress and can be cancelled, and the next works', async ({ app, page }) => {
  await app.open(shipmentFile({ lines: 10, items: 10_000 }));
  const names = [];
  page.on('download', (download) => names.push(download.suggestedFilename()));
  await app.choose('Unit labels');
  await app.button('Download').click();
  await expect(page.getByRole('progressbar')).toHaveAttribute('value', /0\.\d/);
  await app.button('Cancel').click();
  await expect(page.getByRole('progressbar')).toBeHidden();
  await app.download('DD 250');
  expect(names).toEqual(['WO-7731.dd250.pdf']);
  await expect(page.getByRole('alert')).toBeHidden();
});

test('storing a long import can be cancelled, and then nothing is stored', async ({ app, page }) => {
  await app.drop('many.m12', manyShipmentsFile(5000));
  await app.button('Import 5,000 documents').click();
  await app.button('Cancel', page.getByRole('complementary', { name: 'Messages' })).click();
  await expect(app.button('Import 5,000 documents')).toBeEnabled();
  expect((await app.dump()).summaries).toEqual([]);
  await expect(page.getByRole('alert')).toBeHidden();
});
