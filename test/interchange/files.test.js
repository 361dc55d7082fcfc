import fc from 'fast-check';
import { strToU8, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { Refusal } from '../../src/model/finding';
import { imported, pumps, textOf, told } from '../support/documents';
import { fixture } from '../support/fixtures';
import { xlsx } from '../support/xlsx';

const CLEAN = fixture('pumps.m12');
const utf16 = (text) => Buffer.from(text, 'utf16le');

test.each(
  Object.entries({
    'a byte-order mark': `\ufeff${CLEAN}`,
    'UTF-16': utf16(`\ufeff${CLEAN}`),
    'UTF-16 with no mark, big end first': utf16(CLEAN).swap16(),
    'Windows-1252 with a dash and a no-break space': Buffer.from(
      CLEAN.replace('PN: PMP-40', 'PN:\xa0PMP\x9640'),
      'latin1',
    ),
    'carriage returns alone': CLEAN.replaceAll('\n', ''),
    'blank lines and stray spaces': CLEAN.replaceAll('\r\n', ' \t\n\n  '),
    'a DOS end mark': `${CLEAN}\x1a`,
    'a code fence': `\`\`\`text\n${CLEAN}\`\`\`\n`,
    'lines quoted by a spreadsheet': CLEAN.replace(/^.*,.*$/gm, '"$&"'),
    'decimal commas': CLEAN.replace('7200.50', '7.200,50').replace('2.345', '2,345'),
    'spelled-out dates': CLEAN.replace('12/03/2026', 'December 3, 2026'),
  }),
)('%s reads like the clean file', async (_, content) => {
  expect((await imported(content))[0].document).toEqual(pumps());
});

test('accents survive a legacy code page, even mixed with UTF-8', async () => {
  const [read] = await imported(
    Buffer.concat([Buffer.from('CLIN: 0001\nNOUN: CAFÉ ', 'latin1'), Buffer.from('MÜLLER')]),
  );
  expect([read.document.lines[0].noun, told(read)]).toEqual([
    'CAFÉ MÜLLER',
    [expect.stringContaining('Windows-1252')],
  ]);
});

test.each([
  [' \n', 'empty'],
  [Buffer.from('\x89PNG\r\n', 'latin1'), 'a picture'],
  ['ISA*00*  ', 'X12'],
  ['{"a": 1}', 'JSON'],
  [zipSync({ 'word/document.xml': strToU8('<w/>') }), 'Word'],
  [
    xlsx({
      A: [
        ['CLIN', 'Qty'],
        [1, 1],
      ],
    }).slice(0, 300),
    /damaged|ZIP/,
  ],
  ['CLIN,Qty\n', 'no rows'],
  [new Uint8Array(50 * 2 ** 20 + 1), '50 MB'],
  [xlsx({ A: [] }, { 'xl/sharedStrings.xml': ' '.repeat(51 * 2 ** 20) }), 'unpacks to more than 50 MB'],
  [
    xlsx(
      { A: [] },
      {
        'xl/worksheets/sheet0.xml':
          '<worksheet><sheetData><row r="1048576"><c r="XFD1048576"><v>1</v></c></row></sheetData></worksheet>',
      },
    ),
    'unused rows',
  ],
  ['CLIN: 0001\nSN: 1 - 99999999999999', /^Line 2: .*100,000/],
  ['CLIN: 0001\nSN: 1 - 100000\nUID: D7QK551', /^Line 3: .*100,000/],
])('a refusal says why (%#)', (content, cause) => expect(imported(content)).rejects.toThrow(cause));

test('100,000 serials are within the limit', async () => {
  expect((await imported('CLIN: 0001\nSN: 1 - 100000'))[0].document.lines[0].items).toHaveLength(100_000);
});

test('no input makes a reader throw anything but a refusal', async () => {
  const seeds = [
    CLEAN,
    await textOf('csv', pumps()),
    'UCIE,1\nDOCM,2,,A\nIUID,2,1,D1\n',
    'UII,PN,SN,Noun,ParentUII\nD7QK551,,,,D7QK552\nD7QK552,,,,D7QK551\n',
  ];
  const words = [
    '\n',
    ':',
    ',',
    '"',
    '\\',
    '|',
    ' - ',
    '\0',
    '\nRFCASE:',
    '\nRFUID: x',
    '\nEMBED:|',
    '\nADR-ST:',
    '\nXREF:',
    '\nconstructor: 1',
    '\nREM: DOCKMARK __proto__.x = "1"',
    '\nREM: DOCKMARK lines = 3',
    '\nREM: DOCKMARK packs.0.packs = 1e9',
  ];
  const edit = fc.tuple(
    fc.nat(2000),
    fc.nat(20),
    fc.oneof(fc.constantFrom(...words), fc.string({ unit: 'binary' })),
  );
  const mangled = fc
    .tuple(fc.constantFrom(...seeds), fc.array(edit, { maxLength: 8 }))
    .map(([seed, edits]) =>
      edits.reduce(
        (text, [at, cut, insert]) =>
          text.slice(0, at % text.length) + insert + text.slice((at % text.length) + cut),
        seed,
      ),
    );
  const workbook = fc.tuple(fc.nat(1200), fc.nat(255)).map(([at, byte]) =>
    xlsx({
      A: [
        ['CLIN', 'Qty'],
        [1, 2],
      ],
    }).fill(byte, at, at + 1),
  );

  await fc.assert(
    fc.asyncProperty(
      fc.oneof(
        { weight: 6, arbitrary: mangled },
        { weight: 1, arbitrary: workbook },
        { weight: 1, arbitrary: fc.uint8Array() },
      ),
      async (content) => {
        const outcome = await imported(content).catch((cause) => cause);
        expect(Array.isArray(outcome) || outcome instanceof Refusal, String(outcome?.stack)).toBe(true);
      },
    ),
    { seed: 12, numRuns: 1500 },
  );
  expect({}.x).toBeUndefined();
});

test.each([' ', ',', '"', '\\', '1', 'A', '\r', '@', '(', ', "'])(
  'a long run of %j does not hang a reader',
  async (character) => {
    const run = character.repeat(200_000);
    const keywords = [
      'SHIPTO',
      'EMAIL',
      'SHIPPED',
      'CLIN',
      'NSN',
      'QTY',
      'SN',
      'ACRN',
      'MILSTRIP',
      'UID',
      'PKGDATE',
      'NOTE',
      run,
    ];
    const [read] = await imported(
      `XREF: A\n${keywords.map((keyword) => `${keyword}: x${run.slice(0, keyword === 'SN' ? 90_000 : undefined)}x`).join('\n')}`,
    );
    expect(read.document.reference).toBe('A');
    await imported(`CLIN,Qty,Description\n1,1,x${run}x`).catch((cause) =>
      expect(cause).toBeInstanceOf(Refusal),
    );
  },
);
