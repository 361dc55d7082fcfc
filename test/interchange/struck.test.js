import { CFB, utils, write } from '@e965/xlsx';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { imported, told } from '../support/documents';
import { xlsx } from '../support/xlsx';

// Each file has a row that stands, a row that is struck out, and a quantity of a struck-out 10 and a plain 8.
const ROWS = [
  ['CLIN', 'Description', 'Qty'],
  ['0001', 'WASHER', 20],
  ['0002', 'VALVE', 3],
  ['0003', 'NUT', '108'],
];

function asXlsx(isCellStruck) {
  const parts = unzipSync(xlsx({ Lines: ROWS }));
  const runs = `<r>${isCellStruck ? '' : '<rPr><strike/></rPr>'}<t>10</t></r><r><rPr><strike val="0"/></rPr><t>8</t></r>`;
  const sheet = strFromU8(parts['xl/worksheets/sheet0.xml'])
    .replace(isCellStruck ? /r="([A-C]3|C4)"/g : /r="[A-C]3"/g, '$& s="1"')
    .replace('<t>108</t>', runs);
  const styles =
    '<styleSheet><fonts><font/><font><strike/></font></fonts><cellXfs><xf fontId="0"/><xf numFmtId="2" fontId="1"/></cellXfs></styleSheet>';
  return zipSync({ ...parts, 'xl/worksheets/sheet0.xml': strToU8(sheet), 'xl/styles.xml': strToU8(styles) });
}

const bookAs = (bookType) => {
  const book = utils.book_new();
  utils.book_append_sheet(book, utils.aoa_to_sheet(ROWS), 'Lines');
  return write(book, { bookType, type: 'buffer', bookSST: true });
};

function asOpenDocument() {
  const parts = unzipSync(bookAs('ods'));
  const style = (name, family) =>
    `<style:style style:name="${name}" style:family="${family}"><style:text-properties style:text-line-through-style="solid"/></style:style>`;
  const content = strFromU8(parts['content.xml'])
    .replace('<office:automatic-styles>', `$&${style('gone', 'table-cell')}${style('T1', 'text')}`)
    .replace(
      /<table:table-cell( [^>]*><text:p>(0002|VALVE|3)<)/g,
      '<table:table-cell table:style-name="gone"$1',
    )
    .replace('>108<', '><text:span text:style-name="T1">10</text:span>8<');
  return zipSync({ ...parts, 'content.xml': strToU8(content) });
}

const asExcelXml = () =>
  String(bookAs('xlml'))
    .replace('<Styles>', '$&<Style ss:ID="gone"><Font ss:StrikeThrough="1"/></Style>')
    .replace(/<Cell[^>]*(><Data[^>]*>(0002|VALVE|3)<)/g, '<Cell ss:StyleID="gone"$1')
    .replace(
      /<Data[^>]*>108<\/Data>/,
      '<ss:Data ss:Type="String" xmlns="http://www.w3.org/TR/REC-html40"><S>10</S>8</ss:Data>',
    );

/** Records of [MS-XLS], written out by hand. */
function asXls() {
  const words = (...values) => values.flatMap((value) => [value & 255, value >> 8]);
  const record = (type, bytes) => [...words(type, bytes.length), ...bytes];
  const letters = (text) => [...Buffer.from(text)];
  const start = (kind) => record(0x809, words(0x600, kind, 0, 0, 0, 0, 0, 0));
  const font = (flags) => record(0x31, [...words(200, flags, 0, 400, 0, 0, 0), 1, 0, 65]);
  const texts = ROWS.flat().map(String);
  const strings = texts.map((text) =>
    text === '108'
      ? [...words(3), 8, ...words(2), ...letters(text), ...words(0, 1, 2, 0)]
      : [...words(text.length), 0, ...letters(text)],
  );
  const globals = (sheetAt) => [
    ...start(5),
    ...font(0),
    ...font(8),
    ...[0, 1].flatMap((number) => record(0xe0, words(number, 0, 0, 0, 0, 0, 0, 0, 0, 0))),
    ...record(0x85, [...words(sheetAt, 0, 0), 1, 0, 76]),
    ...record(0xfc, [...words(12, 0, 12, 0), ...strings.slice(0, 6).flat()]),
    ...record(0x3c, strings.slice(6).flat()),
    ...record(10, []),
  ];
  const cells = texts.flatMap((_, i) =>
    record(0xfd, words(Math.floor(i / 3), i % 3, Number(Math.floor(i / 3) === 2), i, 0)),
  );
  const file = CFB.utils.cfb_new();
  CFB.utils.cfb_add(
    file,
    'Workbook',
    Uint8Array.from([...globals(globals(0).length), ...start(16), ...cells, ...record(10, [])]),
  );
  return Uint8Array.from(CFB.write(file, { type: 'buffer' }));
}

