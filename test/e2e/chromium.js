// Finds a browser for the tests. Run as a script, it installs one where there is none.
import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';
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

function install() {
  const sudo = process.getuid?.() === 0 ? '' : 'sudo ';
  const debian = `${sudo}apt-get update -qq && ${sudo}env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq chromium fonts-liberation`;
  for (const command of [
    ...(onPath('apt-get').some(existsSync) ? [debian] : []),
    'npx playwright install chromium',
  ]) {
    try {
      execSync(command, { stdio: 'inherit' });
    } catch {
      console.error(`That did not install a browser: ${command}`);
    }
    if (findChromium()) return;
  }
  throw new Error('The tests need Chrome, Edge or Chromium. Install one, or set CHROME_PATH.');
}

if (process.argv[1] === fileURLToPath(import.meta.url) && !findChromium()) install();
