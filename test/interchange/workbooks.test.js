import { CFB, utils, write } from '@e965/xlsx';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { imported, told } from '../support/documents';
import { xlsx } from '../support/xlsx';

const number = (v, z) => ({ t: 'n', v, z });

function book(rows, { bookType = 'xlsx', date1904 = false, ...layout } = {}) {
  const workbook = utils.book_new(Object.assign(utils.aoa_to_sheet(rows), layout), 'Orders');
  workbook.Workbook = { WBProps: { date1904 } };
  return new Uint8Array(write(workbook, { type: 'buffer', bookType, cellStyles: true }));
}

function rewritten(bytes, change) {
  const parts = Object.entries(unzipSync(bytes));
  return zipSync(
    Object.fromEntries(parts.map(([name, part]) => [name, strToU8(change(strFromU8(part), name))])),
  );
}

const one = async (bytes) => (await imported(bytes))[0];
const text = (value) => `<c t="inlineStr"><is><t>${value}</t></is></c>`;
const sheetOf = (headings, ...rows) =>
  xlsx(
    { A: [] },
    {
      'xl/worksheets/sheet0.xml': `<worksheet><dimension ref="A1"/><sheetData><row>${headings.map(text).join('')}</row>${rows.join('')}</sheetData></worksheet>`,
    },
  );

afterEach(() => vi.unstubAllEnvs());

describe.each(['xlsx', 'xlsm', 'xlsb', 'biff8', 'xlml', 'ods'])('%s', (bookType) => {
  test.each([
    ['Pacific/Kiritimati', false, 46_356],
    ['America/Los_Angeles', false, 46_356.95],
    ['Pacific/Auckland', true, 44_894],
  ])('gives codes as shown and numbers as held, in %s', async (zone, date1904, day) => {
    vi.stubEnv('TZ', zone);
    const rows = [
      ['CLIN', 'Part No', 'NSN', 'Description', 'Qty', 'Price', 'Discount percent', 'Ship Date'],
      [
        '0001',
        number(4512, '000000'),
        5310000123456,
        'CAFÉ',
        2,
        number(1234.567, '"$"#,##0.00'),
        number(0.07, '0%'),
        number(day, 'm/d/yy'),
      ],
    ];
    expect((await one(book(rows, { bookType, date1904 }))).document).toMatchObject({
      shipped: '2026-11-30',
      discountPercent: '7',
      lines: [{ partNumber: '004512', nsn: '5310-00-012-3456', noun: 'CAFÉ', unitPrice: '1234.567' }],
    });
  });
});

const THREE = [
  ['CLIN', 'Qty', 'Price'],
  ['0001', 1, 5],
  ['0002', 2, 6],
];
const HIDDEN = {
  '!rows': [{}, { hidden: true }],
  '!cols': [{ wch: 9 }, { wch: 9 }, { wch: 9, hidden: true }],
};

test.each(
  Object.entries({
    xlsx: book(THREE, HIDDEN),
    xlsb: book(THREE, { ...HIDDEN, bookType: 'xlsb' }),
    xml: book(THREE, { ...HIDDEN, bookType: 'xlml' }),
    'no size': rewritten(book(THREE, HIDDEN), (xml) =>
      xml
        .replace(/(<row[^>]*)hidden="1"/, '$1ht="0"')
        .replace(/<col min="3"[^>]*>/, '<col min="3" max="3" width="0"/>'),
    ),
    ods: rewritten(book(THREE, { bookType: 'ods' }), (xml) => {
      let row = 0;
      const columns =
        '<table:table-column table:number-columns-repeated="2"/><table:table-column table:visibility="collapse"/>';
      return xml.replace(
        /<table:table-row/g,
        (tag) => [columns + tag, `${tag} table:visibility="filter"`][row++] ?? tag,
      );
    }),
    html: `<table><col span=2><col style="display:none">${THREE.map((cells, i) => `<tr${i === 1 ? ' style="display:none"' : ''}><td>${cells.join('</td><td>')}</td></tr>`).join('')}</table>`,
  }),
)('hidden rows and columns are left out and named (%s)', async (_, content) => {
  const read = await one(content);
  expect(read.document.lines).toMatchObject([{ clin: '0002', quantity: '2', unitPrice: '' }]);
  expect(told(read).sort()).toEqual([
    expect.stringMatching(/warning Row 2 is hidden/),
    expect.stringMatching(/warning Column C \("Price"\)/),
  ]);
});

test.each(['hidden', 'veryHidden'])('a %s sheet yields to one in sight', async (state) => {
  const hide = (bytes) => rewritten(bytes, (xml) => xml.replace('name="Old"', `name="Old" state="${state}"`));
  const read = await one(
    hide(
      xlsx({
        Old: THREE,
        New: [
          ['CLIN', 'Qty'],
          ['0009', 1],
        ],
      }),
    ),
  );
  expect(read.document.lines).toMatchObject([{ clin: '0009' }]);
  expect(told(read)).toEqual([expect.stringMatching(/warning .*"Old" \(hidden\)/)]);
  expect(told(await one(hide(xlsx({ Old: THREE }))))).toEqual([
    expect.stringMatching(/warning .*"Old" is hidden/),
  ]);
});

