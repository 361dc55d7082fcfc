import { gzipSync } from 'node:zlib';
import { manyShipmentsFile, serial } from './jobs.js';
import { Session, medianOf } from './session.js';

const STORED = 10_000;

const timeStart = (app) =>
  medianOf(7, async () => {
    await app.page.reload();
    const time = await app.page.evaluate(() => window.probe.usable);
    await app.page.locator('main:not(:has([aria-busy=true]))').waitFor();
    return time;
  });

/** Gives each learned order a quantity and a date, so that all of them have something left to ship. */
const orderMore = (app) =>
  app.page.evaluate(async () => {
    const done = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
    const orders = (await done(indexedDB.open('dockmark')))
      .transaction('contracts3', 'readwrite')
      .objectStore('contracts3');
    for (const [i, row] of (await done(orders.getAll())).entries()) {
      const terms = JSON.parse(row.terms);
      Object.assign(terms.lines[0], { quantity: '30', dueDate: `2027-0${1 + (i % 9)}-1${i % 10}` });
      orders.put({ ...row, terms: JSON.stringify(terms) });
    }
    await new Promise((resolve) => (orders.transaction.oncomplete = resolve));
  });

async function timeSearch(app, query) {
  await app.page.getByRole('searchbox').fill('');
  return app.page.evaluate(async (text) => {
    const { probe } = window;
    const box = document.querySelector('[type=search]');
    await probe.painted();
    box.value = text;
    box.dispatchEvent(new Event('input', { bubbles: true }));
    return (await probe.until(() => document.querySelectorAll('.opener').length === 1)) - probe.actedAt;
  }, query);
}

async function scriptBytes(app) {
  await app.page.reload();
  const sources = await app.page.evaluate(async () => {
    const shownAt = await window.probe.usable;
    const loaded = performance
      .getEntriesByType('resource')
      .filter(({ name, startTime }) => name.endsWith('.js') && startTime < shownAt);
    return Promise.all(loaded.map(async ({ name }) => (await fetch(name)).text()));
  });
  return sources.reduce((total, source) => total + gzipSync(source).length, 0);
}

export const home = (url, report) =>
  Session.run(url, async (app) => {
    report('JavaScript before the home screen, gzipped', (await scriptBytes(app)) / 1000, 'kB', 150);
    const empty = await timeStart(app);
    await app.timeImport(manyShipmentsFile(STORED));
    await app.accept();
    await orderMore(app);
    const full = await timeStart(app);
    report('Home, empty', empty, 'ms');
    report('Home, with 10,000 orders and as many shipments', full, 'ms');
    report('  ratio', full / empty, 'x', 2);
    report('  until every row and count is there', await app.page.evaluate(() => performance.now()), 'ms');
    report('  JavaScript before it is usable, gzipped', (await scriptBytes(app)) / 1000, 'kB', 150);
    await app.page.locator('main:not(:has([aria-busy=true]))').waitFor();
    const queries = ['WO-00017', serial(4321), 'F0042 HLM0001', `d7qk55pmp-40${serial(9)}`, 'WO-09876'];
    report('  a search', await medianOf(queries.length, (i) => timeSearch(app, queries[i])), 'ms', 100);
  });
