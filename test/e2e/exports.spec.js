import { fixture } from '../support/fixtures.js';
import { parseX12 } from '../support/readers.js';
import { App, expect, test } from './app.js';

const EDI = '856 receiving report';
const SECOND = fixture('pumps.m12')
  .replace('WO-7731', 'WO 7731')
  .replace('HLM0004', 'HLM0005')
  .replaceAll('B200', 'B300');

async function ready(app) {
  await app.open();
  await app.choose(EDI);
  await app.fill({ 'WAWF user ID': 'dockclerk1' });
}

/** The browser's own private folder stands in for the picker, which a test cannot click. */
async function useFolder(app, waiting = {}) {
  await app.page.evaluate(async (files) => {
    const folder = await (await navigator.storage.getDirectory()).getDirectoryHandle('ftp', { create: true });
    window.showDirectoryPicker = async () => folder;
    for (const [name, text] of Object.entries(files)) {
      const stream = await (await folder.getFileHandle(name, { create: true })).createWritable();
      await stream.write(text);
      await stream.close();
    }
    window.listFolder = async () => {
      const found = {};
      for await (const [name, handle] of folder) found[name] = await (await handle.getFile()).text();
      return found;
    };
  }, waiting);
  await app.useRoute('edi');
  await app.button('Choose a folder').click();
  return () => app.page.evaluate(() => window.listFolder());
}

async function attach(app, content, typedName) {
  await app.pick(() => app.button('Attach a file').click(), 'cert.pdf', content);
  await expect(app.field('Name of attachment 1')).toBeVisible();
  if (typedName) await app.fill({ 'Name of attachment 1': typedName });
  await app.isSaved();
}

/** By shipment number, the contents of the attachment that its transaction names. */
const carried = (files) =>
  Object.fromEntries(
    Object.entries(files)
      .filter(([name]) => name.endsWith('.edi'))
      .flatMap(([, text]) => {
        const segments = parseX12(text).sets.flat();
        const names = segments.filter((one) => one[2] === 'Attachment').map((one) => one[3]);
        return segments.filter(([id]) => id === 'BSN').map((one, i) => [one[2], files[names[i]]]);
      }),
  );

async function openBatch(app) {
  await app.stage();
  await app.field('Select all').check();
  await app.button('Other outputs').click();
  await app.fill({ Output: '856' });
  return app.button('Download');
}

/** Holds up the store while each tab acts, so that all of them go on from the same moment. */
async function atOnce(tabs, act) {
  await tabs[0].page.evaluate(async () => {
    const db = await new Promise(
      (resolve) => (indexedDB.open('dockmark').onsuccess = ({ target }) => resolve(target.result)),
    );
    const transaction = db.transaction([...db.objectStoreNames], 'readwrite');
    window.isHeld = true;
    const hold = () => window.isHeld && (transaction.objectStore('counters').count().onsuccess = hold);
    hold();
    db.close();
  });
  for (const [i, tab] of tabs.entries()) await act(tab, i);
  await tabs[0].page.evaluate(() => (window.isHeld = false));
}

const numbers = async (app) => (await app.dump()).summaries.map(({ number }) => number).sort();

test('references that end alike give their attachments different names', async ({ app }) => {
  await app.open();
  await attach(app, 'first');
  await app.open(SECOND);
  await attach(app, 'second');
  await expect(app.field('Name of attachment 1')).toHaveValue('WO_7731_cert_2.pdf');
});

test('a name that went out with another document is changed, also once the folder is empty', async ({
  app,
  page,
}) => {
  await ready(app);
  await attach(app, 'first', 'cert.pdf');
  await app.download(EDI);
  const files = await useFolder(app);
  await app.open(SECOND);
  await attach(app, 'second', 'CERT.pdf');
  await app.choose(EDI);
  await app.button('Save to folder').click();
  await expect(page.getByText('CERT.pdf is named CERT_2.pdf')).toBeVisible();
  await expect(app.field('Name of attachment 1')).toHaveValue('CERT_2.pdf');
  expect(carried(await files())).toEqual({ HLM0005: 'second' });
});

