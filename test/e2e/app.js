import { readFileSync } from 'node:fs';
import { test as base, expect } from '@playwright/test';
import { serveApp } from '../support/command.js';
import { fixture } from '../support/fixtures.js';

export const SINGLE_FILE = new URL('../../dist/dockmark.html', import.meta.url).href;

/** Runs in the page. Headless Chromium has no print dialog, so a frame's PDF goes to `window.tray` instead. */
export function installPrinter() {
  if (window.tray) return;
  window.tray = [];
  const blobs = new Map();
  const { createObjectURL } = URL;
  URL.createObjectURL = (blob) => {
    const address = createObjectURL(blob);
    blobs.set(address, blob);
    return address;
  };
  Object.defineProperty(navigator, 'pdfViewerEnabled', { value: true, configurable: true });
  Object.defineProperties(HTMLIFrameElement.prototype, {
    src: {
      set(address) {
        this.dataset.pdf = address;
      },
    },
    contentWindow: {
      get() {
        return { print: () => window.tray.push(blobs.get(this.dataset.pdf)) };
      },
    },
  });
}

/** The app as a clerk uses it. */
export class App {
  constructor(page) {
    this.page = page;
  }

  button = (name, within = this.page) =>
    within.getByRole('button', { name, exact: typeof name === 'string' });
  field = (name, within = this.page) =>
    within.getByLabel(name, { exact: true }).or(within.getByRole('combobox', { name, exact: true }));
  section = (name) => this.page.getByRole('region', { name, exact: true });
  link = (name) => this.page.getByRole('link', { name, exact: true });
  output = (title) =>
    this.page
      .getByRole('navigation', { name: 'Choose an output', includeHidden: true })
      .getByRole('button', { name: new RegExp(`^\\s*${title}`), includeHidden: true });
  step = (title) => this.section(`${title} step`);

  get preview() {
    return this.page.getByRole('region', { name: /^Preview of/ });
  }

  /** Opens the forms of fields, unless they are open. */
  async details() {
    const button = this.button(/^(Details|Close details)$/);
    if ((await button.getAttribute('aria-expanded')) === 'false') await button.click();
  }

  async tab(name) {
    await this.details();
    await this.button(name, this.page.getByRole('navigation', { name: 'Parts of the document' })).click();
  }

  /** Goes to a tab of the home screen. */
  async stage(name = 'All') {
    await this.link('Work').click();
    await this.button(new RegExp(`^${name}`), this.page.getByRole('navigation', { name: 'Stages' })).click();
  }

  get rows() {
    return this.page.getByRole('list', { name: 'Work' }).getByRole('listitem');
  }

  async drop(name, content) {
    const dataTransfer = await this.page.evaluateHandle(
      ([fileName, base64]) => {
        const transfer = new DataTransfer();
        transfer.items.add(new File([Uint8Array.from(atob(base64), (c) => c.charCodeAt(0))], fileName));
        return transfer;
      },
      [name, Buffer.from(content).toString('base64')],
    );
    await this.page.dispatchEvent('main', 'drop', { dataTransfer });
  }

  /** Imports one document, and waits for its steps. */
  async import(content = fixture('pumps.m12'), name = 'order.m12') {
    await this.drop(name, content);
    await this.button('Import 1 document').click();
    await expect(this.preview).toBeAttached();
  }

  /** The same, with its fields open. */
  async open(content, name) {
    await this.import(content, name);
    await this.details();
  }

  async fill(values, within = this.page) {
    for (const [label, value] of Object.entries(values)) {
      const field = this.field(label, within);
      await ((await field.evaluate(({ tagName }) => tagName === 'SELECT'))
        ? field.selectOption(value)
        : field.fill(value));
    }
  }

  /** Unfolds the list of all outputs. */
  async more() {
    const more = this.button('More outputs');
    if ((await more.getAttribute('aria-expanded')) === 'false') await more.click();
  }

  /** Says in Settings how the shop gets data into WAWF: `web`, `edi` or `sftp`. */
  async useRoute(route) {
    await this.link('Settings').click();
    await this.fill({ 'Route into WAWF': route });
  }

  async choose(title) {
    await this.more();
    await this.output(title).click();
    await expect(this.output(title)).toHaveAttribute('aria-current', 'true');
  }

  async pick(action, name, content) {
    const [chooser] = await Promise.all([this.page.waitForEvent('filechooser'), action()]);
    await chooser.setFiles({ name, mimeType: 'application/octet-stream', buffer: Buffer.from(content) });
  }

