import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { version } from '../../package.json';

const read = (path) => readFileSync(path, 'utf8');
const unescaped = (html) => html.replaceAll('&lt;', '<').replaceAll('&amp;', '&');

const IN_COMMAND = ['@cantoo/pdf-lib', '@e965/xlsx', 'bwip-js', 'jsbarcode', 'unpdf'];
/** The app has the first five only in its workers, and the last one as WebAssembly. */
const IN_APP = [...IN_COMMAND, 'svelte', 'dexie', 'zxing-wasm'];

describe.each([
  ['the app', () => read('dist/app/notices.txt'), [...IN_APP, 'workbox-precaching']],
  [
    'the single file',
    () => unescaped(/<template id="notices">([^<]*)<\/template>/.exec(read('dist/dockmark.html'))[1]),
    IN_APP,
  ],
  ['the command', () => read('dist/cli/notices.txt'), IN_COMMAND],
])('the notices of %s', (_, notices, packages) => {
  test('begin with the version and the licence of Dockmark', () => {
    const own = `Dockmark ${version}\n\n${read('LICENSE').trim()}`;
    expect(notices().slice(0, own.length)).toBe(own);
  });

  test('name each library that is shipped, and none that only tests use', () => {
    const named = [...notices().matchAll(/^(\S+) \d+\.\d+\.\d+ \(/gm)].map(([, name]) => name);
    expect(named).toEqual(expect.arrayContaining(packages));
    expect(named.filter((name) => ['vitest', '@hyzyla/pdfium', 'node-x12'].includes(name))).toEqual([]);
  });

  test('hold the licences word for word, and credit what a library has compiled in', () => {
    for (const path of ['bwip-js/LICENSE', '@e965/xlsx/LICENSE'])
      expect(notices()).toContain(read(`node_modules/${path}`).trim());
    for (const holder of ['Terry Burton', 'Photopea']) expect(notices()).toContain(holder);
    expect(notices()).toMatch(/PDF\.js\nCopyright Mozilla[^]{0,200}Apache License/);
  });
});
