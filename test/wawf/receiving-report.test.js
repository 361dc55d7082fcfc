import { expect, test } from 'vitest';
import { findingsFor, m12, pumps, textOf } from '../support/documents';
import { fixture } from '../support/fixtures';
import { parseX12 } from '../support/readers';

const lines = async (shipment) =>
  parseX12(await textOf('856', shipment)).segments.map((segment) => segment.join('^'));

test('the envelope follows the EDI guide', async () => {
  const text = await textOf('856', pumps());
  expect(text.split('\r\n')[0]).toBe(
    'ISA*00*          *00*          *ZZ*HALYARD        *ZZ*DMCOGDEN       *261218*0930*U*00401*000000041*0*T*>~',
  );
  expect(parseX12(text).gs).toEqual([
    'GS',
    'SH',
    'HALYARD',
    'WAWF02',
    '20261218',
    '0930',
    '41',
    'X',
    '004010F856_3',
  ]);
});

test('addresses, shipment, items and UIIs are in their loops', async () => {
  expect(await lines(pumps())).toEqual([
    ...['ST^856^0001', 'BSN^00^HLM0004^20261218^0930^^AS'],
    ...[
      'HL^1^^V^1',
      'N1^SE^^33^7QK55',
      'PER^IC^dockclerk1',
      'N1^C4^^10^S9902A',
      'N1^PR^^10^HQ0337',
      'N1^L1^^10^S9902A',
      'N1^ST^^10^N99AB1',
    ],
    ...[
      'HL^2^1^S^1',
      'PRF^SPE8E926D0110^SPE8E926F0021',
      'TD1^^^^^^^96^LB',
      'TD5^^^^LT',
      'REF^TG^N99AB163300007XXX',
      'REF^IV^7731',
    ],
    ...['DTM^011^20261203', 'DTM^003^20261204', 'FOB^DF^OR', 'LM^DF', 'LQ^7^S', 'LQ^8^D'],
    ...[
      'HL^3^2^I^1',
      'LIN^0001AB^FS^4320019007712^VP^PMP-40',
      'SN1^^3^EA',
      'SLN^1^^O^1^EA^7200.5',
      'PID^F^^^^PUMP, ROTARY',
    ],
    ...['HL^4^3^D^0', 'SLN^1^^O^1^EA^7200.5^^^KF^UID2^MF^7QK55^MG^PMP-40^XZ^D'],
    ...['REF^U3^B2001^D7QK55PMP-40B2001', 'REF^U3^B2002^D7QK55PMP-40B2002', 'REF^U3^B2003^D7QK55PMP-40B2003'],
    ...[
      'HL^5^2^I^0',
      'LIN^0002^FS^5330009001188^VP^GSK-9',
      'SN1^^25^EA',
      'SLN^1^^O^1^EA^2.345',
      'PID^F^^^^GASKET',
    ],
    'SE^37^0001',
  ]);
});

test('an estimated date, a final shipment and a MILSTRIP suffix have their own forms', async () => {
  const { document: shipment } = m12(
    fixture('pumps.m12'),
    'MILSTRIP: N99AB163300007A',
    'SHIPPED: 12/5/2026E',
    'SHIP-FINAL: Yes',
  );
  expect(await lines(shipment)).toEqual(
    expect.arrayContaining([
      'BSN^00^HLM0004Z^20261218^0930^^AS',
      'DTM^139^20261205',
      'CLD^1^25^^1^EA',
      'REF^TN^N99AB163300007^^W8>A',
    ]),
  );
});

test('a separator in words is replaced with a warning, and in a part number is an error', async () => {
  const shipment = pumps({ 'lines.1.noun': 'SEAL*RING~½"' });
  expect(await lines(shipment)).toContain('PID^F^^^^SEAL RING  1/2"');
  expect(findingsFor('856', shipment)).toContainEqual(
    expect.objectContaining({ severity: 'warning', field: 'lines.1.noun' }),
  );
  expect(findingsFor('856', pumps({ 'lines.1.partNumber': 'GSK*9' }))[0]).toMatchObject({
    severity: 'error',
    field: 'lines.1.partNumber',
  });
});
