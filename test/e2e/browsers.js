// Finds the browsers for the tests. Run as a script, it installs Chromium where there is none, and with
// --all the other engines and a display too.
import { execSync } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { chromium } from '@playwright/test';

const onPath = (name) => (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, name));

export function findChromium() {
  const windowsRoots = ['PROGRAMFILES', 'PROGRAMFILES(X86)', 'LOCALAPPDATA'].flatMap(
    (name) => process.env[name] ?? [],
  );
  return [
    process.env.CHROME_PATH,
    ...['google-chrome', 'google-chrome-stable', 'microsoft-edge', 'chromium', 'chromium-browser'].flatMap(
      onPath,
    ),
    ...['Google Chrome', 'Microsoft Edge', 'Chromium'].map(
      (name) => `/Applications/${name}.app/Contents/MacOS/${name}`,
    ),
    ...windowsRoots.flatMap((root) => [
      join(root, 'Google/Chrome/Application/chrome.exe'),
      join(root, 'Microsoft/Edge/Application/msedge.exe'),
    ]),
    chromium.executablePath(),
  ].find((path) => path && existsSync(path));
}

const firstOf = (paths) => paths.find((path) => path && existsSync(path));

/** Chromium without its own windows, which starts a page in much less time. */
export const findHeadlessShell = () =>
  process.env.CHROME_PATH ? undefined : firstOf(onPath('chromium-headless-shell'));

export const findFirefox = () =>
  firstOf([
    process.env.FIREFOX_PATH,
    ...['firefox-esr', 'firefox'].flatMap(onPath),
    '/Applications/Firefox.app/Contents/MacOS/firefox',
    process.env.PROGRAMFILES && join(process.env.PROGRAMFILES, 'Mozilla Firefox/firefox.exe'),
  ]);

/** WebKitGTK's driver, and the small browser that it drives. */
export function findWebKit() {
  const driver = firstOf(onPath('WebKitWebDriver'));
  if (!driver) return undefined;
  const roots = [
    '/usr/libexec',
    '/usr/lib',
    ...readdirSync('/usr/lib').map((name) => join('/usr/lib', name)),
  ];
  const binary = firstOf(
    roots.flatMap((root) => ['4.1', '4.0'].map((api) => join(root, `webkit2gtk-${api}`, 'MiniBrowser'))),
  );
  return binary && { driver, binary };
}

export const findXvfb = () => firstOf(onPath('Xvfb'));

export const canShowWindows = () => process.platform !== 'linux' || !!(findXvfb() || process.env.DISPLAY);

function run(command) {
  try {
    execSync(command, { stdio: 'inherit' });
  } catch {
    console.error(`That did not install a browser: ${command}`);
  }
}

function aptInstall(packages) {
  const sudo = process.getuid?.() === 0 ? '' : 'sudo ';
  if (packages.length && onPath('apt-get').some(existsSync))
    run(
      `${sudo}apt-get update -qq && ${sudo}env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq ${packages.join(' ')}`,
    );
}

const OTHERS = [
  { name: 'Firefox', isThere: findFirefox, debian: 'firefox-esr' },
  { name: 'WebKit', isThere: findWebKit, debian: 'webkit2gtk-driver' },
  { name: 'a display (Xvfb)', isThere: canShowWindows, debian: 'xvfb' },
];
const missing = () => OTHERS.filter(({ isThere }) => !isThere());

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  if (!findChromium()) aptInstall(['chromium', 'chromium-headless-shell', 'fonts-liberation']);
  if (!findChromium()) run('npx playwright install chromium');
  if (!findChromium())
    throw new Error('The tests need Chrome, Edge or Chromium. Install one, or set CHROME_PATH.');
  const wantsAll = process.argv.includes('--all');
  if (wantsAll && !findHeadlessShell()) aptInstall(['chromium-headless-shell']);
  if (wantsAll) aptInstall(missing().map(({ debian }) => debian));
  for (const { name } of missing()) {
    if (wantsAll) throw new Error(`Could not install ${name}.`);
    console.log(`This machine lacks ${name}, so the tests that need it are left out.`);
  }
}