const PAGE = `<html><style>.gone { text-decoration: line-through }</style><table>
<tr><th>CLIN<th>Description<th>Qty<tr><td>0001<td>WASHER<td>20
<tr class=gone><td>0002<td>VALVE<td>3<tr><td>0003<td>NUT<td><del>10</del>8</table>`;

const asArchive = () =>
  [
    ...[
      'MIME-Version: 1.0',
      'X-Document-Type: Workbook',
      'Content-Type: multipart/related; boundary="part"',
      '',
    ],
    ...[
      '--part',
      'Content-Type: text/html',
      '',
      '<html><frameset><frame src="sheet1.htm"></frameset></html>',
    ],
    ...['--part', 'Content-Type: text/css', '', '.gone { text-decoration: line-through }'],
    ...[
      '--part',
      'Content-Type: text/html; charset="us-ascii"',
      'Content-Transfer-Encoding: quoted-printable',
      '',
    ],
    PAGE.replace(/<style>.*<\/style>/, '')
      .replace('=', '=3D')
      .replace('WASHER', 'WASH=\r\nER'),
    '--part--',
  ].join('\r\n');

test.each(
  Object.entries({
    '.xlsx': () => asXlsx(false),
    ".xlsx, where the first run has the cell's font": () => asXlsx(true),
    '.xls': asXls,
    '.ods': asOpenDocument,
    'Excel 2003 XML': asExcelXml,
    'a web page with no end tags': () => PAGE,
    MHTML: asArchive,
  }),
)('in %s, what is struck out is left out, with a warning', async (_, make) => {
  const [read] = await imported(make());
  expect(read.document.lines.map(({ clin, noun, quantity }) => `${clin} ${noun} ${quantity}`)).toEqual([
    '0001 WASHER 20',
    '0003 NUT 8',
  ]);
  expect(told(read)).toEqual([
    expect.stringMatching(/^3 warning Row 3 is struck out.*VALVE/),
    expect.stringMatching(/^4 warning .*"10" is struck out.*"8" is used/),
  ]);
});

test('a row whose item alone is struck out is left out whole', async () => {
  const [read] = await imported(
    '<table><tr><td>CLIN<td>Qty<tr><td>0001<td>2<tr><td><s>0002</s><td>5</table>',
  );
  expect(read.document.lines.map(({ clin }) => clin)).toEqual(['0001']);
});

const pageWith = (style, cells) =>
  `<html><style><!-- ${style} --></style><table><tr><td>CLIN<td>Qty<td>Unit Price<tr id=r1 class=x><td>0001${cells}</table>`;

test.each([
  ['td.old span {text-decoration: line-through}', '<td class=old><span>10</span>8<td>1'],
  ['#r1 > td b {text-decoration: line-through}', '<td><b>10</b>8<td>1'],
  ['.font5 {text-decoration:none; text-line-through:single}', '<td><font class=font5>10</font>8<td>1'],
  ['tr.y td {text-decoration: line-through}', '<td>8<td>1'],
])('a web page with the rule %s has a quantity of 8', async (style, cells) =>
  expect((await imported(pageWith(style, cells)))[0].document.lines[0].quantity).toBe('8'),
);

test('a rule that strikes out, and cannot be followed, is refused', () =>
  expect(imported(pageWith('td:first-child {text-decoration: line-through}', '<td>8<td>1'))).rejects.toThrow(
    /"td:first-child", which Dockmark cannot follow/,
  ));

test("a web page's price is the one that it holds, and a footnote's mark is no digit of it", async () => {
  const [exact] = await imported(pageWith('', '<td>8<td x:num="61.125">61.13'));
  expect(exact.document.lines[0].unitPrice).toBe('61.125');
  const [noted] = await imported(pageWith('', '<td>8<td>61<sup>1</sup>'));
  expect(told(noted)).toContainEqual(expect.stringMatching(/error .*"61¹"/));
});
