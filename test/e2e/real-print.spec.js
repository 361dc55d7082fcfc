// Print with no stand-in: a Chromium with a window takes each job through its own dialog to "Save as PDF".
import { mkdirSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { chromium } from '@playwright/test';
import { scratchFolder } from '../support/command.js';
import { PUMP_UIIS } from '../support/fixtures.js';
import { pdfBarCodes, pdfTexts, uiisIn } from '../support/readers.js';
import { App, SINGLE_FILE, expect, test } from './app.js';
import { canShowWindows, findChromium } from './browsers.js';
import { startDisplay } from './engines.js';

/** With --kiosk-printing the dialog presses its own Print button, for the printer that the profile last used. */
function profilePrintingTo(tray) {
  const profile = scratchFolder();
  const appState = JSON.stringify({
    version: 2,
    recentDestinations: [{ id: 'Save as PDF', origin: 'local', account: '' }],
    selectedDestinationId: 'Save as PDF',
  });
  mkdirSync(join(profile, 'Default'));
  writeFileSync(
    join(profile, 'Default/Preferences'),
    JSON.stringify({
      printing: { print_preview_sticky_settings: { appState } },
      savefile: { default_directory: tray },
    }),
  );
  return profile;
}

async function takeFrom(tray) {
  let bytes;
  await expect(() => {
    const path = join(tray, readdirSync(tray)[0]);
    bytes = readFileSync(path);
    expect(bytes.subarray(-10).toString()).toContain('%%EOF');
    rmSync(path);
  }).toPass({ timeout: 60_000 });
  return bytes;
}

for (const isServed of [true, false])
  test(`${isServed ? 'served' : 'from the single file'}, Print opens Chromium's dialog with every page`, async ({
    server,
  }) => {
    test.skip(!canShowWindows(), 'This machine lacks a display.');
    const display = await startDisplay();
    const tray = scratchFolder();
    const context = await chromium.launchPersistentContext(profilePrintingTo(tray), {
      executablePath: findChromium(),
      headless: false,
      env: display.env,
      args: ['--kiosk-printing'],
    });
    try {
      const app = new App(context.pages()[0]);
      const downloads = [];
      app.page.on('download', (download) => downloads.push(download));
      await app.page.goto(isServed ? server.url : SINGLE_FILE);
      await app.import();
      await app.button('Print 28 labels').click();
      const units = await takeFrom(tray);
      expect(await pdfTexts(units)).toHaveLength(28);
      expect((await pdfBarCodes(units, 203, [0, 1, 2])).flat().flatMap(({ data }) => uiisIn(data))).toEqual(
        PUMP_UIIS,
      );

      await app.button('Yes, print the next').click();
      expect((await pdfTexts(await takeFrom(tray)))[0]).toContain('PUMP');
      await app.button('No').click();
      await expect(app.button('Print 2 labels')).toBeVisible();
      expect(downloads).toEqual([]);
    } finally {
      await context.close();
      display.stop();
    }
  });
