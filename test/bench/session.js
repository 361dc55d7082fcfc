import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { chromium, expect } from '@playwright/test';
import { App } from '../e2e/app.js';
import { findChromium } from '../e2e/browsers.js';

const PATIENCE_MS = 300_000;

export const median = (values) => values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];

export async function medianOf(count, measure) {
  const values = [];
  for (let i = 0; i < count; i++) values.push(await measure(i));
  return median(values);
}

/** Runs in the page before the app. Times are taken there, so that the driver's own delays stay out. */
function instrument() {
  const probe = (window.probe = { longestTask: 0 });
  new PerformanceObserver((list) => {
    for (const { duration } of list.getEntries()) probe.longestTask = Math.max(probe.longestTask, duration);
  }).observe({ type: 'longtask' });
  for (const type of ['click', 'input', 'drop'])
    addEventListener(type, ({ timeStamp }) => (probe.actedAt = timeStamp), true);

  /** The time at which the next frame has been painted. */
  probe.painted = () =>
    new Promise((resolve) => requestAnimationFrame(() => setTimeout(() => resolve(performance.now()))));
  probe.until = async (isTrue) => {
    while (!isTrue()) await new Promise(requestAnimationFrame);
    return probe.painted();
  };
  probe.usable = probe.until(() => document.querySelector('main .opener, main .card h1'));

  const createObjectURL = URL.createObjectURL;
  URL.createObjectURL = (blob) => {
    probe.onFile?.(blob);
    return createObjectURL(blob);
  };
  HTMLAnchorElement.prototype.click = () => undefined;
}

/** The app in a browser of its own, with an empty store. */
export class Session extends App {
  /** The most memory that any page's process, with its workers, has held. Unknown without `ps`. */
  peakBytes = 0;

  static async run(url, work) {
    const browser = await chromium.launch({ executablePath: findChromium() });
    const context = await browser.newContext({ viewport: { width: 1366, height: 768 } });
    context.setDefaultTimeout(PATIENCE_MS);
    await context.addInitScript(instrument);
    const session = new Session(await context.newPage());
    const devTools = await browser.newBrowserCDPSession();
    const watch = setInterval(() => session.sampleMemory(devTools).catch(() => undefined), 500);
    try {
      await session.page.goto(url);
      await session.page.getByText('Works offline').waitFor();
      return await work(session);
    } finally {
      clearInterval(watch);
      await browser.close();
    }
  }

  async sampleMemory(devTools) {
    const { processInfo } = await devTools.send('SystemInfo.getProcessInfo');
    const ids = processInfo.filter(({ type }) => type === 'renderer').map(({ id }) => id);
    const { stdout } = await promisify(execFile)('ps', ['-o', 'rss=', '-p', ids.join(',')]);
    this.peakBytes = Math.max(this.peakBytes, ...stdout.split('\n').map((kilobytes) => kilobytes * 1024));
  }

  /** The longest task on the page since it was last asked. Below 50 ms, the browser reports none. */
  longestTask = () =>
    this.page.evaluate(async () => {
      await window.probe.painted();
      const { longestTask } = window.probe;
      window.probe.longestTask = 0;
      return longestTask;
    });

  /** From the drop of a file to its review. The file is text, or a list of bytes. */
  timeImport = (file, review = 'main dl') =>
    this.page.evaluate(
      async ([content, selector]) => {
        const { probe } = window;
        const dataTransfer = new DataTransfer();
        dataTransfer.items.add(
          new File([Array.isArray(content) ? new Uint8Array(content) : content], 'bench.m12'),
        );
        await probe.painted();
        probe.longestTask = 0;
        dispatchEvent(new DragEvent('drop', { dataTransfer }));
        return (await probe.until(() => document.querySelector(selector))) - probe.actedAt;
      },
      [file, review],
    );

  async accept() {
    await this.button(/^Import \d/).click();
    await this.preview.or(this.page.locator('.opener').first()).waitFor();
  }

  async choose(title) {
    await this.more();
    await this.output(title).click();
    await expect(this.output(title)).toHaveAttribute('aria-current', 'true', { timeout: PATIENCE_MS });
    await this.page.locator('section[aria-label=Outputs]:not([aria-busy=true])').waitFor();
  }

  timeDownload = () => this.timeFile(this.button('Download'));

  /** From the click on a button to the finished file, which stays in the page as `probe.file`. */
  async timeFile(button) {
    await this.page.evaluate(() => {
      const { probe } = window;
      probe.made = new Promise((resolve) => {
        probe.onFile = (file) => {
          Object.assign(probe, { file, onFile: undefined });
          resolve(performance.now() - probe.actedAt);
        };
      });
    });
    await button.click();
    const time = await this.page.evaluate(() => window.probe.made);
    await this.page.locator('progress').waitFor({ state: 'detached' });
    return time;
  }

  async lastFile() {
    const base64 = await this.page.evaluate(
      () =>
        new Promise((resolve) => {
          const reader = new FileReader();
          reader.onload = () => resolve(reader.result.split(',')[1]);
          reader.readAsDataURL(window.probe.file);
        }),
    );
    return Buffer.from(base64, 'base64');
  }
}