test('a batch keeps stored names apart, and leaves a waiting file alone', async ({ app, page }) => {
  const files = await useFolder(app, { 'cert_2.pdf': 'waiting', 'cert.pdf': 'first!' });
  await ready(app);
  await attach(app, 'first', 'cert.pdf');
  await app.open(SECOND);
  await attach(app, 'second', 'cert.pdf');
  await (await openBatch(app)).click();
  await expect(page.getByText(/^Wrote .* 2 attachments/)).toBeVisible();
  const written = await files();
  expect(carried(written)).toEqual({ HLM0004: 'first', HLM0005: 'second' });
  expect(written).toMatchObject({ 'cert_2.pdf': 'waiting', 'cert.pdf': 'first!' });
});

test('a failed write never shows an .edi in the folder', async ({ app, page }) => {
  const files = await useFolder(app);
  await ready(app);
  await page.evaluate(() => {
    FileSystemWritableFileStream.prototype.write = async () => {
      window.during = [];
      const folder = await window.showDirectoryPicker();
      for await (const name of folder.keys()) window.during.push(name);
      throw new DOMException('Full', 'QuotaExceededError');
    };
  });
  const { bytes } = await app.saved(() => app.button('Save to folder').click());
  expect(parseX12(bytes.toString()).sets).toHaveLength(1);
  await expect(page.getByText('could not be written to')).toBeVisible();
  expect((await page.evaluate(() => window.during)).join()).toMatch(/^(dockmark-\w+\.tmp[.\w]*,?)+$/);
  expect(await files()).toEqual({});
});

test.describe('two tabs at once', () => {
  test('duplicate under different numbers, in the single file too', async ({ page, server }) => {
    for (const url of [server.url, new URL('../../dist/dockmark.html', import.meta.url).href]) {
      const app = new App(page);
      await page.goto(url);
      await app.open();
      await app.stage();
      const tabs = [app, await app.twin()];
      for (const tab of tabs) await tab.field('Select all').check();
      await atOnce(tabs, (tab) => tab.button('Duplicate').click());
      await expect.poll(() => numbers(app)).toEqual(['HLM0004', 'HLM0005', 'HLM0006']);
      await tabs[1].page.close();
    }
  });

  test.describe('without Web Locks', () => {
    test.beforeEach(({ context }) => context.addInitScript(() => delete Navigator.prototype.locks));

    test('ship from an order under different numbers', async ({ app }) => {
      await app.open();
      await app.link('Orders').click();
      const tabs = [app, await app.twin()];
      for (const tab of tabs) await expect(tab.button(/^Ship SPE8E9/)).toBeVisible();
      await atOnce(tabs, (tab) => tab.button(/^Ship SPE8E9/).click());
      await expect.poll(() => numbers(app)).toEqual(['HLM0004', 'HLM0005', 'HLM0006']);
    });

    test('are proposed different numbers for a typed contract', async ({ app }) => {
      await app.open('XREF: ONE\nPIIN: N0002426C0117\nSHIPNUM: HLM0007\nCLIN: 0001\nNOUN: VALVE\nQTY: 1');
      await app.stage();
      const tabs = [app, await app.twin()];
      for (const tab of tabs) {
        await tab.button('New').click();
        await expect(tab.preview).toBeAttached();
      }
      await atOnce(tabs, async (tab) => {
        await tab.fill({ 'Contract number': 'N0002426C0117' });
        await tab.page.keyboard.press('Tab');
      });
      await expect.poll(() => numbers(app)).toEqual(['HLM0007', 'HLM0008', 'HLM0009']);
    });

    const choosing = (title, name) => async (tab) => {
      await tab.choose(title);
      return tab.button(name);
    };
    for (const [way, prepare] of Object.entries({
      file: choosing(EDI, 'Download'),
      packet: choosing('Shipment packet', 'Download'),
      'copy sheet': choosing('Copy sheet', /^Record as entered/),
      batch: openBatch,
    }))
      test(`export one original ${way}`, async ({ app }) => {
        await app.useRoute('edi');
        await ready(app);
        const tabs = [app, await app.twin()];
        const buttons = [];
        for (const tab of tabs) buttons.push(await prepare(tab));
        for (const button of buttons) await expect(button).toBeEnabled();
        await atOnce(tabs, (_, i) => buttons[i].click());
        const told = ({ page }) => page.getByText(/has just been exported|went to WAWF already/).count();
        await expect.poll(async () => (await told(tabs[0])) + (await told(tabs[1]))).toBe(1);
        expect((await app.dump()).outbox).toHaveLength(1);
      });
  });
});