test.each([
  [number(1234567890123, '0000\\-00\\-000\\-0000'), '1234-56-789-0123', /^$/],
  [number(77, '"PN-"00" "000'), 'PN-00 077', /^$/],
  [number(123456789012345), '123456789012345', /^$/],
  [number(12.5, '0.00'), '12.50', /^$/],
  [number(1234567890123450, '0'), '1.23457E+15', /error .*lost its digits/],
  [number(5.31e12, '0.00E+00'), '5.31E+12', /error .*lost its digits/],
  [number(46_306, 'd-mmm'), '11-OCT', /warning .*made it a date/],
])('the part number %j reads %s', async (cell, partNumber, finding) => {
  const read = await one(
    book([
      ['CLIN', 'Qty', 'Part No'],
      ['0001', 1, cell],
    ]),
  );
  expect(read.document.lines).toMatchObject([{ partNumber }]);
  expect(told(read).join()).toMatch(finding);
});

test.each([
  '<c><f>1+1</f></c>',
  '<c t="n"><f>1+1</f><v/></c>',
  '<c><f t="shared" si="0"/><v></v></c>',
  '<c t="e"><v>#SPILL!</v></c>',
])('%s is an error, and no zero', async (cell) => {
  const read = await one(
    sheetOf(['Qty', 'CLIN', 'Price'], `<row><c><v>3</v></c>${text('0001')}${cell}</row>`),
  );
  expect(read.document.lines).toMatchObject([{ quantity: '3', unitPrice: '#N/A' }]);
  expect(told(read)).toContainEqual(expect.stringMatching(/^2 error Price is (a formula|#SPILL)/));
});

test('a zero that only awaits calculation is no value', async () => {
  const bytes = sheetOf(['CLIN', 'Price'], `<row>${text('0001')}<c><f>B9</f><v>0</v></c></row>`);
  expect((await one(bytes)).document.lines[0].unitPrice).toBe('0.00');
  const stale = rewritten(bytes, (xml) =>
    xml.replace('</workbook>', '<calcPr fullCalcOnLoad="1"/></workbook>'),
  );
  expect(told(await one(stale)).join()).toContain('no stored value');
});

test('a merged cell holds for each row, but doubles no line', async () => {
  const rows = [
    ['CLIN', 'Qty', 'Price', 'Notes'],
    ['0001', 1, 5, 'A'],
    ['', '', '', 'B'],
    ['0002', 2, '', ''],
  ];
  const read = await one(book(rows, { '!merges': ['A2:A3', 'B2:B3', 'C2:C4'].map(utils.decode_range) }));
  expect(read.document.lines).toMatchObject([
    { quantity: '1', notes: 'A\nB' },
    { clin: '0002', unitPrice: '5.00' },
  ]);
});

test('strict OOXML with prefixes, rich text and ISO dates is read', async () => {
  vi.stubEnv('TZ', 'Asia/Tokyo');
  const row = `<row><c t="inlineStr"><is><r><t>00</t></r><r><rPr><b/></rPr><t>01</t></r></is></c><c s="1" t="d"><v>2026-11-30T00:00:00</v></c></row>`;
  const bytes = rewritten(sheetOf(['CLIN', 'Ship Date'], row), (xml, name) => {
    const strict = xml
      .replaceAll('schemas.openxmlformats.org/spreadsheetml/2006', 'purl.oclc.org/ooxml/spreadsheetml')
      .replaceAll('schemas.openxmlformats.org/officeDocument/2006', 'purl.oclc.org/ooxml/officeDocument');
    return name.endsWith('.rels') ? strict : strict.replace(/<(\/?)/g, '<$1x:').replace('xmlns=', 'xmlns:x=');
  });
  expect((await one(bytes)).document).toMatchObject({ shipped: '2026-11-30', lines: [{ clin: '0001' }] });
});

test('a web page keeps its codes as text', async () => {
  const page =
    '<meta charset="utf-8"><TABLE><TR><TH>Part No</TH><TH>Description</TH></TR><TR><TD>007</TD><TD><b>CAF&#201;</b> &amp; CO</TD></TR></TABLE>';
  expect((await one(page)).document.lines).toMatchObject([{ partNumber: '007', noun: 'CAFÉ & CO' }]);
});

test('a password gets a plain refusal', async () => {
  const file = CFB.utils.cfb_new();
  for (const name of ['EncryptionInfo', 'EncryptedPackage']) CFB.utils.cfb_add(file, name, Buffer.alloc(64));
  await expect(imported(CFB.write(file, { type: 'buffer' }))).rejects.toThrow('protected by a password');
});

test('a cell repeated without end is refused', async () => {
  const bytes = rewritten(book(THREE, { bookType: 'ods' }), (xml) =>
    xml.replace('<table:table-row', '<table:table-row table:number-rows-repeated="900000000"'),
  );
  await expect(imported(bytes)).rejects.toThrow('unused rows');
});

test('a format is read as Excel shows it: with a locale, with fixed text, or showing nothing', async () => {
  const read = await one(
    book([
      ['CLIN', 'Part No', 'Lot', 'Serial', 'Price', 'Ship Date'],
      [
        '0001',
        { t: 's', v: '4512', z: '"PN-"@' },
        number(77, '[$-409]General'),
        number(123, '[$-10409]000000'),
        number(5, ';;;'),
        number(46_327, 'mmm-yy'),
      ],
    ]),
  );
  expect(read.document.lines).toMatchObject([
    { partNumber: 'PN-4512', lot: '77', items: [{ serial: '000123' }] },
  ]);
  expect(told(read).join()).toMatch(/Price looks empty in Excel.*with no day|with no day.*Price looks empty/);
});
