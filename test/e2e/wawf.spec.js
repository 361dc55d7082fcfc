import { unzipSync } from 'fflate';
import { fixture } from '../support/fixtures.js';
import { parseX12 } from '../support/readers.js';
import { expect, test } from './app.js';

const parsed = ({ bytes }) => parseX12(bytes.toString());

async function ready(app, content) {
  await app.open(content);
  await app.choose('856 receiving report');
  await app.fill({ 'WAWF user ID': 'dockclerk1' });
}

test('a file that failed to import shows in the list, and goes again as an original', async ({
  app,
  page,
}) => {
  await app.open();
  await app.choose('856');
  await app.fill({ 'WAWF user ID': 'dockclerk1', 'Send as': 'Production' });
  await app.download('856');
  await app.link('outbox').click();
  await app.fill({ 'What WAWF said': 'failed' });
  await page.keyboard.press('Escape');
  await app.stage();
  await app.button('Undo import').click();
  await expect(page.getByRole('alert')).toContainText('the import was not undone');
  await app.button('Dismiss').click();
  await app.fill({ Status: 'rejected' });
  await expect(page.getByRole('list', { name: 'Work' })).toContainText(/WO-7731.*Failed to import/s);
  await app.link('WO-7731').click();
  await app.choose('Shipment packet');
  await app.button('Download').click();
  await expect(app.button('Send as an original')).toBeFocused();
  const { bytes } = await app.saved(() => app.button('Only the form and labels').click());
  const names = Object.keys(unzipSync(bytes));
  expect([names.includes('WO-7731.dd250.pdf'), names.some((name) => name.endsWith('.edi'))]).toEqual([
    true,
    false,
  ]);
});

test('a rejected export is corrected, compared and replaced', async ({ app, page }) => {
  await ready(app);
  const first = await app.download('856 receiving report');
  await app.link('outbox').click();
  await app.fill({ 'What WAWF said': 'rejected', Note: 'Wrong weight' });
  expect((await app.saved(() => app.button('Get the same file again').click())).bytes).toEqual(first.bytes);
  await app.button('WO-7731').click();
  await app.link('WO-7731').click();

  await app.details();
  await app.fill({ 'Gross weight (lb)': '101' });
  await app.button('Download').click();
  await expect(page.getByRole('dialog')).toContainText(
    /rejected: Wrong weight.*Gross weight \(lb\)\s*96\s*101/s,
  );
  const second = parsed(await app.saved(() => app.button('Void and replace').click()));
  expect(second.segments[1][1]).toBe('05');
  expect(Number(second.isa[13])).toBeGreaterThan(Number(parsed(first).isa[13]));

  await app.fill({ 'Shipment number': 'HLM0005' });
  await app.button('Download').click();
  const voided = await app.saved(() => app.button('Void the earlier one, and send this').click());
  expect(parsed(voided).segments[1].slice(1, 3)).toEqual(['01', 'HLM0004']);
  await app.link('Outbox').click();
  await expect(page.getByRole('list', { name: 'Exports' }).getByRole('listitem')).toHaveText([
    /Original/,
    /Void, test/,
    /Void and replace/,
    /Rejected\s*Wrong weight/,
  ]);
});

test('a void is of what was sent, and the next file is an original again', async ({ app, page }) => {
  await ready(app);
  await app.download('857 combo');
  for (const [title, offer] of [
    ['856 receiving report', 'Void the earlier one, and send this'],
    ['Shipment packet', 'Void and replace'],
  ]) {
    await app.choose(title);
    await app.button('Download').click();
    await expect(app.button(offer)).toBeVisible();
    await page.keyboard.press('Escape');
  }
  await app.choose('857 combo');
  await app.fill({ 'Shipment number': 'HLM0005', Purpose: 'void' });
  expect((await app.download('857 combo')).bytes.toString()).toMatch(/BHT\*0002\*01.*N9\*SI\*HLM0004/s);
  expect((await app.download('857 combo')).bytes.toString()).toMatch(/BHT\*0002\*00.*N9\*SI\*HLM0005/s);

  await app.fill({ 'Shipment number': 'HLM0006' });
  await app.stage();
  await app.field('Select all').check();
  await app.button('Other outputs').click();
  await app.fill({ Output: '857', Purpose: 'void' });
  await expect(page.getByRole('dialog')).toContainText('exported under other numbers');
  await expect(app.button('Download')).toBeDisabled();
});

