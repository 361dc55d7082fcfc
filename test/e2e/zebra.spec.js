import { PUMP_UIIS, fixture } from '../support/fixtures.js';
import { barCodes, uiisIn } from '../support/readers.js';
import { rasteriseZpl } from '../support/zpl.js';
import { App, SINGLE_FILE, expect, test } from './app.js';

const ZEBRAS = ['Bench', 'Door'].map((name) => ({ name, uid: `uid-${name}`, connection: 'usb', version: 2 }));

/** Answers in place of Zebra's Browser Print, so that no request reaches a port. */
async function standInForAgent(context) {
  const agent = { state: 'ready', flags: {}, received: { Bench: '', Door: '' }, calls: 0, onLabels() {} };
  const asked = new Set();
  await context.route(/:910[01]\//, async (route) => {
    agent.calls++;
    const request = route.request();
    const reply = (body, status = 200) =>
      route.fulfill({ status, body, headers: { 'access-control-allow-origin': '*' } });
    if (agent.state === 'absent') return route.abort('connectionrefused');
    if (agent.state === 'distrusting') return reply('', 403);
    if (request.url().endsWith('/available')) return reply(JSON.stringify({ printer: ZEBRAS }));
    const { device, data } = JSON.parse(request.postData());
    expect(ZEBRAS).toContainEqual(device);
    if (request.url().endsWith('/read')) {
      const flags = agent.flags[device.name] ?? 0;
      const status = `\x02\r\n PRINTER STATUS\r\n  ERRORS: ${Number(flags > 0)} 00000000 0000000${flags}\r\n  WARNINGS: 0 00000000 00000000\r\n\x03`;
      return reply(asked.delete(device.name) ? status : '');
    }
    if (data === '~HQES') asked.add(device.name);
    else {
      agent.received[device.name] += data;
      await agent.onLabels();
    }
    return reply('');
  });
  return agent;
}

async function chooseZebras(app) {
  await app.link('Settings').click();
  await app.field('Print straight to Zebras, with no dialog').check();
  await app.fill({ '4 x 2 in, 203 dpi': 'uid-Bench', '4 x 6 in, 203 dpi': 'uid-Door' });
}

async function uiisOn(zpl) {
  const uiis = [];
  for (const image of await rasteriseZpl(zpl, 203))
    uiis.push(...(await barCodes(image)).flatMap(({ data }) => uiisIn(data)));
  return uiis;
}

/** Forty pumps, each with a label of its own. */
const LONG_ORDER = fixture('pumps.m12')
  .replace(/CLIN: 0002.*/s, '')
  .replace('QTY: 3', 'QTY: 40')
  .concat(Array.from({ length: 37 }, (_, i) => `UID2: D7QK55PMP-40C${i}\n`).join(''));

const labelsIn = (zpl) =>
  zpl
    .split('^XA')
    .slice(1)
    .reduce((count, format) => count + Number(/\^PQ(\d+)/.exec(format)?.[1] ?? 1), 0);

for (const isServed of [true, false])
  test(`${isServed ? 'served' : 'from the single file'}, one press sends each kind to its own Zebra`, async ({
    page,
    context,
    server,
  }) => {
    const app = new App(page);
    const agent = await standInForAgent(context);
    await page.goto(isServed ? server.url : SINGLE_FILE);
    await app.link('Settings').click();
    await expect(app.section('Zebra printers')).toBeVisible();
    expect(agent.calls).toBe(0);
    const policy = await page.locator('meta[http-equiv=Content-Security-Policy]').getAttribute('content');
    expect(policy.match(/https?:[^\s;]*/g)).toEqual(['http://localhost:9100', 'https://localhost:9101']);

    await chooseZebras(app);
    await app.button('Send a test page on 4 x 2 in, 203 dpi').click();
    await expect(page.getByRole('status')).toContainText('Sent 1 label to Bench.');
    expect(await rasteriseZpl(agent.received.Bench, 203)).toMatchObject([{ width: 812, height: 406 }]);
    agent.received.Bench = '';

    await app.import();
    await app.button('Print 30 labels').click();
    await expect(page.getByRole('status')).toContainText('Sent 30 labels to Bench and Door.');
    expect([labelsIn(agent.received.Bench), labelsIn(agent.received.Door)]).toEqual([28, 2]);
    expect(await uiisOn(agent.received.Bench)).toEqual(PUMP_UIIS);
    expect(await uiisOn(agent.received.Door)).toEqual(PUMP_UIIS);
    await expect(page.locator('iframe')).toHaveCount(0);
    await expect(app.button('Print 30 labels')).toBeHidden();
    await app.button('Not printed', page.getByRole('status')).click();
    await expect(app.button('Print 30 labels')).toBeVisible();
  });

test('a printer or an agent that is not ready is named, nothing is recorded, and the dialog is offered', async ({
  app,
  page,
  context,
}) => {
  const agent = await standInForAgent(context);
  await chooseZebras(app);
  await app.import();
  for (const [change, message] of [
    [{ flags: { Door: 1 } }, 'Door is out of labels.'],
    [{ flags: { Bench: 4 } }, 'Bench has its head open.'],
    [{ state: 'absent' }, 'Browser Print does not answer.'],
    [{ state: 'distrusting' }, 'Browser Print has no permission for this site.'],
  ]) {
    Object.assign(agent, change);
    await app.button('Print 30 labels').click();
    await expect(page.getByRole('alert')).toContainText(message);
    await expect(page.getByRole('alert')).toContainText('Nothing is recorded as printed.');
    await app.button('Close', page.getByRole('alert')).click();
  }
  expect(agent.received).toEqual({ Bench: '', Door: '' });

  await app.standInForPrinter();
  await app.button('Print 30 labels').click();
  await app.button('Use the print dialog').click();
  await expect(page.locator('iframe[title="WO-7731.unit-labels.pdf"]')).toBeAttached();
  await app.button('No').click();
  await expect(app.button('Print 30 labels')).toBeVisible();
});

test('a long run stops at Cancel, or when the roll runs out, and says how far it got', async ({
  app,
  page,
  context,
}) => {
  const agent = await standInForAgent(context);
  await chooseZebras(app);
  await app.import(LONG_ORDER);
  await app.choose('Unit labels');

  let writes = 0;
  agent.onLabels = () => (agent.flags = { Bench: Number(++writes === 2) });
  await app.button('Print').click();
  await expect(page.getByRole('alert')).toContainText(
    'Bench is out of labels. 20 of 40 labels had been sent',
  );

  let release;
  agent.flags = {};
  agent.onLabels = () => ++writes === 4 && new Promise((resolve) => (release = resolve));
  await app.button('Print them all again').click();
  await expect(page.getByRole('progressbar')).toHaveAttribute('value', '0.25');
  await app.button('Cancel').click();
  await expect(page.getByRole('alert')).toContainText('The run was cancelled. 10 of 40 labels had been sent');
  release?.();
});
