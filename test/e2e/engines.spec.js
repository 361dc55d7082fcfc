import { readFileSync, readdirSync } from 'node:fs';
import { awardAsPdf } from '../support/awards.js';
import { fixture } from '../support/fixtures.js';
import { pdfBarCodes } from '../support/readers.js';
import { OFFLINE, SINGLE_FILE, expect, test } from './app.js';
import { ENGINES, clerkOf } from './engines.js';

/** Six valves, two to a unit pack, and their box. */
async function expectLabels(files) {
  const symbols = [];
  for (const bytes of files) symbols.push(...(await pdfBarCodes(bytes, 203)));
  expect(symbols).toHaveLength(4);
  for (const [{ data }] of symbols)
    expect(data.split(/[\x1d\x1e]/)).toEqual(
      expect.arrayContaining(['N4820019003317', '1PCV-220-4', '8KSPE9Z127V0412']),
    );
}

async function downloadLabels(clerk) {
  await clerk.see('42 lb');
  await clerk.press('Download the labels');
  return clerk.downloaded(2);
}

for (const [engine, { isThere, start }] of Object.entries(ENGINES))
  for (const isServed of [true, false])
    test(
      `${engine}, ${isServed ? 'served' : 'from the single file'}: an award to labels, a reload offline, a backup and its restore`,
      OFFLINE,
      async ({ server }) => {
        test.skip(!isThere(), `This machine lacks ${engine}.`);
        test.setTimeout(300_000);
        const browser = await start();
        const clerk = clerkOf(browser);
        try {
          await browser.open(isServed ? server.url : SINGLE_FILE);
          await clerk.see(isServed ? 'Works offline' : 'Try a sample');
          if (engine === 'WebKit') await clerk.see("Safari erases Dockmark's data");
          await clerk.drop('award.pdf', await awardAsPdf());
          await clerk.press('Pages');
          await clerk.see('CONTINUED ON NEXT PAGE');
          await clerk.type('Shipment prefix', 'HLM');
          await clerk.press('Add and ship now');
          await clerk.type('Gross weight (lb)', '42');
          await expectLabels(await downloadLabels(clerk));
          await clerk.see('Saved');

          server.stop();
          await browser.reload();
          await expectLabels(await downloadLabels(clerk));
          await clerk.press('Settings');
          await clerk.press('Back up now');
          const [backup] = await clerk.downloaded(1);

          await clerk.drop('order.m12', fixture('pumps.m12'));
          await clerk.press('Import 1 document');
          await clerk.see('Imported 1 document');
          await clerk.drop('shop.dockmark', backup);
          await clerk.press('Replace');
          await clerk.press('Replace everything');
          await clerk.see('shop.dockmark is restored');
          await clerk.press('SPE9Z1-27-V-0412-HLM0001');
          await expectLabels(await downloadLabels(clerk));

          await clerk.press('Work');
          await clerk.press('New');
          await clerk.see('Enter what you are shipping');
        } finally {
          await browser.close();
        }
      },
    );

test('no chunk imports the entry of a worker, which WebKit would run twice', () => {
  const folder = new URL('../../dist/app/assets/', import.meta.url);
  const scripts = readdirSync(folder).filter((name) => name.endsWith('.js'));
  expect(scripts.filter((name) => name.startsWith('worker-'))).toHaveLength(2);
  const importsEntry = (name) =>
    /(from|import\(?)\s*["'`]\.\/worker-/.test(readFileSync(new URL(name, folder), 'utf8'));
  expect(scripts.filter(importsEntry)).toEqual([]);
});
