import { expect, test } from './app.js';

const OTHER_ORDER = [
  'XREF: OTHER',
  'PIIN: N0002426C0117',
  'SHIPNUM: HLM0007',
  'PAYOFC: HQ0338',
  'SHIPTO: W99XY2\\WEST DEPOT\\1 DEPOT RD\\TRACY, CA 95304',
  'CLIN: 0001',
  'PN: VLV-1',
  'NOUN: VALVE',
  'QTY: 1',
  'UNITPRC: 9.00',
].join('\n');

async function retype(field, ...values) {
  for (const value of values) {
    await field.fill(value);
    await field.page().getByRole('heading', { level: 1 }).click();
  }
}

test('correcting a slip fills in the right entry, and teaches the library nothing wrong', async ({ app }) => {
  await app.open(OTHER_ORDER);
  await app.open();
  const before = await app.dump();
  await app.tab('Parties');
  await retype(app.field('Code', app.section('Ship to')), 'W99XY3', 'W99XY2');
  await expect(app.field('Name', app.section('Ship to'))).toHaveValue('WEST DEPOT');
  await app.tab('Lines');
  await retype(app.field('Part number'), 'VLV1', 'VLV-1');
  await expect(app.field('Unit price')).toHaveValue('9.00');
  await app.stage();
  await expect(app.link('OTHER')).toBeVisible();
  expect(await app.dump()).toMatchObject({ addresses: before.addresses, parts: before.parts });
});

test("another contract takes back the first one's terms and number", async ({ app }) => {
  await app.open(OTHER_ORDER);
  await app.stage();
  await app.button('New').click();
  await retype(app.field('Contract number'), 'N0002426C0117');
  await expect(app.field('Shipment number')).toHaveValue('HLM0008');
  await retype(app.field('Contract number'), 'N0002426C0118');
  await expect(app.field('Shipment number')).toHaveValue('');
  await app.tab('Parties');
  await expect(app.field('Code', app.section('Pay office'))).toHaveValue('');
});

test('a number that went to WAWF stays taken after its document is deleted', async ({ app }) => {
  await app.open();
  await app.choose('856');
  await app.fill({ 'WAWF user ID': 'dockclerk1', 'Send as': 'true' });
  await app.download('856');
  await app.stage();
  await app.field('Select WO-7731').check();
  await app.button('Delete').click();
  await app.button('Delete anyway').click();
  await expect(app.link('WO-7731')).toBeHidden();
  await app.link('Orders').click();
  await app.button(/^Ship SPE8E9/).click();
  await app.details();
  await expect(app.field('Shipment number')).toHaveValue('HLM0005');
});

test('the company is asked for once, and starts every document', async ({ app, page }) => {
  await app.button('New').click();
  await expect(app.field('Reference')).toBeFocused();
  await app.fill({ CAGE: '7qk55', 'Name and address': 'HALYARD MARINE', 'Shipment prefix': 'hlm' });
  await app.stage();
  await app.button('New').click();
  await app.fill({ 'Contract number': 'N0002426C0117' });
  await page.keyboard.press('Tab');
  await expect(app.field('Shipment number')).toHaveValue('HLM0001');
  await expect(app.section('Your company')).toBeHidden();
  await app.tab('Parties');
  await expect(app.field('Name', app.section('Prime contractor'))).toHaveValue('HALYARD MARINE');
});

test('addresses and parts are learned, and fill in as the clerk types', async ({ app }) => {
  await app.open();
  await app.tab('Parties');
  await app.fill({ Code: 'W99XY2', Name: 'TYPED DEPOT' }, app.section('Ship to'));
  await app.stage();
  await app.button('New').click();
  await app.tab('Parties');
  const [code, name] = ['Code', 'Name'].map((label) => app.field(label, app.section('Ship to')));
  await code.pressSequentially('n99ab1');
  await expect(name).toHaveValue('FLEET SUPPLY CENTER');
  await code.pressSequentially('x');
  await expect(name).toHaveValue('');
  await code.fill('W99XY2');
  await expect(name).toHaveValue('TYPED DEPOT');
  await app.tab('Lines');
  await app.fill({ NSN: '5330009001188' });
  await expect(app.field('Part number')).toHaveValue('GSK-9');

  await app.link('Library').click();
  await app.link('Parts').click();
  await app.button('GSK-9').click();
  await app.fill({ Description: 'GASKET, CORK' });
  await app.button('Save').click();
  await expect(app.page.getByRole('list', { name: 'Entries' })).toContainText('GASKET, CORK');
});

test('an order counts what remains, and ships it', async ({ app, page }) => {
  await app.open();
  await app.tab('Lines');
  await app.link('Open the order').click();
  await app.button('Change').click();
  await app.fill({ 'Ordered of line 1': '10', 'Shipped earlier of line 1': '2', 'Ordered of line 2': '25' });
  await expect(page.getByRole('listitem').first().locator('strong')).toHaveText('5');
  await app.button('Ship').click();
  await app.details();
  await expect(app.field('Shipment number')).toHaveValue('HLM0005');
  await expect(app.section('Shipment')).toContainText('This completes the order');
  await expect(app.field('Final shipment')).toBeChecked();
  await app.fill({ 'Shipment number': 'HLM0004' });
  await expect(app.section('Shipment')).toContainText('already on WO-7731');
  await app.button('Use the next number, HLM0005').click();
  await app.tab('Lines');
  await expect(page.getByText('Ordered 10, shipped 10 with this one, remaining 0.')).toBeVisible();
  await app.fill({ Quantity: '6' });
  await expect(page.getByText(/overships line 0001AB by 1/).first()).toBeVisible();
});

test('undo and redo go a field at a time', async ({ app, page }) => {
  await app.open();
  await app.field('Bill of lading').pressSequentially('ABC');
  await app.tab('Lines');
  await app.fill({ Quantity: '9' });
  await page.keyboard.press('Control+z');
  await expect(app.field('Quantity')).toHaveValue('3');
  await app.button('Undo the last edit').click();
  await expect(app.field('Bill of lading')).toBeFocused();
  await expect(app.field('Bill of lading')).toHaveValue('');
  await page.keyboard.press('Control+Shift+Z');
  await expect(app.field('Bill of lading')).toHaveValue('ABC');
});

test('a document is found by any of its numbers, and its duplicate by the shared ones', async ({
  app,
  page,
}) => {
  await app.open();
  await app.button('Duplicate').click();
  await expect(page.getByRole('heading', { level: 1 })).not.toHaveText('WO-7731');
  await app.details();
  await expect(app.field('Shipment number')).toHaveValue('HLM0005');
  await app.stage();
  for (const [query, count] of Object.entries({
    'wo-7731': 2,
    hlm0004: 1,
    SPE8E926D0110: 2,
    B2002: 1,
    '4320-01-900-7712': 2,
    'D7QK55PMP-40B2003': 1,
    'gsk-9': 2,
    N99AB163300007XXX: 1,
    B2004: 0,
  })) {
    await app.fill({ Search: query });
    await expect(app.rows).toHaveCount(count);
  }
});
