// Measures the built app in Chromium. Name suites to run only those: `npm run bench -- labels home`.
import { cpus, totalmem } from 'node:os';
import { serveApp } from '../support/command.js';
import { award } from './award.js';
import { command } from './command.js';
import { home } from './home.js';
import { labels } from './labels.js';
import { scaling } from './scaling.js';
import { typing } from './typing.js';

const SUITES = { labels, command, scaling, typing, home, award };

function report(what, value, unit, most) {
  const verdict = most === undefined ? '' : `${value <= most ? 'ok  ' : 'MISS'} at most ${most}`;
  console.log(
    `${what.padEnd(76)}${value.toFixed(value < 20 && unit !== 'ms' ? 2 : 0).padStart(7)} ${unit.padEnd(3)}${verdict}`,
  );
}

const asked = process.argv.slice(2);
if (asked.some((name) => !Object.hasOwn(SUITES, name)))
  throw new Error(`The suites are ${Object.keys(SUITES).join(', ')}.`);

console.log(`${cpus().length} cores of ${cpus()[0].model}, ${Math.round(totalmem() / 2 ** 30)} GB`);
const server = await serveApp();
try {
  for (const name of asked.length ? asked : Object.keys(SUITES)) await SUITES[name](server.url, report);
} finally {
  server.stop();
}
