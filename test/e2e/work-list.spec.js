import axe from 'axe-core';
import { fixture } from '../support/fixtures.js';
import { expect, test } from './app.js';

const NUMBER = 'SPE7M126P0042';
const daysAgo = (days) => new Date(new Date().setDate(new Date().getDate() - days));
const due = (days) => daysAgo(-days).toLocaleDateString('sv');
const usDate = (day) => day.replace(/(\d+)-(\d+)-(\d+)/, '$2/$3/$1');
const line = (clin, noun, days, unitPrice) => ({
  clin,
  noun,
  nsn: `4820-01-900-${clin}`,
  partNumber: `P-${clin}`,
  quantity: '10',
  unit: 'EA',
  unitPrice,
  preservation: '10',
  dueDate: due(days),
});
const LIBRARY = {
  preferences: [
    {
      name: 'settings',
      value: { companyCode: '7QK55', companyName: 'HALYARD MARINE', shipmentPrefix: 'HLM' },
    },
  ],
  contracts: [
    {
      id: 'c',
      key: `${NUMBER}|`,
      terms: JSON.stringify({
        contract: NUMBER,
        fob: 'D',
        parties: { payOffice: { code: 'SL4701' }, shipTo: { code: 'W99ZX1', name: 'DEPOT' } },
        lines: [
          line('0001', 'VALVE', 9, '125.00'),
          line('0002', 'GASKET', -3, '25.00'),
          line('0003', 'SHIM', 0, '4.00'),
          line('0004', 'PIN', 30, '9.00'),
        ],
      }),
    },
  ],
};

/** Four shipments that have left but are not in WAWF, four that it rejected, and four that it accepted. */
function busyDay() {
  const ids = ['shipped', 'rejected', 'accepted'].flatMap((state) =>
    [1, 2, 3, 4].map((n) => [state, n, `${state}-${n}`]),
  );
  const historyOf = ([state, n, id]) => {
    const event = (kind, days) => ({ id: `${id} ${kind}`, documentId: id, kind, at: +daysAgo(days) });
    const sent = { outputId: '857', number: id, invoiceNumber: `10${n}`, total: '1,000.25', isInvoice: true };
    const inWawf = [
      { ...event('entered', 10 * n), entryId: id, sent },
      { ...event(state, n), entryId: id },
    ];
    return [event('shipped', 50), ...(state === 'shipped' ? [] : inWawf)];
  };
  return {
    ...LIBRARY,
    summaries: ids.map(([, n, id]) => ({
      id,
      reference: id,
      status: 'ready',
      updatedAt: n,
      date: due(-50),
      invoiceNumber: `10${n}`,
      total: '1,000.25',
    })),
    bodies: ids.map(([, , id]) => ({ id, shipment: JSON.stringify({ kind: 'shipment', reference: id }) })),
    events: ids.flatMap(historyOf),
    outbox: ids
      .filter(([state]) => state !== 'shipped')
      .map(([, n, id]) => ({
        id,
        at: +daysAgo(10 * n),
        outputId: '857',
        documentIds: [id],
        references: [id],
      })),
  };
}

const tabs = ({ page }) => page.getByRole('navigation', { name: 'Stages' }).getByRole('button');
const tab = (app, name) => tabs(app).filter({ hasText: name });
const holding = (...texts) => texts.map((text) => new RegExp(text));

async function violations(page) {
  await page.evaluate(axe.source);
  const result = await page.evaluate(() => window.axe.run({ preload: false }));
  return result.violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .map(({ id, nodes }) => `${id} ${nodes[0].html}`);
}