  async saved(action) {
    // Playwright cannot answer the Save dialog. Without it, a backup is a download.
    await this.page.evaluate(() => delete window.showSaveFilePicker);
    const [download] = await Promise.all([this.page.waitForEvent('download'), action()]);
    return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()) };
  }

  /** Until the next reload. */
  standInForPrinter = () => this.page.evaluate(installPrinter);

  /** The files of an action that downloads several. */
  async savedAll(count, action) {
    const downloads = [];
    const keep = (download) => downloads.push(download);
    this.page.on('download', keep);
    await action();
    await expect.poll(() => downloads.length, { timeout: 30_000 }).toBe(count);
    this.page.off('download', keep);
    return Promise.all(
      downloads.map(async (one) => ({
        name: one.suggestedFilename(),
        bytes: readFileSync(await one.path()),
      })),
    );
  }

  async download(title) {
    await this.choose(title);
    return this.saved(() => this.button('Download').click());
  }

  /** Every table that is in use, by its plain name, with bytes as lists. */
  dump() {
    return this.page.evaluate(async () => {
      const done = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
      const db = await done(indexedDB.open('dockmark'));
      const tables = {};
      for (const name of [...db.objectStoreNames].filter((own) => !db.objectStoreNames.contains(`${own}3`)))
        tables[name.replace(/3$/, '')] = await done(db.transaction(name).objectStore(name).getAll());
      db.close();
      for (const body of tables.bodies)
        if (body.shipment.startsWith?.('{')) body.shipment = JSON.parse(body.shipment);
      return JSON.parse(
        JSON.stringify(tables, (_, value) => (value instanceof Uint8Array ? [...value] : value)),
      );
    });
  }

  /** Writes rows straight into the database, and reloads. */
  async plant(tables) {
    await this.page.evaluate(async (all) => {
      const db = await new Promise(
        (resolve) => (indexedDB.open('dockmark').onsuccess = ({ target }) => resolve(target.result)),
      );
      const transaction = db.transaction(db.objectStoreNames, 'readwrite');
      const present = (name) => (db.objectStoreNames.contains(`${name}3`) ? `${name}3` : name);
      for (const [name, rows] of Object.entries(all))
        for (const row of rows) transaction.objectStore(present(name)).put(row);
      await new Promise((resolve) => (transaction.oncomplete = resolve));
    }, tables);
    await this.page.reload();
  }

  /** The same place in another tab. */
  async twin() {
    const other = new App(await this.page.context().newPage());
    await other.page.goto(this.page.url());
    return other;
  }

  /** Makes this tab's writes fail as on a full disk, where deleting still works, until `freeDisk`. */
  fillDisk = () =>
    this.page.evaluate(() => {
      const { put, add } = IDBObjectStore.prototype;
      const refuse = () => {
        throw new DOMException('No room', 'QuotaExceededError');
      };
      window.freeDisk = () => void Object.assign(IDBObjectStore.prototype, { put, add });
      Object.assign(IDBObjectStore.prototype, { put: refuse, add: refuse });
    });

  freeDisk = () => this.page.evaluate(() => window.freeDisk());

  isSaved = () => expect(this.page.getByText('Saved', { exact: true })).toBeVisible();
}

/** Installing the offline copy costs as much as a short test, so only the tests with this tag do it. */
export const OFFLINE = { tag: '@offline' };
const isOffline = ({ tags }) => tags.includes(OFFLINE.tag);

export const test = base.extend({
  sharedServer: [
    // Playwright reads a fixture's needs from this pattern.
    // eslint-disable-next-line no-empty-pattern
    async ({}, use) => {
      const server = await serveApp();
      await use(server);
      server.stop();
    },
    { scope: 'worker' },
  ],
  /** A test that goes offline stops its server, and so has its own. */
  server: async ({ sharedServer }, use, testInfo) => {
    if (!isOffline(testInfo)) return use({ url: sharedServer.url });
    const server = await serveApp();
    await use(server);
    server.stop();
  },
  context: async ({ context }, use, testInfo) => {
    if (!isOffline(testInfo)) await context.addInitScript(() => delete Navigator.prototype.serviceWorker);
    await use(context);
  },
  app: async ({ page, server }, use) => {
    const errors = [];
    page.on('pageerror', ({ message }) => errors.push(message));
    await page.goto(server.url);
    await expect(page.getByRole('heading', { level: 1 })).toBeVisible();
    await use(new App(page));
    expect(errors).toEqual([]);
  },
});

export { expect };
