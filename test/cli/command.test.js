import { readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { get } from 'node:http';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { dockmark, scratchFolder, serveApp } from '../support/command';
import { fixture, fixturePath } from '../support/fixtures';
import { parseX12 } from '../support/readers';

const PUMPS = fixturePath('pumps.m12');

function saved(content, name = 'order.m12') {
  const path = join(scratchFolder(), name);
  writeFileSync(path, content);
  return path;
}

test('check passes a good file, for each output too', () => {
  for (const more of [[], ['--for', 'dd250'], ['--for', '856']])
    expect(dockmark('check', PUMPS, ...more).status).toBe(0);
});

test('check --json gives each finding its field and line, and exits 1 on an error', () => {
  const { status, stdout } = dockmark(
    'check',
    saved(fixture('pumps.m12').replace('QTY: 25', 'QTY: 2S')),
    '--json',
  );
  expect(status).toBe(1);
  const finding = {
    severity: 'error',
    field: 'lines.1.quantity',
    line: 38,
    message: expect.stringContaining('"2S"'),
  };
  expect(JSON.parse(stdout)).toEqual({ documents: [{ reference: 'WO-7731', findings: [finding] }] });
});

test('a missing pay office blocks the 856, and not the labels', () => {
  const file = saved(fixture('pumps.m12').replace(/PAYOFC.*\r\n/, ''));
  const out = scratchFolder();
  const { status, stderr } = dockmark('build', file, '--out', out, '--user-id', 'dockclerk1');
  expect(status).toBe(0);
  expect(stderr).toContain('skipped 856 for WO-7731: Pay office code is missing.');
  expect(readdirSync(out)).toEqual(
    expect.arrayContaining(['WO-7731.dd250.pdf', 'WO-7731.unit-labels.pdf', 'WO-7731.exterior-labels.pdf']),
  );
  expect(dockmark('build', file, '--out', out, '--only', '856', '--user-id', 'dockclerk1').status).toBe(1);
});

test('--out - prints the file alone, and no control number is used twice', () => {
  const settings = saved('{"production": true, "wawfUserId": "dockclerk1"}', 'settings.json');
  const run = () =>
    parseX12(
      dockmark(
        'build',
        PUMPS,
        '--only',
        '856',
        '--out',
        '-',
        '--settings',
        settings,
        '--sender-id',
        'HALYARD',
      ).stdout,
    );
  const first = run();
  const second = run();
  expect([first.isa[6].trim(), first.isa[15], first.gs[3]]).toEqual(['HALYARD', 'P', 'WAWF01']);
  expect(Number(second.isa[13])).toBeGreaterThan(Number(first.isa[13]));
});

test('a reference cannot steer a file out of its folder, or overwrite another', () => {
  const out = scratchFolder();
  dockmark(
    'build',
    saved('XREF: ../../x y\nCLIN: 0001\nXREF: ../../X y\nCLIN: 0002\n'),
    '--out',
    out,
    '--only',
    'm12',
  );
  expect(readdirSync(out).sort()).toEqual(['X_y-2.m12.m12', 'x_y.m12.m12']);
  expect(readFileSync(join(out, 'x_y.m12.m12'), 'utf8')).toContain('CLIN: 0001');
});

test.each([
  [['build', PUMPS], '--out'],
  [['build', PUMPS, '--out', '-', '--only', 'dd250'], 'one text output'],
  [['build', PUMPS, '--out', '-', '--only', 'm12', '--dpi', '250'], '--dpi must be'],
  [['check', PUMPS, '--for', 'dd999'], 'not an output'],
  [['check', PUMPS, '--settings', saved('{"dpl": 300}')], '"dpl"'],
  [['check', PUMPS, '--colour'], '--colour'],
  [['check', 'absent.m12'], 'no such file'],
  [['check', saved('')], 'empty'],
  [['print'], 'not a command'],
])('a wrong call or an unreadable file exits 2 (%#)', (args, cause) => {
  const { status, stderr } = dockmark(...args);
  expect([status, stderr]).toEqual([2, expect.stringContaining(cause)]);
});

test('the server gives the app, and nothing outside its folder', async () => {
  const { url, stop } = await serveApp();
  const status = (path) =>
    new Promise((resolve) =>
      get({ host: '127.0.0.1', port: new URL(url).port, path }, (response) =>
        resolve(response.resume().statusCode),
      ),
    );
  const statuses = await Promise.all(
    ['/', '/sw.js', '/../cli/dockmark.js', '/%2e%2e/cli/dockmark.js', '/%'].map(status),
  );
  const second = dockmark('--port', new URL(url).port);
  stop();
  expect(statuses).toEqual([200, 200, 404, 404, 404]);
  expect([second.status, second.stderr]).toEqual([2, expect.stringContaining('in use')]);
});

test('an .ftp2 file is checked, and printed back as one file', () => {
  const path = fixturePath('requests.ftp2');
  expect(dockmark('check', path).status).toBe(0);
  expect(dockmark('build', path, '--only', 'udf', '--out', '-').stdout.split('\r\n')).toEqual(
    fixture('requests.ftp2').split(/\r?\n/),
  );
  const broken = join(scratchFolder(), 'broken.ftp2');
  writeFileSync(broken, fixture('requests.ftp2').replace('14*E1^S', '14*E1^'));
  expect(dockmark('check', broken)).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('broken.ftp2:26: error: Event type of line 0001AB is missing.'),
  });
});

test('--shelf-date gives a shelf-life item its start', () => {
  const file = saved(`${fixture('pumps.m12')}REM: DOCKMARK lines.1.shelfCode = "M"\n`);
  const status = (...more) => dockmark('check', file, '--for', 'unit-labels', ...more).status;
  expect([status(), status('--shelf-date', '10/26'), status('--shelf-date', 'soonish')]).toEqual([1, 0, 1]);
});
