import { shipmentFile } from './jobs.js';
import { Session, median } from './session.js';

const TYPED = 'ROTARYPUMP0123456789';
const KEY_GAP_MS = 120;

/** From each key's press to the frame after it. */
async function timeTyping(app, label) {
  await app.field(label).first().click();
  await app.page.evaluate(() => {
    const { probe } = window;
    probe.keys = [];
    onkeydown = ({ timeStamp }) => probe.keys.push(probe.painted().then((at) => at - timeStamp));
  });
  await app.page.keyboard.type(TYPED, { delay: KEY_GAP_MS });
  const times = await app.page.evaluate(() => Promise.all(window.probe.keys));
  const shownAfter = await app.page.evaluate(async () => {
    const { probe } = window;
    return (
      (await probe.until(() => !document.querySelector('[aria-label=Outputs][aria-busy=true]'))) -
      probe.actedAt
    );
  });
  await app.page.keyboard.press('Control+z');
  return { times, shownAfter };
}

export const typing = (url, report) =>
  Session.run(url, async (app) => {
    await app.plant({ preferences: [{ name: 'settings', value: { wawfUserId: 'dockclerk1' } }] });
    const file = shipmentFile({ lines: 999, items: 10_000 });
    await app.page.getByText('Works offline').waitFor();
    await app.longestTask();
    await app.timeImport(file);
    await app.accept();
    report('Longest task, importing 999 lines and 10,000 UIIs', await app.longestTask(), 'ms', 100);

    await app.details();
    const runs = [await timeTyping(app, 'Bill of lading')];
    await app.tab('Lines');
    runs.push(await timeTyping(app, 'Description'), await timeTyping(app, 'UII 1'));
    const times = runs.flatMap((run) => run.times);
    report('A keystroke there, to the next frame', median(times), 'ms', 50);
    report(`  the slowest of ${times.length}`, Math.max(...times), 'ms');
    report(
      '  the last, to its findings and preview',
      median(runs.map(({ shownAfter }) => shownAfter)),
      'ms',
      250,
    );
    report(
      '    in the slowest of the three fields',
      Math.max(...runs.map(({ shownAfter }) => shownAfter)),
      'ms',
    );

    await app.longestTask();
    for (const title of ['DD 250', 'Unit labels', '856 receiving report', 'Copy sheet', 'M12 file']) {
      await app.choose(title);
      await app.timeDownload();
    }
    report('Longest task, exporting it five ways', await app.longestTask(), 'ms', 100);
  });
