import { expect, test } from 'vitest';
import { withSettings } from '../../src/cli/completing';
import { newParty, newDocument } from '../../src/model/document/record';
import { completer } from '../../src/model/library/complete-import';
import { newPart } from '../../src/model/library/parts';
import { compare } from '../../src/model/document/paths';
import { DEFAULT_SETTINGS } from '../../src/model/settings';

const ORDER = { contract: 'SPE7M126D0042', order: 'SPE7M126F0001' };
const VALVE = { nsn: '4820-01-900-1111', partNumber: 'V-1', noun: 'VALVE', unit: 'EA', unitPrice: '12.50' };
const complete = completer({
  company: newParty({ code: '7QK55', name: 'HALYARD', street: '1 PIER RD', city: 'BATH' }),
  addresses: [newParty({ code: 'W99ZX1', name: 'DEPOT', street: '5 ROW', city: 'TRACY' })],
  parts: [newPart({ partNumber: 'G-9', noun: 'GASKET', unit: 'EA', unitPrice: '2.00' })],
  contracts: [
    newDocument({ contract: ORDER.contract, lines: [{ nsn: VALVE.nsn, preservation: '41' }] }),
    newDocument({
      ...ORDER,
      fob: 'D',
      parties: { payOffice: { code: 'SL4701' }, shipTo: { code: 'W99ZX1' } },
      lines: [
        { clin: '0001', quantity: '9', ...VALVE, unitPack: '1' },
        { clin: '0002', ...VALVE, destination: 'N99AB1' },
      ],
    }),
  ],
});
const completed = (values) => complete(newDocument({ ...ORDER, ...values }));

test('blanks are filled, each with its source', () => {
  const { document: shipment, fills } = completed({
    lines: [{ clin: '0001', quantity: '2' }, { partNumber: 'G-9' }],
  });
  expect(shipment).toMatchObject({
    fob: 'D',
    parties: { prime: { code: '7QK55' }, payOffice: { code: 'SL4701' }, shipTo: { name: 'DEPOT' } },
    lines: [{ ...VALVE, quantity: '2', unitPack: '1', preservation: '41' }, { noun: 'GASKET' }],
  });
  expect(Object.fromEntries(fills.map(({ path, from }) => [path, from]))).toMatchObject({
    'parties.prime.code': 'Your company',
    'lines.0.unitPrice': 'The contract',
    'lines.0.preservation': 'The basic contract',
    'lines.1.noun': 'Known parts',
  });
});

test('nothing that the file gives is changed, or mixed with another', () => {
  const parties = { prime: { name: 'OTHER WORKS' }, shipTo: { code: 'W99ZX1', street: 'GATE 2' } };
  const lines = [
    { clin: '0001', partNumber: 'X-5' },
    { clin: '0001', unit: 'BX' },
    { partNumber: 'G-9', unitPrice: '3.00' },
  ];
  const read = newDocument({ ...ORDER, fob: 'S', parties, lines });
  const { document: shipment } = complete(read);
  expect(compare(read, shipment).filter(({ before }) => before)).toEqual([]);
  expect(shipment.parties).toMatchObject({ prime: { code: '' }, shipTo: { city: '' } });
  expect(shipment.lines).toMatchObject([{ nsn: '' }, { noun: 'VALVE', unitPrice: '' }, { noun: 'GASKET' }]);
});

test("a line's own destination is taken, and none when the lines disagree", () => {
  const shipTo = (...clins) =>
    completed({ lines: clins.map((clin) => ({ clin })) }).document.parties.shipTo.code;
  expect([shipTo('0002'), shipTo('0001', '0002')]).toEqual(['N99AB1', '']);
});

test('the command takes the company and the prefix from its settings, and says so', () => {
  const documents = ['', 'HLM0004', ''].map((shipmentNumber) => ({
    document: newDocument({ ...ORDER, shipmentNumber, lines: [VALVE] }),
    findings: [],
  }));
  const filled = withSettings(documents, {
    ...DEFAULT_SETTINGS,
    companyCode: '7qk55',
    shipmentPrefix: 'hlm',
  });
  expect(filled.map(({ document: shipment }) => shipment.shipmentNumber)).toEqual([
    'HLM0005',
    'HLM0004',
    'HLM0006',
  ]);
  expect(filled[0].document.parties.prime.code).toBe('7QK55');
  expect(filled[0].findings.map(({ field }) => field)).toEqual(['parties.prime.code', 'shipmentNumber']);
  expect(withSettings(documents, DEFAULT_SETTINGS)).toEqual(documents);
});
