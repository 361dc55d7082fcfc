import fc from 'fast-check';
import { expect, test } from 'vitest';
import { buildBatch } from '../../src/outputs/batch';
import { repeatedNumbers } from '../../src/rules/history/repeated-numbers';
import { DocumentCheck } from '../../src/outputs/document-check';
import { outputById } from '../../src/outputs/list';
import { anyText } from '../support/arbitraries';
import { errorsFor, imported, job, textOf, told } from '../support/documents';
import { fixture } from '../support/fixtures';
import { financing } from '../support/requests';

const FILE = fixture('requests.ftp2').replace(/\r?\n/g, '\r\n');
const NO_USER = { wawfUserId: '' };

// The guide's tables: each field's `min/max`, with `!` when it is mandatory and `-` when it is not used.
const ADDRESS = '1/60! 1/60 1/60 1/55! 1/55 1/55 1/55 2/30 2/2 1/15! 2/2 2/2 2/6';
const TABLES = {
  START: '1/3!',
  A: '8/30!',
  B: '3/3!',
  D: '1/2 1/1',
  1: '1/19! 1/19 8/8',
  '1A': '3/3',
  '1B': '1/1',
  '1D': '1/19',
  2: '1/22!',
  '2D': '1/60',
  3: '1/22! 8/8!',
  4: '- - 1/1! - - -',
  5: '5/13! 1/6',
  6: '6/6!',
  '6B': '6/6 1/6',
  7: '6/6!',
  8: '6/6! 1/6',
  '8B': '6/6 1/6',
  9: '6/6',
  ...Object.fromEntries(['5A', '6A', '6C', '7A', '8A', '8C', '9A'].map((label) => [label, ADDRESS])),
  13: '4/6!',
  '13A': '6/6 2/2 1/12 1/30',
  '13B': '1/30',
  14: '1/10! 1/1 2/2 1/12! 2/2! 1/15!',
  '14A': '1/75!',
  '14B': '2/2 1/15',
  15: '1/1! 2/2!',
  16: '1/15!',
  17: '8/8 8/8 8/8! - 1/1!',
  18: '1/75',
  19: '1/1!',
  '19A': '1/100',
  20: '3/4! 2/2! 1/15!',
};
const ORDER =
  /^START (A B (D )?1 (1A )?(1B )?(1D )?2 (2D )*3 4 5 (5A )?6 (6A )?(6B )?(6C )?7 (7A )?8 (8A )?(8B )?(8C )?(9 )?(9A )?(13 (13A )?(13B )?(14 (14A )*)+(14B )*15 16 )+(17 )?(18 )*19 (19A )*(20 )*(=SEPARATOR= |=END= $))+$/;

function departures(text) {
  const lines = text.trimEnd().split('\r\n');
  const fields = lines
    .filter((line) => !line.startsWith('='))
    .flatMap((line) => {
      const [label, rest] = line.split('*');
      const rules = TABLES[label].split(' ');
      const values = rest.split('^');
      return Array.from({ length: Math.max(rules.length, values.length) }, (_, i) => {
        const [least, most] = (rules[i] ?? '').split('/').map((size) => parseInt(size));
        const { length } = values[i] ?? '';
        return (length ? length >= least && length <= most : !rules[i]?.endsWith('!'))
          ? []
          : `${line}: field ${i + 1}`;
      }).flat();
    });
  return [
    ...fields,
    ...(ORDER.test(lines.map((line) => `${line.split('*')[0]} `).join('')) ? [] : ['order']),
  ];
}

test('a request typed from nothing keeps to the tables', async () => {
  const text = await textOf('udf', financing());
  expect(text.split('\r\n')).toEqual([
    'START*1^',
    'A*dockclerk1^',
    'B*PBP^',
    '1*N0002426C0117^',
    '2*PBPA001^',
    '3*PBPA001^20261215^',
    '4*^^N^',
    '5*7QK55^',
    '6*S9902A^',
    '7*HQ0337^',
    '8*N00024^',
    '13*0001^',
    '14*E1^S^^1^EA^1000.00^',
    '15*1^EA^',
    '16*1000.00^',
    '17*^^20260930^^Y^',
    '19*N^',
    '=END=',
    '',
  ]);
  expect(departures(text)).toEqual([]);
  expect(await textOf('udf', financing({ draft: 'Y' }), {}, { purpose: 'void' })).toContain('\r\nD*V^Y^\r\n');
});

