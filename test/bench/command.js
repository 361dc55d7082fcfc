import assert from 'node:assert';
import { execFileSync } from 'node:child_process';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { dockmark, scratchFolder } from '../support/command.js';
import { symbolsOf, timeEncoding } from './bare.js';
import { shipmentFile } from './jobs.js';
import { LABEL_JOBS, assertSameSymbols, inTurns, reportRatio, reportSize } from './label-jobs.js';

const BARE = `const symbols = JSON.parse(require('node:fs').readFileSync(process.argv[1], 'utf8'));
(${timeEncoding})(symbols, require('bwip-js'), require('jsbarcode'));`;

function timed(work) {
  const start = performance.now();
  work();
  return performance.now() - start;
}

/** Each side is a whole process, from its start to its exit. Ours also reads and checks the document. */
export async function command(_url, report) {
  const folder = scratchFolder();
  const [input, messages] = ['bench.m12', 'symbols.json'].map((name) => join(folder, name));
  try {
    for (const { name, id, size, runs, mostKilobytes } of LABEL_JOBS) {
      const file = shipmentFile(size);
      const symbols = await symbolsOf(file, id);
      writeFileSync(input, file);
      writeFileSync(messages, JSON.stringify(symbols));
      let made;
      const build = () =>
        (made = dockmark('build', input, '--only', id, '--stock', 'unit-labels=4x2', '--out', folder));
      const encode = () =>
        execFileSync(process.execPath, ['-e', BARE, messages], { cwd: import.meta.dirname });
      const times = await inTurns(
        runs,
        () => timed(build),
        () => timed(encode),
      );
      assert.equal(made.status, 0, made.stderr);
      const pdf = readFileSync(/^wrote (.*)/.exec(made.stdout)[1]);
      await assertSameSymbols(pdf, symbols);
      reportRatio(report, `${name}, by the command`, ...times);
      reportSize(report, pdf, symbols, mostKilobytes);
    }
  } finally {
    rmSync(folder, { recursive: true });
  }
}
