import { expect, test } from 'vitest';
import { attestationsOf } from '../../src/model/shipping/signature';
import { valueAt } from '../../src/model/document/paths';
import { outputById } from '../../src/outputs/list';
import { checkLimits } from '../../src/wawf/x12/limits';
import { combo } from '../../src/wawf/x12/combo';
import { propertyTransfer } from '../../src/wawf/x12/property-transfer';
import { errorsFor, findingsFor, imported, job, pumps, textOf } from '../support/documents';
import { PUMPS, box, repair, rows, transfer } from '../support/wawf';

const said = (id, shipment, path) =>
  findingsFor(id, shipment)
    .filter(({ field }) => field === path)
    .map(({ message }) => message)
    .join('\n');

test.each([
  ['the officers of a repair', repair({ aco: 'S99' }), 'aco', /DoDAAC/],
  ['the receiver of a repair', repair({ receiver: 'N9' }), 'receiver', /a CAGE or a DoDAAC/],
  ['the TCN of a receipt', transfer({ transferType: 'RGV', tcn: 'SHORT' }), 'tcn', /17 letters/],
  [
    'the packing of a pack update',
    pumps({ wawfDocument: 'PACK', rfid: 'L', packs: [box(1, [PUMPS])] }),
    'packs',
    /every unit packed/,
  ],
  ['what a pack update leaves alone', pumps({ wawfDocument: 'PACK' }), 'wawfDocument', /adds only packing/],
  [
    'UIIs embedded in an item that has none',
    pumps({
      'lines.1.items': rows('items', { serial: 'S1', embedded: rows('embedded', { uii: 'D7QK55E1' }) }),
    }),
    'lines.1.items',
    /embedded in it are not sent/,
  ],
])('the copy sheet speaks of %s', (_, shipment, path, words) => {
  expect(said('copy-sheet', shipment, path)).toMatch(words);
});

test('a repair that is billed as one job may hold several UIIs on its copy sheet', () => {
  expect(said('copy-sheet', repair({ 'lines.0.quantity': '1' }), 'lines.0.quantity')).not.toMatch(
    /one UII for each/,
  );
});

test.each([transfer, repair])('the copy sheet has the condition of an item with no UII (%#)', (valid) => {
  const shipment = valid({ 'lines.1.items': rows('items', { serial: 'S1', condition: 'F' }) });
  const sheet = outputById('copy-sheet').produce(shipment, job()).copySheet.rows;
  expect(sheet.map(({ label, values }) => [label, ...values].join(': ')).join('\n')).toContain(
    'Serial Number: S1\nSupply Condition Code: F',
  );
});

test.each(['856', 'copy-sheet'])('%s says that an address with no code is not sent', (id) => {
  const shipment = pumps({
    sendAddresses: 'Y',
    'parties.shipFrom.code': '',
    'parties.shipFrom.name': 'PLANT 2',
  });
  expect(said(id, shipment, 'parties.shipFrom.code')).toMatch(/only with its code/);
});

test.each([
  ['city', 'X'],
  ['state', 'O'],
])('an address whose %s is too short for X12 goes by its code', (key, value) => {
  const path = `parties.shipTo.${key}`;
  expect(said('856', pumps({ sendAddresses: 'Y', [path]: value }), path)).toMatch(/only its code is sent/);
});

test('an overlong serial number is found far down a line', () => {
  const serials = Array.from({ length: 40 }, (_, i) => ({ serial: i === 33 ? 'S'.repeat(31) : `S${i}` }));
  const shipment = transfer({ 'lines.1.items': rows('items', ...serials) });
  expect(checkLimits(shipment, (some) => propertyTransfer(some, job()))).toMatchObject([
    { field: 'lines.1.items.33.serial' },
  ]);
});

test("a type designation past the 857's three suffixes blocks a draft", () => {
  const shipment = pumps({
    draft: 'Y',
    'lines.0.designationMethod': 'D',
    'lines.0.designation': 'A'.repeat(136),
  });
  expect(checkLimits(shipment, (some) => combo(some, job(), false))).toHaveLength(1);
  expect(errorsFor('857', shipment)).not.toEqual([]);
});

test('acceptance at destination is never crossed under origin', () => {
  expect(attestationsOf(pumps({ inspectionPoint: 'S', acceptancePoint: 'D', signedFor: 'B' }))).toEqual([
    { isInspection: true, isAcceptance: false, isAtOrigin: true },
    { isInspection: false, isAcceptance: true, isAtOrigin: false },
  ]);
});

const RARE = {
  sendAddresses: 'Y',
  markForSecondary: 'DOCK 4\nBAY 2',
  programManager: 'N00024',
  gainingContractorManager: '8AB12',
  propertyShipFrom: '8AB12',
  wawfDocument: 'INVOICE',
  signedBy: 'QUALITY OFFICE 7',
  signedOn: '2026-12-02',
  signedFor: 'A',
  attachments: rows('attachments', { name: 'report.pdf', size: '9', cdrlLine: '0002' }),
  'lines.0.tooling': 'STE',
  'lines.0.warranty': 'Y',
  'lines.0.designationMethod': 'F',
  'lines.0.designation': 'AN/PRC-117G',
  'lines.0.currentPartNumber': 'PMP-41',
  'lines.0.currentPartCost': '90.50',
  'lines.0.currentPartDate': '2026-11-02',
  'lines.0.items.1.isRejected': 'Y',
  'lines.0.items.0.embedded': rows('embedded', { uii: 'D7QK55M1', noun: 'MOTOR', tooling: 'ST' }),
  'lines.1.isCdrl': 'Y',
  'lines.1.systemId': 'SYS7',
  'lines.1.batches': rows(
    'batches',
    { lot: 'L7', quantity: '20', expires: '2029-03-31' },
    { lot: 'L8', manufacturer: '8AB12' },
  ),
};

test.each(['m12', 'csv'])('each rare entry survives an export as %s, or a finding names it', async (id) => {
  const before = pumps(RARE);
  const [{ document: shipment }] = await imported(await textOf(id, before));
  const named = findingsFor(id, before).map(({ field }) => field);
  const kept = Object.keys(RARE).filter(
    (path) => !named.some((field) => field && `${field}.`.startsWith(`${path}.`)),
  );
  const valuesOf = (some) => Object.fromEntries(kept.map((path) => [path, valueAt(some, path)]));
  expect(valuesOf(shipment)).toEqual(valuesOf(before));
});
