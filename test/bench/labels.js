import assert from 'node:assert';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { pdfBarCodes } from '../support/readers.js';
import { shipmentFile, unitMessage } from './jobs.js';
import { Session, median, medianOf } from './session.js';

const COUNT = 1000;
const BWIP = join(dirname(createRequire(import.meta.url).resolve('bwip-js')), 'bwip-js-min.js');
/** What a 4 in label at 203 dpi asks for. */
const SYMBOL = { columns: 11, eclevel: 5, fixedeclevel: true };

async function openUnitLabels(app, hasUiis) {
  await app.timeImport(shipmentFile({ lines: 1, items: COUNT, hasUiis }));
  await app.accept();
  await app.choose('Unit labels');
  // Without this, the first run also loads the libraries.
  await app.timeDownload();
}

const timeEncoding = (page, messages) =>
  page.evaluate(
    ([all, options]) => {
      const start = performance.now();
      for (const message of all) window.bwipjs.raw('pdf417', message, options);
      return performance.now() - start;
    },
    [messages, SYMBOL],
  );

export async function labels(url, report) {
  const messages = Array.from({ length: COUNT }, (_, i) => unitMessage(i));
  const different = await Session.run(url, async (app) => {
    await openUnitLabels(app, true);
    const bare = await app.page.context().newPage();
    await bare.addScriptTag({ path: BWIP });
    await timeEncoding(bare, messages);
    const [ours, theirs] = [[], []];
    for (let i = 0; i < 9; i++) {
      await app.page.bringToFront();
      ours.push(await app.timeDownload());
      await bare.bringToFront();
      theirs.push(await timeEncoding(bare, messages));
    }
    const pdf = await app.lastFile();
    const [[first], [last]] = await pdfBarCodes(pdf, 203, [0, COUNT - 1]);
    assert.deepEqual([first.data, last.data], [messages[0], messages.at(-1)]);
    const time = median(ours);
    report('1,000 UID labels to PDF', time, 'ms');
    report('bwip-js alone, the same messages', median(theirs), 'ms');
    report('  ratio', time / median(theirs), 'x', 1.5);
    report('  size of a label', pdf.length / COUNT / 1000, 'kB', 4);
    return time;
  });
  await Session.run(url, async (app) => {
    await openUnitLabels(app, false);
    const time = await medianOf(5, () => app.timeDownload());
    report('1,000 identical labels', time, 'ms');
    report('  of the time for different ones', time / different, 'x', 0.1);
  });
}
