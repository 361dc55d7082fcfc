import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readFile } from '../../src/interchange/read-file';
import { IMPORT, imported, told } from '../support/documents';
import { xlsx } from '../support/xlsx';

const table = (...rows) => imported(rows.join('\r\n'));
const linesOf = ({ document: shipment }) =>
  shipment.lines.map(({ clin, partNumber, quantity, unitPrice }) =>
    [clin, partNumber, quantity, unitPrice].join(' ').trim(),
  );

test('rows under everyday headings are grouped into shipments, past titles, blanks and totals', async () => {
  const read = await table(
    'To ship this week,,,,,',
    ',,,,,',
    'Sales Order,Contract No.,Line #,Part #,Qty,Unit Price ($)',
    'A,N0099926P0001,0001,P1,2,"$6,150.00 "',
    ',,0002,="007","1,200",1.005',
    'B,N0099926P0002,0001,P3,1,4',
    'A,,0003,P4,1,5',
    'Total,,,,1204,',
  );
  expect(read.map(({ document: shipment }) => shipment.contract)).toEqual(['N0099926P0001', 'N0099926P0002']);
  expect(read.map(linesOf)).toEqual([
    ['0001 P1 2 6150.00', '0002 007 1200 1.005', '0003 P4 1 5.00'],
    ['0001 P3 1 4.00'],
  ]);
  expect(read.flatMap(told)).toEqual([expect.stringMatching(/^8 notice .* total/)]);
});

test('with no reference, another destination is another shipment', async () => {
  const read = await table(
    'Contract,Ship To,CLIN,Qty',
    'N0099926P0001,N99AB1,0001,1',
    'N0099926P0001,N99AB2,0001,2',
  );
  expect(read.map(({ document: shipment }) => shipment.parties.shipTo.code)).toEqual(['N99AB1', 'N99AB2']);
});

test.each([
  ['1', '1'],
  ['2', '2'],
  ['2', ''],
  ['', ''],
])('a row for each UII, with quantities %j and %j, is one line of 2', async (first, second) => {
  const [read] = await table(
    'CLIN\tPN\tQty\tUII\tSerial No',
    `0001\tP1\t${first}\tD7QK55P1A\t`,
    `0001\tP1\t${second}\tD7QK55009\tB`,
  );
  expect(read.document.lines).toMatchObject([
    { quantity: '2', items: [{ uii: 'D7QK55P1A' }, { uii: 'D7QK55009', serial: 'B' }] },
  ]);
});

test("Excel's damage is mended with a notice, or named", async () => {
  const [read] = await table(
    'CLIN,CAGE,Ship To ZIP,Pack Date,NSN,Mfr CAGE',
    '2,1234,2134,21-Mar,5.31E+12,12E34',
  );
  expect(read.document).toMatchObject({
    parties: { prime: { code: '01234' }, shipTo: { postal: '02134' } },
    lines: [{ clin: '0002', packDate: '03/21', manufacturer: '12E34' }],
  });
  expect(read.findings.map(({ severity }) => severity)).toEqual([
    'notice',
    'notice',
    'notice',
    'notice',
    'error',
  ]);
  expect(read.findings[4]).toMatchObject({
    line: 2,
    field: 'lines.0.nsn',
    message: expect.stringContaining('Excel'),
  });
});

test('semicolons go with decimal commas, and a number that could be either is an error', async () => {
  expect((await table('CLIN;Qty;Price', '0001;1.200;6.150,00', '0002;25;1,005')).map(linesOf)).toEqual([
    ['0001  1200 6150.00', '0002  25 1.005'],
  ]);
  expect((await table('sep=;', 'CLIN;Qty;Price', '0001;1;2.50', '0002;25;1.005')).map(linesOf)).toEqual([
    ['0001  1 2.50', '0002  25 1.005'],
  ]);
  expect((await table('CLIN;Qty;Price', '0001;25;1,005')).flatMap(told)).toEqual([
    expect.stringMatching(/^2 error .*Type 1.005 or 1005/),
  ]);
});

test('a column that matches nothing is kept, said once, and can be mapped', async () => {
  const text = 'CLIN,Qty,Widget\n0001,1,W-1\n0002,1,W-2';
  const [read] = await imported(text);
  expect([told(read).length, read.document.lines[1].unknown]).toEqual([
    1,
    [{ keyword: 'Widget', value: 'W-2' }],
  ]);

  const { columns } = await readFile(Buffer.from(text), IMPORT);
  expect(columns.needsMapping).toBe(true);
  const mappings = { [columns.signature]: columns.mapping.with(2, 'line.partNumber') };
  expect((await imported(text, { mappings })).map(linesOf)).toEqual([['0001 W-1 1', '0002 W-2 1']]);
});

