import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const COMMAND = fileURLToPath(new URL('../../dist/cli/dockmark.js', import.meta.url));

export const scratchFolder = () => mkdtempSync(join(tmpdir(), 'dockmark-'));
const env = { ...process.env, XDG_STATE_HOME: scratchFolder() };

export const dockmark = (...args) =>
  spawnSync(process.execPath, [COMMAND, ...args], { encoding: 'utf8', env, maxBuffer: 2 ** 28 });

/** Starts the built command's server on a free port. */
export async function serveApp(command = COMMAND) {
  const server = spawn(process.execPath, [command, '--port', '0']);
  const [banner] = await once(server.stdout, 'data');
  return { url: /http:\S+/.exec(banner)[0], stop: () => server.kill() };
}