test('two tabs never take the same control number', async ({ app }) => {
  await ready(app);
  const other = await app.twin();
  const numbers = [];
  for (let round = 0; round < 3; round++) {
    const files = await Promise.all(
      [app, other].map(async (tab) => {
        await tab.fill({ Purpose: 'draft' });
        return tab.saved(() => tab.button('Download').click());
      }),
    );
    numbers.push(...files.map((file) => parsed(file).isa[13]));
  }
  expect(new Set(numbers).size).toBe(6);
});

test('an attachment goes to the chosen folder beside its file', async ({ app, page }) => {
  // The browser's own private folder stands in for the picker, which a test cannot click.
  await page.evaluate(
    () =>
      (window.showDirectoryPicker = async () =>
        (await navigator.storage.getDirectory()).getDirectoryHandle('ftp', { create: true })),
  );
  await app.useRoute('edi');
  await app.button('Choose a folder').click();
  await ready(app);
  await app.pick(() => app.button('Attach a file').click(), 'big.pdf', Buffer.alloc(5 * 2 ** 20 + 1));
  await expect(page.getByRole('alert')).toContainText('larger than the 5 MB');
  await app.pick(() => app.button('Attach a file').click(), 'test report (1).pdf', '%PDF-report');
  await expect(app.preview).toContainText('E9*Attachment*WO_7731_test_report_1.pdf');
  await app.button('Save to folder').click();
  await expect(page.getByRole('status')).toContainText(
    'Wrote WO-7731.856.edi and 1 attachment to the folder ftp.',
  );
  const written = await page.evaluate(async () => {
    const files = {};
    for await (const [name, handle] of await (
      await navigator.storage.getDirectory()
    ).getDirectoryHandle('ftp'))
      files[name] = (await (await handle.getFile()).text()).slice(0, 6);
    return files;
  });
  expect(written).toEqual({ 'WO-7731.856.edi': 'ISA*00', 'WO_7731_test_report_1.pdf': '%PDF-r' });
});

test('selected documents go in one interchange', async ({ app }) => {
  await ready(app);
  await app.open(
    fixture('pumps.m12')
      .replace('WO-7731', 'WO-7732')
      .replace('HLM0004', 'HLM0005')
      .replaceAll('B200', 'B300'),
  );
  await app.stage();
  await app.field('Select all').check();
  await app.button('Other outputs').click();
  await app.fill({ Output: '857' });
  expect(parsed(await app.saved(() => app.button('Download').click())).sets).toHaveLength(2);
});

test('the SFTP layout is corrected, shared and marked as checked', async ({ app, page }) => {
  await ready(app);
  expect((await app.download('SFTP file, provisional')).bytes.toString()).toContain('D*^Y^');
  await app.button(/This file is provisional/).click();
  await app.link('SFTP layout').click();
  await app.fill({ 'Line 2, field 2, unconfirmed': '+' });
  await app.field('I have checked this layout against the guide').check();
  const shared = await app.saved(() => app.button('Save as a file').click());
  await app.button('Start again').click();
  await app.pick(() => app.button('Open a layout').click(), shared.name, shared.bytes);
  await expect(app.field('I have checked this layout against the guide')).toBeChecked();
  await page.goBack();
  await page.goBack();
  await expect(app.preview).toContainText('B*RR^ 1*SPE8E926D0110^SPE8E926F0021^ 2*HLM0004^^N^');
});

test('a click on the copy sheet copies the value', async ({ app, page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await app.open();
  await app.choose('Copy sheet');
  await app.button(/^Copy Contract Number: /).click();
  await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toBe('SPE8E926D0110');
});