test('a file with every line is read into its fields, and written back the same', async () => {
  const documents = await imported(FILE);
  expect(documents.flatMap(told)).toEqual([]);
  expect(documents[0].document).toMatchObject({
    form: 'PBP',
    orderDate: '2026-03-02',
    currency: 'EUR',
    isFms: 'Y',
    lastCommunication: '2026-11-01',
    encumbranceDate: '2026-11-02',
    financialInfoDate: '2026-09-30',
    parties: {
      inspection: { code: 'S9902A1234' },
      officer: { city: 'FPO', state: 'AE', postal: '09501' },
      admin: { country: 'CA' },
    },
    lines: [
      {
        standardDocument: 'V44890721BP08',
        events: [{ description: 'CASTINGS POURED\nAND INSPECTED' }, { code: 'C', price: '-500.25' }],
      },
      { lineAcrn: 'AC' },
    ],
    fmsShares: [{ code: 'AT' }, { amount: '1800.25' }],
  });
  const [file] = await buildBatch(
    outputById('udf'),
    documents.map(({ document: shipment }) => new DocumentCheck(shipment, job(NO_USER))),
  );
  expect(file.name).toMatch(/\.ftp2$/);
  expect(new TextDecoder().decode(file.bytes)).toBe(FILE);
  expect(departures(FILE)).toEqual([]);
});

test.each(['m12', 'csv'])('a request survives an export as %s', async (id) => {
  const [{ document: shipment }] = await imported(FILE);
  expect((await imported(await textOf(id, shipment)))[0].document).toEqual(shipment);
});

test.each([
  ['START*2', 'START*3', /^1 error START counts "3", but the file holds 2/],
  ['=END=', '', /does not end in =END=/],
  ['START*2', 'start*2', /^1 error .* must be in capitals/],
  ['=END=', 'START*2^\n=END=', /one START line, before all others/],
  ['16*300.00', '16*', /Line 16 needs/],
  ['19*N^', '19*N^\n1A*USD^', /warning Line 1A comes after line 19/],
  ['5A*HALYARD MARINE INC^ACCOUNTS', '5A*^HALYARD', /name must start in field 1/],
  ['HALIFAX^NS', 'HALIFAX^', /Field 9 needs the state, or NA/],
  ['=SEPARATOR=', '', /^47 error A new document starts here/],
  ['3*PBPA004^20261215', '3*PBPA004^12/15/2026', /^12 error Line 3, field 2 must be a date as CCYYMMDD/],
  ['14*E1^S', '14*E1^s', /^26 error Line 14, field 2 must be in capitals/],
  ['15*1^EA', '15*2^EA', /^32 error Line 15 must be 1\^EA/],
  ['16*300.00^', '', /one lacks it/],
  ['19*Y', '19*N', /^41 error Line 19 must be Y/],
  ['9*SPE8E9^', '9*SPE8E9^\n9*SPE8E9^', /^23 error Line 9 may come only once/],
  ['9*SPE8E9^', '10*1^', /^22 warning "10\*1\^" is not a line/],
  ['4*^^Y^', '4*^^Y^5000^', /^13 warning Line 4, field 4/],
])('a file with %s changed to %j is told so', async (from, to, finding) => {
  expect((await imported(FILE.replace(from, to))).flatMap(told)).toContainEqual(
    expect.stringMatching(finding),
  );
});

test("an imported file is held to the guide's edits", async () => {
  const [{ document: shipment }] = await imported(
    FILE.replace('16*300.00', '16*301.00').replace('20*FMS^US^1800.25', '20*FMS^US^1800.00'),
  );
  expect(errorsFor('udf', shipment).map(({ field }) => field)).toEqual(['lines.1.statedAmount', 'fmsShares']);
});

test('an invoice number twice in one file is warned of', () => {
  const [first, second, other] = repeatedNumbers([
    financing(),
    financing(),
    financing({ invoiceNumber: 'PBPA099' }),
  ]);
  expect([first, other]).toEqual([[], []]);
  expect(second).toMatchObject([{ severity: 'warning', field: 'invoiceNumber' }]);
});

test('a flat file of another type is refused by name', async () => {
  await expect(imported(FILE.replace('B*CIF', 'B*COMBO'))).rejects.toThrow(/Line 47: .*"COMBO"/);
});

test('whatever is typed, the file keeps to the tables and reads back the same', async () => {
  const property = fc.asyncProperty(anyText, anyText, async (comments, description) => {
    const text = await textOf('udf', financing({ comments, 'lines.0.events.0.description': description }));
    expect(departures(text)).toEqual([]);
    expect(await textOf('udf', (await imported(text))[0].document)).toBe(text);
  });
  await fc.assert(property, { seed: 8, numRuns: 80 });
});
