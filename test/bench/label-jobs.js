// The jobs that are timed against their bare encoding, both in the browser and in the command.
import assert from 'node:assert';
import { pdfBarCodes } from '../support/readers.js';
import { median } from './session.js';

export const UNIT_LABELS = {
  name: '1,000 UID labels',
  title: 'Unit labels',
  id: 'unit-labels',
  size: { lines: 1, items: 1000 },
  runs: 7,
  mostKilobytes: 4,
};

export const LABEL_JOBS = [
  UNIT_LABELS,
  {
    name: '999 shipping labels',
    title: 'Shipping labels',
    id: 'shipping-labels',
    size: { lines: 999, items: 999 },
    runs: 3,
    mostKilobytes: 4,
  },
  {
    name: 'The lists for 100,000 UIIs',
    title: 'Serial and UII lists',
    id: 'serial-lists',
    size: { lines: 990, items: 100_000 },
    runs: 1,
  },
];

/** The two take turns, so that a busy moment falls on both. Gives the median of each. */
export async function inTurns(runs, ...measures) {
  const times = measures.map(() => []);
  for (let i = 0; i < runs; i++)
    for (const [j, measure] of measures.entries()) times[j].push(await measure());
  return times.map(median);
}

/** The bare encoding must be of what the PDF really holds. */
export async function assertSameSymbols(pdf, { pdf417, code39, pageCount }) {
  const [first, last] = await pdfBarCodes(pdf, 203, [0, pageCount - 1]);
  const messages = new Set([...pdf417.map(([data]) => data), ...code39]);
  for (const { data } of [...first, ...last]) assert.ok(messages.has(data), data);
  assert.ok(first.some(({ data }) => data === pdf417[0][0]));
  assert.ok(last.some(({ data }) => data === pdf417.at(-1)[0]));
}

export function reportRatio(report, name, ours, bare) {
  report(name, ours, 'ms');
  report('  the same bar codes from the libraries alone', bare, 'ms');
  report('  ratio', ours / bare, 'x', 1.3);
}

export const reportSize = (report, pdf, { pageCount }, mostKilobytes) =>
  report('  size of a page', pdf.length / pageCount / 1000, 'kB', mostKilobytes);
