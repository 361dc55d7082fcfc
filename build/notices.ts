// The licence notices of every package whose code a build ships, read from the packages themselves.
import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin } from 'vite';

const NOTICES_FILE = 'notices.txt';

/** Works that come compiled into a package, whose own licence file does not name them. Both are under Apache 2.0. */
const EMBEDDED: Record<string, string> = {
  unpdf: 'PDF.js\nCopyright Mozilla Foundation and the PDF.js contributors',
  'zxing-wasm': 'ZXing-C++, as WebAssembly\nCopyright the ZXing authors, Nu-book Inc. and Axel Waggershauser',
};
/** Its licence file is the Apache License 2.0, word for word. */
const APACHE_PACKAGE = 'node_modules/dexie';

const RULE = `\n\n${'-'.repeat(78)}\n\n`;
const PACKAGE_FOLDER = /^.*\/node_modules\/(?:@[^/]+\/)?[^/]+/;

interface Manifest {
  name: string;
  version: string;
  license?: string;
}

const manifestIn = (folder: string): Manifest =>
  JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));

const licenceFilesIn = (folder: string): string[] =>
  readdirSync(folder)
    .filter((name) => /^(mit-)?(licen[cs]e|notice|copying)/i.test(name))
    .map((name) => readFileSync(join(folder, name), 'utf8').trim());

function noticesOf(folder: string): string[] {
  const { name, version, license } = manifestIn(folder);
  const texts = licenceFilesIn(folder);
  if (!texts.length) throw new Error(`${name} is shipped, but has no licence file to pass on.`);
  const own = [`${name} ${version} (${license})`, ...texts].join('\n\n');
  const embedded = EMBEDDED[name];
  return embedded
    ? [
        own,
        `${embedded}\nIt is part of ${name}.\n\n${readFileSync(join(APACHE_PACKAGE, 'LICENSE'), 'utf8').trim()}`,
      ]
    : [own];
}

/** Collects the packages of one build and of its workers. `also` names those that are shipped from outside the bundle. */
export function noticesOfBuild(also: string[] = []): {
  collect: () => Plugin;
  emit: Plugin;
  text: () => string;
} {
  const folders = new Set(also.map((name) => join(process.cwd(), 'node_modules', name)));
  const text = (): string =>
    [
      `Dockmark ${manifestIn('.').version}\n\n${licenceFilesIn('.').join('\n\n')}`,
      'Dockmark includes the following works, each under its own licence.',
      ...[...folders].sort().flatMap(noticesOf),
    ].join(RULE) + '\n';

  const collect = (): Plugin => ({
    name: 'collect-packages',
    generateBundle(_, bundle) {
      for (const part of Object.values(bundle))
        for (const [id, { renderedLength }] of part.type === 'chunk' ? Object.entries(part.modules) : []) {
          const folder =
            renderedLength && PACKAGE_FOLDER.exec(id.replace(/^\0/, '').replaceAll('\\', '/'))?.[0];
          if (folder) folders.add(join(folder));
        }
    },
  });
  const emit: Plugin = {
    name: 'emit-notices',
    generateBundle() {
      this.emitFile({ type: 'asset', fileName: NOTICES_FILE, source: text() });
    },
  };
  return { collect, emit, text };
}
