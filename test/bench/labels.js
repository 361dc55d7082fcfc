import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { symbolsOf, timeEncoding } from './bare.js';
import { shipmentFile } from './jobs.js';
import {
  LABEL_JOBS,
  UNIT_LABELS,
  assertSameSymbols,
  inTurns,
  reportRatio,
  reportSize,
} from './label-jobs.js';
import { Session, medianOf } from './session.js';

const { resolve } = createRequire(import.meta.url);
const LIBRARIES = [
  join(dirname(resolve('bwip-js')), 'bwip-js-min.js'),
  resolve('jsbarcode/dist/JsBarcode.all.min.js'),
];

/** So many symbols bring the libraries up to speed. */
const WARM_UP = 500;

async function open(app, file, title) {
  await app.timeImport(file);
  await app.accept();
  await app.choose(title);
}

/** Times one way of making a job's PDF against the libraries, warmed up in a page of their own. */
async function compare(app, symbols, runs, timeOurs) {
  const bare = await app.page.context().newPage();
  for (const path of LIBRARIES) await bare.addScriptTag({ path });
  const { pdf417, code39 } = symbols;
  await bare.evaluate(timeEncoding, { pdf417: pdf417.slice(0, WARM_UP), code39: code39.slice(0, WARM_UP) });
  // Handed over as one text, which the driver copies far faster than a long list.
  const held = await bare.evaluateHandle((text) => JSON.parse(text), JSON.stringify(symbols));
  const inFront = (page, measure) => () => page.bringToFront().then(measure);
  const times = await inTurns(
    runs,
    inFront(app.page, timeOurs),
    inFront(bare, () => bare.evaluate(timeEncoding, held)),
  );
  await bare.close();
  return times;
}

async function timeJob(app, job, report) {
  const { name, title, id, size, runs, mostKilobytes } = job;
  const file = shipmentFile(size);
  const symbols = await symbolsOf(file, id);
  await open(app, file, title);
  // The first run also loads the libraries, which counts for nothing in a job long enough to run once.
  if (runs > 1) await app.timeDownload();
  const times = await compare(app, symbols, runs, () => app.timeDownload());
  const pdf = await app.lastFile();
  await assertSameSymbols(pdf, symbols);
  reportRatio(report, `${name}, by Download`, ...times);
  reportSize(report, pdf, symbols, mostKilobytes);
  if (job === UNIT_LABELS) {
    // Without a viewer the file is saved, and no viewer's work falls on the other side's time.
    await app.page.evaluate(() => Object.defineProperty(navigator, 'pdfViewerEnabled', { value: false }));
    await app.button('Mark as printed', app.step('Label')).click();
    const again = app.button('Print again on 4 x 2 in');
    const printing = await compare(app, symbols, runs, () => app.timeFile(again));
    await assertSameSymbols(await app.lastFile(), symbols);
    reportRatio(report, `${name}, by the Print step`, ...printing);
  }
  return times[0];
}

export async function labels(url, report) {
  for (const job of LABEL_JOBS) {
    const different = await Session.run(url, (app) => timeJob(app, job, report));
    if (job !== UNIT_LABELS) continue;
    await Session.run(url, async (app) => {
      await open(app, shipmentFile({ ...job.size, hasUiis: false }), job.title);
      await app.timeDownload();
      const time = await medianOf(5, () => app.timeDownload());
      report('1,000 identical labels', time, 'ms');
      report('  of the time for different ones', time / different, 'x', 0.1);
    });
  }
}