test('a stray comma or an open quote is named with its line', async () => {
  expect(
    (await table('CLIN,Description,Qty', '0001,"TWO\nLINES",1', '0002,PUMP, ROTARY,3')).flatMap(told),
  ).toContainEqual(expect.stringMatching(/^4 error .*more cells/));
  await expect(table('CLIN,Description,Qty', '0001,OK,1', '0002,"PUMP,3')).rejects.toThrow(
    /^Line 3: .*quotation/,
  );
});

test('a workbook gives its numbers and dates as they were shown', async () => {
  const rows = [
    ['Order book'],
    [],
    ['Contract', 'Ship Date', 'CLIN', 'NSN', 'Qty', 'Price', 'Pack Date'],
    ['N0099926P0001', new Date('2026-11-30'), 1, 5310000123456, 25, 1.005, new Date('2026-11-26')],
  ];
  const [read] = await imported(xlsx({ Notes: [['Call first']], Orders: rows }));
  expect(read.document).toMatchObject({
    shipped: '2026-11-30',
    lines: [{ clin: '0001', nsn: '5310-00-012-3456', unitPrice: '1.005', packDate: '11/26' }],
  });
  expect(told(read)).toEqual([
    expect.stringMatching(/^4 notice CLIN/),
    expect.stringContaining('Only the sheet "Orders"'),
  ]);
});

test("a workbook's error cell is an error, not a blank", async () => {
  const [read] = await imported(
    xlsx({
      A: [
        ['CLIN', 'Qty'],
        ['0001', '#REF!'],
      ],
    }),
  );
  expect(told(read)).toEqual([expect.stringMatching(/^2 error .*#REF!/)]);
});

test('typed rows give shipments, and report what is not published', async () => {
  const read = await table(
    'UCIE,1',
    'DOCM,2,,N0099926D0001,0004',
    'LITM,1,0001,,P1,7QK55,"PUMP, ROTARY",1,EA,M10,11/26',
    'LITM,1,0002,,P2,,SEAL,4,EA,,,9',
    'IUID,2,0001,D7QK55P19',
    'ADDR,1,X',
    'DOCM,2,B,N0099926P0002',
  );
  expect(read.map(({ document: shipment }) => shipment)).toMatchObject([
    { order: '0004', lines: [{ noun: 'PUMP, ROTARY', items: [{ uii: 'D7QK55P19' }] }, { items: [] }] },
    { reference: 'B' },
  ]);
  expect(told(read[0])).toEqual([
    expect.stringMatching(/^4 warning .*more columns/),
    expect.stringMatching(/^6 warning "ADDR,1"/),
  ]);
});

test('UID lists of both versions give items, with embedded ones under their parent', async () => {
  const items = [{ uii: 'D7QK55PMP-409', embedded: [{ uii: 'D7QK55MTR4', partNumber: 'MTR' }] }];
  const [five] = await table(
    'UII,PartNum,SerialNum,Noun,ParentUII,UIIType',
    'D7QK55MTR4,MTR,,MOTOR,D7QK55PMP-409',
    'D7QK55PMP-409,,9,PUMP',
  );
  expect(five).toMatchObject({
    findings: [],
    document: { lines: [{ partNumber: 'PMP-40', quantity: '1', items }] },
  });
  const [two] = await table(
    '; from the engraver',
    'D7QK55PMP-409,PMP-40,9,PUMP,4320019007712,,N0099926P0001,,0003,EA,7200',
    ',,,,',
    'D7QK55MTR4,MTR,4,MOTOR,,D7QK55PMP-409',
  );
  expect(two).toMatchObject({
    findings: [],
    document: { contract: 'N0099926P0001', lines: [{ clin: '0003', unitPrice: '7200.00', items }] },
  });
});

test('the template imports with nothing to say', async () => {
  const [read] = await imported(readFileSync('src/ui/import/template.csv'));
  expect(read).toMatchObject({
    findings: [],
    document: {
      parties: { payOffice: { code: 'HQ0337' }, shipTo: { city: 'TRACY' } },
      lines: [{ items: [{}, {}] }, { clin: '0002' }],
    },
  });
});
