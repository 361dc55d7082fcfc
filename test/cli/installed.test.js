import { execSync, spawnSync } from 'node:child_process';
import { cpSync, writeFileSync } from 'node:fs';
import { get } from 'node:http';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import manifest from '../../package.json';
import { scratchFolder, serveApp } from '../support/command';
import { fixturePath } from '../support/fixtures';

const status = (url, path) =>
  new Promise((resolve) => get(url, { path }, (response) => resolve(response.resume().statusCode)));

test('the packed package works outside the checkout, and serves only its own folder', async () => {
  const folder = scratchFolder();
  // Some versions of npm build before packing whatever they are told, so a copy without scripts is packed.
  const copy = scratchFolder();
  cpSync('dist', join(copy, 'dist'), { recursive: true });
  writeFileSync(join(copy, 'package.json'), JSON.stringify({ ...manifest, scripts: {} }));
  const [{ filename }] = JSON.parse(
    execSync(`npm pack --json --pack-destination "${folder}"`, { cwd: copy }),
  );
  writeFileSync(join(folder, 'package.json'), '{}');
  execSync(`npm install --offline --no-audit --no-fund ./${filename}`, { cwd: folder });
  const command = join(folder, 'node_modules/dockmark/dist/cli/dockmark.js');

  const built = spawnSync(
    process.execPath,
    [command, 'build', fixturePath('pumps.m12'), '--only', 'dd250', '--out', 'out'],
    { cwd: folder, encoding: 'utf8' },
  );
  expect([built.status, built.stdout]).toEqual([0, `wrote ${join('out', 'WO-7731.dd250.pdf')}\n`]);

  const server = await serveApp(command);
  const paths = [
    '/',
    '/sw.js',
    '/../../package.json',
    '/%2e%2e/cli/dockmark.js',
    '/..%2fcli/dockmark.js',
    '/%',
  ];
  const statuses = await Promise.all(paths.map((path) => status(server.url, path)));
  server.stop();
  expect(statuses).toEqual([200, 200, 404, 404, 404, 404]);
});
