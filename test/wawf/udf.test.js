import fc from 'fast-check';
import { expect, test } from 'vitest';
import { layoutLines } from '../../src/model/wawf/sftp/layout';
import { REPORT_LAYOUT } from '../../src/model/wawf/sftp/report-layout';
import { buildBatch } from '../../src/outputs/batch';
import { DocumentCheck } from '../../src/outputs/document-check';
import { outputById } from '../../src/outputs/list';
import { anyText } from '../support/arbitraries';
import { errorsFor, findingsFor, job, pumps, textOf } from '../support/documents';
import { GASKETS, PUMPS, box, rows } from '../support/wawf';

const CHECKED = { udfLayout: { ...REPORT_LAYOUT, isChecked: true } };
const own = (...lines) => ({
  udfLayout: { isChecked: true, lines: layoutLines('D*action^draft', ...lines) },
});
const linesOf = async (...args) => (await textOf('udf', ...args)).split('\r\n');

test('the confirmed lines stand in their frame', async () => {
  const lines = await linesOf(
    pumps({ orderDate: '2026-03-02', attachments: rows('attachments', { name: 'a.pdf' }) }),
  );
  expect(lines.slice(0, 5)).toEqual([
    'START*1^',
    'A*dockclerk1^',
    'B*RR^',
    'D*^Y^',
    '1*SPE8E926D0110^SPE8E926F0021^20260302^',
  ]);
  expect(lines.filter((line) => line.startsWith('15*'))).toEqual(['15*0001AB^', '15*0002^']);
  expect(lines.slice(-3)).toEqual(['26*a.pdf^', '=END=', '']);
});

test('it is a provisional draft until the layout is checked', async () => {
  expect(findingsFor('udf', pumps())[0].message).toMatch(/provisional/);
  expect(await linesOf(pumps(), {}, { purpose: 'replace' })).toContain('D*VR^Y^');
  expect(findingsFor('udf', pumps(), CHECKED).filter(({ severity }) => severity !== 'notice')).toEqual([]);
  expect((await linesOf(pumps(), CHECKED)).filter((line) => line.startsWith('D*'))).toEqual([]);
  expect(await linesOf(pumps(), CHECKED, { purpose: 'void' })).toContain('D*V^');
});

test("the shipped layout places all of a document's values", () => {
  const full = pumps({
    packs: [box(1, [PUMPS], [box(2, [GASKETS])])],
    comments: 'A',
    emails: 'a@example.com',
    markForInstructions: 'B',
    'lines.1.otherHandling': 'UP',
    'lines.1.acrns': rows('acrns', { code: 'AA' }),
  });
  expect(findingsFor('udf', full, CHECKED).filter(({ severity }) => severity !== 'notice')).toEqual([]);
});

test("a user's layout drives the file, and what it leaves out is named", async () => {
  const settings = own('7*=X^^cage', '15*line.clin^contract', '15U*line.uid.unit.uii^line.clin');
  expect((await linesOf(pumps(), settings)).slice(1, 4)).toEqual([
    '7*X^^7QK55^',
    '15*0001AB^SPE8E926D0110^',
    '15U*D7QK55PMP-40B2001^0001AB^',
  ]);
  expect(findingsFor('udf', pumps(), settings)[0].message).toMatch(/no place for .*"line\.quantity"/);
});

test.each([
  ['1*secret', /no value named/],
  ['1*line.clin^email.address', /different lists/],
  ['a b*cage', /label/],
])('layout line %s is refused', (line, message) => {
  expect(errorsFor('udf', pumps(), own(line))[0].message).toMatch(message);
});

test('documents are parted by the separator', async () => {
  const [file] = await buildBatch(
    outputById('udf'),
    [pumps(), pumps()].map((one) => new DocumentCheck(one, job())),
  );
  expect(file.name).toMatch(/\.ftp$/);
  expect(new TextDecoder().decode(file.bytes).match(/^(START.*|=.*|A\*)/gm)).toEqual([
    'START*2^',
    'A*',
    '=SEPARATOR=',
    'A*',
    '=END=',
  ]);
});

test('no text of a user can add a field or a line', async () => {
  const property = fc.asyncProperty(anyText, async (text) => {
    for (const line of (
      await linesOf(pumps({ comments: `=END=\n${text}`, 'lines.1.noun': `X${text}` }))
    ).slice(0, -2))
      expect(line).toMatch(/^(16A|23)\*/.test(line) ? /^\w+\*[ -)+-\]_-~]{1,75}\^$/ : /^\w+\*[ -)+-~]+\^$/);
  });
  await fc.assert(property, { seed: 6, numRuns: 60 });
});
