// The three engines behind one small driver: `open` an address, `run` a function in the page, `reload`, `close`.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { chromium, expect } from '@playwright/test';
import puppeteer from 'puppeteer-core';
import { scratchFolder } from '../support/command.js';
import { canShowWindows, findChromium, findFirefox, findWebKit, findXvfb } from './browsers.js';

/** A display for a browser that has a window, and the environment that leads to it. */
export async function startDisplay() {
  if (!findXvfb()) return { env: process.env, stop() {} };
  const server = spawn(findXvfb(), ['-displayfd', '1', '-screen', '0', '1440x900x24', '-nolisten', 'tcp']);
  const [number] = await once(server.stdout, 'data');
  return { env: { ...process.env, DISPLAY: `:${String(number).trim()}` }, stop: () => server.kill() };
}

async function driverOf(browser) {
  const page = await browser.newPage();
  await (page.setViewportSize ?? page.setViewport).call(page, { width: 1366, height: 768 });
  return {
    open: (url) => page.goto(url),
    run: (work, argument) => page.evaluate(work, argument),
    reload: () => page.reload(),
    screenshot: () => page.screenshot(),
    close: () => browser.close(),
  };
}

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

async function startWebKit() {
  const { driver, binary } = findWebKit();
  const display = await startDisplay();
  const port = await freePort();
  const home = scratchFolder();
  const env = { ...display.env, XDG_DATA_HOME: home, XDG_CACHE_HOME: home };
  const child = spawn(driver, [`--port=${port}`], { env, stdio: 'ignore' });
  const stop = () => {
    child.kill();
    display.stop();
  };
  const ask = async (method, path, body) => {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, {
      method,
      body: body && JSON.stringify(body),
    });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${value.error}: ${value.message}`);
    return value;
  };
  try {
    await expect(() => ask('GET', '/status')).toPass({ timeout: 30_000 });
    const { sessionId } = await ask('POST', '/session', {
      capabilities: { alwaysMatch: { 'webkitgtk:browserOptions': { binary, args: ['--automation'] } } },
    });
    const session = `/session/${sessionId}`;
    await ask('POST', `${session}/timeouts`, { script: 120_000 });
    await ask('POST', `${session}/window/rect`, { width: 1366, height: 820 });
    return {
      open: (url) => ask('POST', `${session}/url`, { url }),
      run: (work, argument = null) =>
        ask('POST', `${session}/execute/sync`, {
          script: `return (${work})(arguments[0]);`,
          args: [argument],
        }),
      reload: () => ask('POST', `${session}/refresh`, {}),
      screenshot: async () => Buffer.from(await ask('GET', `${session}/screenshot`), 'base64'),
      close: () => ask('DELETE', session).finally(stop),
    };
  } catch (cause) {
    stop();
    throw cause;
  }
}

export const ENGINES = {
  Chromium: {
    isThere: findChromium,
    start: async () => driverOf(await chromium.launch({ executablePath: findChromium() })),
  },
  Firefox: {
    isThere: findFirefox,
    start: async () =>
      driverOf(
        await puppeteer.launch({ browser: 'firefox', executablePath: findFirefox(), timeout: 120_000 }),
      ),
  },
  WebKit: { isThere: () => findWebKit() && canShowWindows(), start: startWebKit },
};

/** Runs in the page: a clerk's few actions, each waiting for what it needs. Only downloads have a stand-in. */
function installClerk() {
  const until = async (what, find) => {
    for (const end = Date.now() + 40_000; Date.now() < end;) {
      const found = find();
      if (found) return found;
      await new Promise((resolve) => setTimeout(resolve, 50));
    }
    throw new Error(`No ${what} in: ${document.body.innerText.slice(0, 1500)}`);
  };
  const nameOf = (element) =>
    (element.getAttribute('aria-label') ?? element.textContent).replace(/\s+/g, ' ').trim();
  const named = (selector, name) =>
    until(name, () =>
      [...document.querySelectorAll(selector)].find(
        (element) => nameOf(element) === name && !element.disabled && element.getClientRects().length,
      ),
    );

  const blobs = new Map();
  const downloads = [];
  const { createObjectURL } = URL;
  URL.createObjectURL = (blob) => {
    const address = createObjectURL(blob);
    blobs.set(address, blob);
    return address;
  };
  HTMLAnchorElement.prototype.click = function () {
    if (this.download) downloads.push(blobs.get(this.href));
    else HTMLElement.prototype.click.call(this);
  };
  delete window.showSaveFilePicker;

  window.clerk = {
    see: (text) =>
      until(
        text,
        () =>
          document.body.innerText.includes(text) ||
          document.querySelector('.sheet')?.textContent.includes(text),
      ),
    press: async (name) => (await named('button, a', name)).click(),
    async type(caption, text) {
      const { control } = await named('label', caption);
      control.focus();
      control.value = text;
      control.dispatchEvent(new Event('input', { bubbles: true }));
      control.blur();
    },
    drop(name, bytes) {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([new Uint8Array(bytes)], name));
      dispatchEvent(new DragEvent('drop', { dataTransfer, cancelable: true }));
    },
    async downloaded(count) {
      await until(`${count} downloads`, () => downloads.length >= count);
      return Promise.all(
        downloads.splice(0).map(async (blob) => [...new Uint8Array(await blob.arrayBuffer())]),
      );
    },
  };
}

/** The actions of `installClerk`, from outside the page. */
export function clerkOf(browser) {
  const act =
    (name) =>
    async (...values) => {
      if (!(await browser.run(() => 'clerk' in window))) await browser.run(installClerk);
      return browser.run(([action, given]) => window.clerk[action](...given), [name, values]);
    };
  return {
    see: act('see'),
    press: act('press'),
    type: act('type'),
    drop: (name, content) => act('drop')(name, [...Buffer.from(content)]),
    downloaded: async (count) => (await act('downloaded')(count)).map((bytes) => Buffer.from(bytes)),
  };
}
