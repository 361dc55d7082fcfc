// The licence notices of every package whose code a build ships, read from the packages themselves.
import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin } from 'vite';

const NOTICES_FILE = 'notices.txt';

/** Dexie's licence file is the Apache License 2.0, word for word. */
const APACHE = 'dexie/LICENSE';

/** Works that come inside a package whose own licence file does not name them: each one's credit, and its licence. */
const EMBEDDED: Record<string, [credit: string, licence: string][]> = {
  unpdf: [['PDF.js\nCopyright Mozilla Foundation and the PDF.js contributors', APACHE]],
  'zxing-wasm': [
    ['ZXing-C++, as WebAssembly\nCopyright the ZXing authors, Nu-book Inc. and Axel Waggershauser', APACHE],
  ],
  'bwip-js': [['Barcode Writer in Pure PostScript\nCopyright (c) 2004-2024 Terry Burton', 'bwip-js/LICENSE']],
  '@cantoo/pdf-lib': [
    ['UPNG', '@cantoo/pdf-lib/src/packages/upng/LICENSE'],
    ['standard-fonts', '@cantoo/pdf-lib/src/packages/standard-fonts/LICENSE.md'],
  ],
};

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
  const embedded = (EMBEDDED[name] ?? []).map(
    ([credit, licence]) =>
      `${credit}\nIt is part of ${name}.\n\n${readFileSync(join('node_modules', licence), 'utf8').trim()}`,
  );
  return [own, ...embedded];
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
