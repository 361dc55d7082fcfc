import { readFileSync } from 'node:fs';
import { OFFLINE, expect, test } from './app.js';

test(
  'Settings gives the single file, and says so when its server is gone',
  OFFLINE,
  async ({ app, page, server }) => {
    await expect(page.getByText('Works offline')).toBeVisible();
    await app.link('Settings').click();
    const { name, bytes } = await app.saved(() => app.button('Download as one file').click());
    expect([name, bytes.equals(readFileSync(new URL('../../dist/dockmark.html', import.meta.url)))]).toEqual([
      'dockmark.html',
      true,
    ]);

    server.stop();
    await page.context().setOffline(true);
    await app.button('Download as one file').click();
    await expect(page.getByRole('alert')).toContainText('cannot be reached');
  },
);
