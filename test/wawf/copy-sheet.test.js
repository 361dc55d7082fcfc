import { expect, test } from 'vitest';
import { bytesOf, errorsFor, findingsFor, pumps } from '../support/documents';
import { pdfTexts } from '../support/readers';
import { rows, transfer } from '../support/wawf';

const printed = async (shipment) => (await pdfTexts(await bytesOf('copy-sheet', shipment))).join('\n');

test("it follows the web form's order and formats, with embedded UIIs", async () => {
  const text = await printed(
    pumps({
      comments: 'GATE 2',
      'lines.1.unit': 'PG',
      'lines.0.items.1.embedded': rows('embedded', {
        uii: 'D7QK55MTR-2X9',
        partNumber: 'MTR-2',
        noun: 'MOTOR',
      }),
    }),
  );
  const inOrder = [
    'Contract Number SPE8E926D0110',
    'Inspection Point Source',
    'Ship To DoDAAC N99AB1',
    'Shipment Date 2026/12/03',
    'Final Shipment N',
    'Comments GATE 2',
    'Product/Service ID 4320019007712',
    'UID Number D7QK55PMP-40B2003',
    'Embedded UID in D7QK55PMP-40B2002',
    'Serial Number X9',
    'UID Number D7QK55MTR-2X9',
    'Unit of Measure PK',
  ];
  expect(text).toMatch(new RegExp(inOrder.join('[^]+')));
});

test('a long one holds every UII once', async () => {
  const uiis = Array.from({ length: 300 }, (_, i) => `D7QK55PMP-40C${1000 + i}`);
  const text = await printed(
    transfer({ 'lines.0.quantity': '300', 'lines.0.items': rows('items', ...uiis.map((uii) => ({ uii }))) }),
  );
  expect(text.match(/D7QK55\S+/g)).toEqual(uiis);
});

test('what WAWF would refuse warns, and does not block it', () => {
  const shipment = pumps({ shipmentNumber: 'SER0001' });
  expect(errorsFor('copy-sheet', shipment)).toEqual([]);
  expect(findingsFor('copy-sheet', shipment)[0]).toMatchObject({
    severity: 'warning',
    field: 'shipmentNumber',
  });
});

test('it first says what to create: the combo for a priced shipment, with or without its invoice number', async () => {
  const opening = async (changes) => (await printed(pumps(changes))).split('\n')[1];
  expect(await opening({ invoiceNumber: '' })).toBe('In WAWF, create: Invoice and Receiving Report (COMBO).');
  expect(await opening({ invoiceNumber: '', 'lines.0.unitPrice': '', 'lines.1.unitPrice': '' })).toMatch(
    /create: Receiving Report\. It is not paid/,
  );
});

test('codes have their words beside them, and nothing speaks of X12', async () => {
  const shipment = pumps({ 'lines.1.unit': 'PG', carrier: 'ODFL' });
  const text = (await printed(shipment)).replace(/ +/g, ' ');
  for (const pair of [
    'PK (Package)',
    'LT (Motor, less than truckload)',
    'FS (National stock number)',
    'ODFL (Old Dominion)',
    'HQ0337 (PAY OFFICE NORTH)',
  ])
    expect(text).toContain(pair);
  expect(text + JSON.stringify(findingsFor('copy-sheet', shipment))).not.toContain('X12');
});
