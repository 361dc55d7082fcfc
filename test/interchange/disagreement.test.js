import { expect, test } from 'vitest';
import { imported, told } from '../support/documents';

const table = (...rows) => imported(rows.join('\n'));
const errors = (read) => read.flatMap(told).filter((text) => / error /.test(text));
const A = 'N99AB163340001XXX';
const B = 'N99AB163340002XXX';

test('a TCN, project or requisition that differs by row is each line’s own', async () => {
  const read = await table(
    'Shipment No,CLIN,Qty,TCN,Project,Requisition',
    `HLM0001,0001,1,${A},AAA,N99AB163340001`,
    `HLM0001,0002,1,${B},BBB,N99AB163340002`,
  );
  expect(read.map(({ document: shipment }) => shipment)).toMatchObject([
    {
      tcn: A,
      lines: [
        { ownTcn: A, project: 'AAA', milstrips: [{ number: 'N99AB163340001' }] },
        { ownTcn: B, project: 'BBB', milstrips: [{ number: 'N99AB163340002' }] },
      ],
    },
  ]);
  expect(errors(read)).toEqual([]);
});

test.each([
  ['Ship To', 'N99AB1\\DEPOT\\1 MAIN ST\\TRACY CA 95304', 'N99AB2'],
  ['Ship To Street', '1 MAIN ST', '2 MAIN ST'],
  ['Mark For', 'N99AB1', 'N99AB2'],
  ['Pay Office', 'HQ0337', 'HQ0338'],
  ['Ship Date', '12/1/2026', '12/2/2026'],
])('another %s is another shipment, and an error under one number', async (heading, one, other) => {
  const rows = (number) => [
    `Sales Order,Contract,Shipment No,${heading},CLIN,Qty`,
    `S1,N0099926P0001,${number},${one},0001,1`,
    `,,${number},${other},0002,1`,
    `,,${number},${one},0003,1`,
  ];
  const read = await table(...rows(''));
  expect(read.map(({ document: shipment }) => shipment)).toMatchObject([
    { reference: 'S1', lines: [{ clin: '0001' }, { clin: '0003' }] },
    { reference: 'S1-2', contract: 'N0099926P0001', lines: [{ clin: '0002' }] },
  ]);
  expect(errors(read)).toEqual([]);
  expect(errors(await table(...rows('HLM0001')))).toEqual([expect.stringMatching(/row 2 .*row 3.*HLM0001/)]);
});

test('another spelling is no disagreement', async () => {
  const read = await table(
    'Ref,Ship Date,FOB,Ship To,Mark For Name,CLIN,Qty',
    'S1,12/1/2026,S,n99ab1,Shop 4,0001,1',
    'S1,2026-12-01,Source,N99AB1\\DEPOT\\1 MAIN ST\\TRACY CA 95304,SHOP 4.,0002,1',
  );
  expect(read).toMatchObject([
    { findings: [], document: { parties: { shipTo: { city: 'TRACY' }, markFor: { name: 'Shop 4' } } } },
  ]);
});

test('any other disagreement is an error that names both rows', async () => {
  const read = await table('Ref,BOL,CLIN,Price,SN', 'S1,B1,0001,5,X1', 'S1,B2,0001,6,X2');
  expect(errors(read)).toEqual([
    expect.stringMatching(/BOL is "B1" in row 2 and "B2" in row 3/),
    expect.stringMatching(/Price is "5" in row 2 and "6" in row 3/),
  ]);
});

test('among the lines of an M12 file, a TCN is the line’s own and another address is an error', async () => {
  const line = (clin, tcn, to) => [`CLIN: ${clin}`, 'QTY: 1', `TCN: ${tcn}`, `SHIPTO: ${to}`];
  const read = await table('XREF: S1', ...line('0001', A, 'N99AB1'), ...line('0002', B, 'N99AB2\\DEPOT'));
  expect(read[0].document).toMatchObject({
    tcn: A,
    parties: { shipTo: { code: 'N99AB1', name: '' } },
    lines: [{}, { ownTcn: B }],
  });
  expect(errors(read)).toEqual([expect.stringMatching(/line 5.*line 9/)]);
});

test("a line above the first TCN does not take another line's", async () => {
  const [{ document: shipment }] = await table(
    'Ref,CLIN,Qty,TCN',
    'S1,0001,1,',
    `S1,0002,1,${A}`,
    `S1,0003,1,${B}`,
  );
  expect([shipment.tcn, ...shipment.lines.map(({ ownTcn }) => ownTcn)]).toEqual(['', '', A, B]);
});

test('a code alone and an address alone are not taken for one place', async () => {
  const read = await table(
    'Ref,Ship To,CLIN,Qty',
    'S1,N99AB1,0001,1',
    'S1,\\DEPOT\\2 MAIN\\DAYTON OH 45402,0002,1',
  );
  expect(read.map(({ document: shipment }) => shipment.parties.shipTo)).toMatchObject([
    { code: 'N99AB1', name: '' },
    { code: '', name: 'DEPOT' },
  ]);
});

test('a mark-for that starts below the first row is warned of', async () => {
  const [{ findings }] = await table('Ref,Mark For,CLIN,Qty', 'S1,,0001,1', 'S1,N99AB2,0002,1');
  expect(findings).toMatchObject([{ severity: 'warning', line: 3 }]);
});

test('two carriers disagree, though their mode is the same', async () => {
  const read = await table('Ref,Mode,CLIN,Qty', 'S1,UPS Ground,0001,1', 'S1,FedEx Ground,0002,1');
  expect(errors(read)).toEqual([expect.stringMatching(/"UPS Ground" in row 2 and "FedEx Ground" in row 3/)]);
});
