import bwipjs from 'bwip-js';
import { fixture } from '../support/fixtures.js';
import { expect, test } from './app.js';

const mark = (serial) => `[)>\x1e06\x1d17V7QK55\x1d1PPMP-40\x1dS${serial}\x1e\x04`;
const signal = (page) => page.getByRole('log', { name: 'Scans' });
const NINE_PUMPS = fixture('pumps.m12').replace('QTY: 3', 'QTY: 9');

test('a scan that comes as one piece of text adds its item, and is never typed into a field', async ({
  app,
  page,
}) => {
  await app.open(NINE_PUMPS);
  await app.tab(/^Lines/);
  const field = app.field('Description');
  const before = await field.inputValue();
  const cdp = await page.context().newCDPSession(page);
  const ways = {
    C0: () => app.button('Add a line').focus(),
    C1: () => field.focus().then(() => field.blur()),
    C2: () => field.focus(),
    C3: () =>
      field
        .focus()
        .then(() => cdp.send('Input.imeSetComposition', { text: '[)>', selectionStart: 3, selectionEnd: 3 })),
  };
  for (const [serial, prepare] of Object.entries(ways)) {
    await prepare();
    await page.keyboard.insertText(mark(serial));
    await page.keyboard.press('Enter');
    await expect(signal(page)).toContainText(`Added D7QK55PMP-40${serial} to line 0001`);
    await expect(field).toHaveValue(before);
  }

  await field.focus();
  await page.keyboard.insertText('ü=:0617V7QK551PPMPß40SC4');
  await page.keyboard.press('Enter');
  await expect(signal(page)).toContainText('different keyboard layouts');
  await expect(field).toHaveValue(before);

  // A scanner set to US English, on a computer set to German.
  await field.focus();
  for (const [code, key, modifiers] of [
    ['BracketLeft', 'ü', 0],
    ['Digit0', '=', 8],
    ['Period', ':', 8],
    ['Digit0', '0', 0],
    ['Digit6', '6', 0],
  ])
    await cdp.send('Input.dispatchKeyEvent', { type: 'keyDown', code, key, text: key, modifiers });
  await page.keyboard.press('Enter');
  await expect(signal(page)).toContainText('different keyboard layouts');
  await expect(field).toHaveValue(before);
});

/** A Data Matrix of dots on metal, as a JPEG. `dot` is a dot's width as a part of the `pitch` between two. */
async function peened(page, text, style) {
  const [{ pixs, pixx }] = bwipjs.raw('datamatrix', text, {});
  const address = await page.evaluate(
    ([modules, side, { pitch, dot, ink, metal, tilt }]) => {
      const canvas = Object.assign(document.createElement('canvas'), { width: 1600, height: 1200 });
      const context = canvas.getContext('2d');
      context.fillStyle = metal;
      context.fillRect(0, 0, 1600, 1200);
      context.translate(760, 620);
      context.rotate(tilt);
      context.fillStyle = ink;
      modules.forEach((isSet, i) => {
        if (!isSet) return;
        context.beginPath();
        context.arc(
          ((i % side) - side / 2) * pitch,
          (Math.floor(i / side) - side / 2) * pitch,
          (dot * pitch) / 2,
          0,
          7,
        );
        context.fill();
      });
      return canvas.toDataURL('image/jpeg', 0.8);
    },
    [pixs, pixx, style],
  );
  return Buffer.from(address.split(',')[1], 'base64');
}

test("a photo of a dot-peened mark adds its item, and one of a carrier's label fills the Ship step", async ({
  app,
  page,
}) => {
  await app.open(NINE_PUMPS);
  await app.tab(/^Lines/);
  await app.button('Add items by camera').click();
  const choose = (bytes) => app.pick(() => app.button('Photo').click(), 'photo', bytes);
  const styles = {
    D1: { pitch: 20, dot: 0.65, ink: '#333', metal: '#bbb', tilt: 0 },
    D2: { pitch: 11, dot: 0.55, ink: '#eee', metal: '#555', tilt: 0.3 },
    D3: { pitch: 38, dot: 0.45, ink: '#444', metal: '#aaa', tilt: -0.15 },
  };
  for (const [serial, style] of Object.entries(styles)) {
    await choose(await peened(page, mark(serial), style));
    await expect(signal(page)).toContainText(`Added D7QK55PMP-40${serial}`);
  }
  await app.button('Close').click();

  await app.button("Scan the carrier's label").click();
  await choose(
    await bwipjs.toBuffer({
      bcid: 'code128',
      text: '1Z999AA10123456784',
      padding: 20,
      backgroundcolor: 'FFFFFF',
    }),
  );
  await expect(signal(page)).toContainText('Added tracking number 1Z999AA10123456784.');
  await expect.poll(async () => JSON.stringify((await app.dump()).bodies)).toContain('1Z999AA10123456784');
});
