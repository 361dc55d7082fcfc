import { shipmentFile } from './jobs.js';
import { Session, medianOf } from './session.js';

const RUNS = 3;

/** Each job at its smaller size. The larger has ten times the lines and the items. */
const JOBS = [
  {
    unit: 'UIIs',
    lines: 99,
    items: 10_000,
    timesImport: true,
    outputs: [
      'DD 250',
      'Serial and UII lists',
      '856 receiving report',
      '857 combo',
      'SFTP file',
      'Copy sheet',
      'M12 file',
      'CSV file',
    ],
  },
  { unit: 'UIIs', lines: 99, items: 10_000, form: 'DD1149', outputs: ['DD 1149'] },
  { unit: 'UIIs', lines: 99, items: 10_000, form: 'DD1348', outputs: ['DD 1348-1A'] },
  {
    unit: 'labels',
    lines: 99,
    items: 1000,
    outputs: ['Unit labels', 'IUID item marks'],
  },
  { unit: 'labels', lines: 999, items: 999, outputs: ['Exterior labels', 'Shipping labels'] },
];

/** With a WAWF file in the outbox, the next asks a question first. */
const emptyOutbox = (app) =>
  app.page.evaluate(async () => {
    const db = await new Promise(
      (resolve) => (indexedDB.open('dockmark').onsuccess = ({ target }) => resolve(target.result)),
    );
    const transaction = db.transaction(['outbox3', 'sent3', 'events'], 'readwrite');
    for (const name of transaction.objectStoreNames) transaction.objectStore(name).clear();
    await new Promise((resolve) => (transaction.oncomplete = resolve));
  });

async function timeJob(app, { lines, items, form, outputs, timesImport }, scale) {
  const file = shipmentFile({ lines: lines * scale, items: items * scale, form });
  const times = {};
  await app.plant({ preferences: [{ name: 'settings', value: { wawfUserId: 'dockclerk1' } }] });
  await app.timeImport(file);
  if (timesImport)
    times['Import and check'] = await medianOf(RUNS, async () => {
      await app.button('Cancel').click();
      return app.timeImport(file);
    });
  await app.accept();
  for (const title of outputs)
    times[title] = await medianOf(RUNS, async () => {
      await emptyOutbox(app);
      // The app ends a worker that held a large document. A reload has both sizes start with a fresh one.
      await app.page.reload();
      await app.choose(title);
      return app.timeDownload();
    });
  return { times, peakBytes: app.peakBytes };
}

export async function scaling(url, report) {
  for (const job of JOBS) {
    const small = await Session.run(url, (app) => timeJob(app, job, 1));
    const large = await Session.run(url, (app) => timeJob(app, job, 10));
    for (const [title, time] of Object.entries(small.times)) {
      const sizes = `${job.items.toLocaleString('en-US')} and ${(job.items * 10).toLocaleString('en-US')} ${job.unit}`;
      report(
        `${title}, ${sizes}: ${Math.round(time)} and ${Math.round(large.times[title])} ms`,
        large.times[title] / time,
        'x',
        12,
      );
    }
    report('  most memory at the larger size', large.peakBytes / 1e6 || NaN, 'MB', 1000);
  }
}
