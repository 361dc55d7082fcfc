import axe from 'axe-core';
import { expect, test } from './app.js';

const NUMBER = 'SPE7M126P0042';
const daysAgo = (days) => new Date(new Date().setDate(new Date().getDate() - days));
const due = (days) => daysAgo(-days).toLocaleDateString('sv');
const line = (clin, noun, days) => ({
  clin,
  noun,
  nsn: `4820-01-900-${clin}`,
  partNumber: `P-${clin}`,
  quantity: '10',
  unit: 'EA',
  unitPrice: '25.00',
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
          line('0001', 'VALVE', 9),
          line('0002', 'GASKET', -3),
          line('0003', 'SHIM', 0),
          line('0004', 'PIN', 30),
        ],
      }),
    },
  ],
};

/** Four documents in each state, as the first release stored them but for `printed`. */
function busyDay() {
  const ids = ['printed', 'rejected', 'accepted'].flatMap((state) =>
    [1, 2, 3, 4].map((n) => [state, n, `${state}-${n}`]),
  );
  return {
    ...LIBRARY,
    summaries: ids.map(([state, n, id]) => ({
      id,
      reference: id,
      status: 'ready',
      updatedAt: n,
      invoiceNumber: `10${n}`,
      total: '1,000.25',
      printed: state === 'printed' ? { at: +daysAgo(n), parts: {} } : undefined,
    })),
    bodies: ids.map(([, , id]) => ({ id, shipment: JSON.stringify({ kind: 'shipment', reference: id }) })),
    outbox: ids
      .filter(([state]) => state !== 'printed')
      .map(([outcome, n, id]) => ({
        id,
        outcome,
        at: +daysAgo(10 * n),
        outputId: '857',
        documentIds: [id],
        references: [id],
      })),
  };
}

async function violations(page) {
  await page.evaluate(axe.source);
  const result = await page.evaluate(() => window.axe.run({ preload: false }));
  return result.violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .map(({ id, nodes }) => `${id} ${nodes[0].html}`);
}

test('a contract alone shows what is due, and a line leads to its shipment and back to that draft', async ({
  app,
  page,
}) => {
  await expect(app.section('Today')).toHaveCount(0);
  await app.plant(LIBRARY);
  await expect(app.section('To ship').getByRole('listitem')).toHaveText([
    /3 days late.*10 EA GASKET/s,
    /Due today.*SHIM/s,
    /VALVE/,
  ]);
  await app.button(`Ship line 0002 of ${NUMBER}`).click();
  await expect(page).toHaveURL(/documents\//);
  const [draft] = /documents\/\w+/.exec(page.url());
  await app.stage();
  await app.link(`Continue line 0002 of ${NUMBER}`).click();
  await expect(page).toHaveURL(new RegExp(draft));
});

test('a busy day leaves the list in view, and an invoice is marked paid', async ({ app, page }) => {
  await page.setViewportSize({ width: 1366, height: 768 });
  await app.plant(busyDay());
  const [unpaid, list] = [app.section('Unpaid'), page.getByRole('list', { name: 'Work' })];
  await expect(unpaid).toContainText('4 invoices, $4,001.00');
  await expect(unpaid.getByRole('listitem').first()).toContainText('40 days ago');
  await expect(list.getByRole('link').nth(3)).toBeInViewport();
  await expect(app.link('Put in WAWF: printed-4')).toHaveAttribute('href', '#/documents/printed-4?step=wawf');
  await expect(app.link('Correct rejected-4')).toHaveAttribute('href', '#/documents/rejected-4?step=wawf');
  for (const colorScheme of ['light', 'dark']) {
    await page.emulateMedia({ colorScheme });
    expect(await violations(page)).toEqual([]);
  }

  await app.button('Mark paid: accepted-4').click();
  await expect(unpaid).toContainText('3 invoices, $3,000.75');
  await app.fill({ Status: 'Paid' });
  await expect(list.getByRole('listitem')).toHaveText([/accepted-4.*Paid/s]);
  await app.button('Undo', page.getByRole('status')).click();
  await expect(unpaid).toContainText('4 invoices');
  await expect(list.getByRole('link')).toHaveCount(0);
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