test('an order alone shows what is due, and a line leads to its shipment and back to that draft', async ({
  app,
  page,
}) => {
  await expect(tabs(app)).toHaveCount(0);
  await app.plant(LIBRARY);
  await expect(tab(app, 'To ship')).toHaveAttribute('aria-current', 'true');
  await expect(app.rows).toHaveText([
    /3 days late.*GASKET\s*10 EA\s*W99ZX1\s*\$250\.00/s,
    new RegExp(
      `${new Date().toLocaleDateString('en-US', { month: '2-digit', day: '2-digit', year: 'numeric' })}\\s*Due.*SHIM`,
      's',
    ),
    /VALVE/,
    /PIN/,
  ]);
  await app.button(`Ship ${NUMBER} line 0002`).click();
  await expect(page).toHaveURL(/documents\//);
  const [draft] = /documents\/\w+/.exec(page.url());
  await app.stage('To ship');
  await expect(app.rows).toHaveText(holding('SHIM', 'VALVE', 'PIN'));
  await tab(app, 'Packing').click();
  await expect(app.rows).toHaveText([/3 days late.*GASKET\s*10 EA/s]);
  await app.link(`Continue ${NUMBER}-HLM0001`).click();
  await expect(page).toHaveURL(new RegExp(draft));
});

test('a busy day is counted by stage, leaves the list in view, and an invoice is marked paid', async ({
  app,
  page,
}) => {
  await page.setViewportSize({ width: 1366, height: 768 });
  await app.plant(busyDay());
  await expect(tabs(app)).toHaveText([
    'To ship 4 1 late',
    'Packing 0',
    'For WAWF 8 4 rejected',
    'Unpaid 4 $4,001.00',
    'All 16',
  ]);

  await tab(app, 'For WAWF').click();
  await expect(app.rows).toHaveText(
    holding(...[4, 3, 2, 1].map((n) => `rejected-${n}`), ...[1, 2, 3, 4].map((n) => `shipped-${n}`)),
  );
  await expect(app.rows.nth(7)).toBeInViewport();
  await expect(app.link('Put in WAWF: shipped-4')).toHaveAttribute('href', '#/documents/shipped-4?step=wawf');
  await expect(app.link('Correct rejected-4')).toHaveAttribute('href', '#/documents/rejected-4?step=wawf');
  for (const colorScheme of ['light', 'dark']) {
    await page.emulateMedia({ colorScheme });
    expect(await violations(page)).toEqual([]);
  }

  const unpaid = tab(app, 'Unpaid');
  await unpaid.click();
  await expect(app.rows.first()).toContainText(usDate(due(26)));
  await app.button('Mark paid: accepted-4').click();
  await app.button('Record the payment').click();
  await expect(unpaid).toHaveText('Unpaid 3 $3,000.75');
  await tab(app, 'All').click();
  await app.fill({ Status: 'Paid' });
  await expect(app.rows).toHaveText([/accepted-4.*Paid/s]);
  await app.button('Undo', page.getByRole('status')).click();
  await expect(unpaid).toHaveText('Unpaid 4 $4,001.00');
  await expect(app.rows).toHaveCount(0);
});

test('a heading sorts the list, a second press turns it over, and a reload keeps it', async ({
  app,
  page,
}) => {
  await app.plant(LIBRARY);
  await app.button('Sort by item').click();
  await expect(app.rows).toHaveText(holding('GASKET', 'PIN', 'SHIM', 'VALVE'));
  const byValue = [/\$40\.00/, /\$90\.00/, /\$250\.00/, /\$1,250\.00/];
  await app.button('Sort by value').click();
  await expect(app.rows).toHaveText(byValue);
  await app.button('Sort by value').click();
  await expect(app.rows).toHaveText(byValue.toReversed());
  await page.reload();
  await expect(app.rows).toHaveText(byValue.toReversed());
  await expect(app.button('Sort by value')).toHaveAttribute('aria-pressed', 'true');
});

test('search finds an order with no shipment, a tracking number and an invoice number', async ({
  app,
  page,
}) => {
  await app.plant(LIBRARY);
  await app.import(fixture('pumps.m12').replace('INV-NUM: 7731', 'INV-NUM: 55123'));
  await app.fill({ 'Tracking number': '1Z999AA10123456784' }, app.step('Ship'));
  await page.keyboard.press('Tab');
  await app.isSaved();
  await app.stage('Unpaid');
  for (const [words, found] of [
    ['spe7m1-26-p-0042', Array(4).fill(NUMBER)],
    ['1Z999AA10123456784', ['WO-7731']],
    ['55124', []],
    ['55123', ['WO-7731']],
  ]) {
    await page.getByRole('searchbox').fill(words);
    await expect(tab(app, 'All')).toHaveText(`All ${found.length}`);
    await expect(app.rows).toHaveText(holding(...found));
  }
});

test('an import gets the company, the terms and the next numbers, and is known again', async ({
  app,
  page,
}) => {
  await app.plant(LIBRARY);
  const rows = (quantity) =>
    `Reference,Contract No.,CLIN,Qty\nA,${NUMBER},0001,${quantity}\nB,${NUMBER},0002,3\n`;
  const numbers = async () =>
    Object.fromEntries((await app.dump()).summaries.map(({ reference, number }) => [reference, number]));
  await app.drop('day.csv', rows(2));
  const fills = app.section('B').getByRole('table', { name: 'Filled in' });
  for (const name of [/HLM0002 The next number/, /7QK55, HALYARD MARINE Your company/, /GASKET The contract/])
    await expect(fills.getByRole('row', { name })).toBeVisible();
  await expect(app.section('B')).not.toContainText('nothing is wrong');
  expect(await violations(page)).toEqual([]);

  const other = await app.twin();
  await other.drop('c.csv', `Reference,Contract No.,CLIN,Qty\nC,${NUMBER},0003,1\n`);
  await other.button('Import 1 document').click();
  await expect(other.page).toHaveURL(/documents\//);
  await app.button('Import 2 documents').click();
  await expect(page.getByRole('status')).toContainText('so A is HLM0002');
  expect(await numbers()).toEqual({ C: 'HLM0001', A: 'HLM0002', B: 'HLM0003' });

  await app.drop('day.csv', rows(2));
  await expect(page.getByText('2 to be skipped')).toBeVisible();
  await app.button('Cancel').click();
  await app.drop('day.csv', rows(5));
  await app.button('Replace 1 document').click();
  await expect(page).toHaveURL(/documents\//);
  expect(await numbers()).toEqual({ C: 'HLM0001', A: 'HLM0002', B: 'HLM0003' });
});
