import { readFileSync } from 'node:fs';
import { awardAsPdf } from '../support/awards.js';
import { Session, median, medianOf } from './session.js';

const PDF_LIBRARY = new URL(import.meta.resolve('unpdf/pdfjs'));

/** Runs in a worker: the PDF library alone, taking the text of every page. */
function extractBare() {
  const post = postMessage.bind(self);
  self.postMessage = undefined;
  addEventListener('message', async ({ data: { library, pdfs } }) => {
    const { getDocument } = await import(library);
    for (const data of pdfs) {
      const pdf = await getDocument({ data, verbosity: 0, disableFontFace: true, useSystemFonts: true })
        .promise;
      for (let page = 1; page <= pdf.numPages; page++) await (await pdf.getPage(page)).getTextContent();
      await pdf.destroy();
    }
    post('done');
  });
}

async function timeBare({ page }, pdfs) {
  await page.goto('about:blank');
  return page.evaluate(
    async ([source, code, all]) => {
      const addressOf = (text) => URL.createObjectURL(new Blob([text], { type: 'text/javascript' }));
      const request = { library: addressOf(source), pdfs: all.map((bytes) => new Uint8Array(bytes)) };
      const start = performance.now();
      const worker = new Worker(addressOf(`(${code})()`));
      worker.postMessage(request);
      await new Promise((resolve) => (worker.onmessage = resolve));
      return performance.now() - start;
    },
    [readFileSync(PDF_LIBRARY, 'utf8'), String(extractBare), pdfs],
  );
}

const timeTable = ({ page }, pdfs) =>
  page.evaluate(async (all) => {
    const { probe } = window;
    const dataTransfer = new DataTransfer();
    for (const [i, bytes] of all.entries())
      dataTransfer.items.add(new File([new Uint8Array(bytes)], `${i}.pdf`));
    await probe.painted();
    dispatchEvent(new DragEvent('drop', { dataTransfer }));
    return (
      (await probe.until(() => document.querySelectorAll('main tbody tr').length === all.length)) -
      probe.actedAt
    );
  }, pdfs);

/** Each run has a browser of its own, so the time includes starting the worker and loading the PDF library. */
export async function award(url, report) {
  const bytes = [...(await awardAsPdf({ pages: 30 }))];
  const time = await medianOf(3, () =>
    Session.run(url, (session) => session.timeImport(bytes, 'main form table')),
  );
  report('A 30-page award, from the drop to its review', time, 'ms', 2000);

  const pdfs = [];
  for (let i = 0; i < 20; i++)
    pdfs.push([...(await awardAsPdf({ pages: 12, head: { contract: `SPE9Z1-27-V-${3000 + i}` } }))]);
  const own = [];
  const bare = [];
  for (let run = 0; run < 5; run++) {
    own.push(await Session.run(url, (session) => timeTable(session, pdfs)));
    bare.push(await Session.run(url, (session) => timeBare(session, pdfs)));
  }
  report('20 awards of 12 pages, from the drop to their table', median(own), 'ms');
  report('  their text alone, by the PDF library', median(bare), 'ms');
  report('  ratio', median(own) / median(bare), 'x', 1.3);
}
