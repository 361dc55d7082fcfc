import { expect, test } from 'vitest';
import { readAcknowledgments } from '../../src/interchange/x12/acknowledgment';
import { answers, syntaxResult } from '../../src/outputs/wawf/acknowledgment';
import { outputById } from '../../src/outputs/list';
import { job, pumps, textOf } from '../support/documents';
import { reply997 } from '../support/acknowledgment';
import { parseX12 } from '../support/readers';

const SENT = await textOf('857', pumps());
const placeOf = (start) =>
  parseX12(SENT).segments.findIndex((segment) => segment.join('*').startsWith(start)) + 1;
const resultOf = (body, text = SENT, shipments = [pumps()]) =>
  syntaxResult(readAcknowledgments(reply997(body))[0], text, shipments);

test('the setting asks for a 997 in ISA14', async () => {
  const asked = await textOf('857', pumps(), { requestAcknowledgment: true });
  expect([SENT, asked].map((text) => text.split('*')[14])).toEqual(['0', '1']);
});

const GOOD = ['AK1*BS*41', 'AK2*857*0001', 'AK5*A', 'AK9*A*1*1*1'];

test.each([
  ['as it comes', (text) => text],
  ['on one line', (text) => text.replaceAll('\n', '')],
  ['wrapped at 80 columns', (text) => text.replaceAll('\n', '').replace(/.{80}/g, '$&\r\n')],
  ['with other separators', (text) => text.replaceAll('*', '|').replaceAll('~', '')],
])('a good 997 is read %s', (_, saved) => {
  const [reply, other] = readAcknowledgments(saved(reply997(GOOD)));
  expect([answers(reply, SENT), syntaxResult(reply, SENT, [pumps()]), other]).toEqual([
    { isToSender: true },
    { refused: [], faults: [] },
    undefined,
  ]);
});

test('it answers only the file with its number and kind', () => {
  for (const first of ['AK1*BS*42', 'AK1*SH*41'])
    expect(answers(readAcknowledgments(reply997(GOOD.with(0, first)))[0], SENT)).toBeUndefined();
});

test.each([
  ['IT1*0002', 3, 7, 'lines.1.wawfUnit', 'IT103, "EA", is not a valid code'],
  ['PRF', 1, 5, 'contract', 'is too long'],
  ['N1*PR', 4, 4, 'parties.payOffice.code', 'Mend: Pay office code'],
  ['DTM*011', 2, 8, 'shipped', 'is not a valid date'],
  ['PID*F****GASKET', 5, 6, 'lines.1.noun', 'Description of line 0002'],
])('a fault in %s names its field', (start, element, code, field, words) => {
  const fault = [`AK3*${start.split('*')[0]}*${placeOf(start)}**8`, `AK4*${element}**${code}`];
  expect(resultOf(['AK1*BS*41', 'AK2*857*0001', ...fault, 'AK5*R*5', 'AK9*R*1*1*0'])).toMatchObject({
    refused: [0],
    faults: [
      {
        document: 0,
        field,
        message: expect.stringContaining(words),
        segment: expect.stringContaining(start),
      },
    ],
  });
});

test('a file of several is refused document by document', () => {
  const shipments = [pumps(), pumps({ shipmentNumber: 'HLM0005' })];
  const { text } = outputById('857').batch.produce(shipments, job());
  const body = [
    'AK1*BS*41',
    'AK2*857*0001',
    'AK5*A',
    'AK2*857*0002',
    'AK3*TDS*9**3',
    'AK5*R*5',
    'AK9*P*2*2*1',
  ];
  expect(resultOf(body, text, shipments)).toMatchObject({
    refused: [1],
    faults: [{ document: 1, message: 'Segment 9, TDS, is missing.' }],
  });
});

test('a refused group or interchange fails whole', () => {
  expect(resultOf(['AK1*BS*41', 'AK9*R*1*1*0*2'])).toMatchObject({
    refused: [0],
    faults: [{ message: expect.stringMatching(/version/) }],
  });
  expect(resultOf(['TA1*000000041*261218*0930*R*006'])).toMatchObject({
    refused: [0],
    faults: [{ message: expect.stringMatching(/sender ID/) }],
  });
});

test('other X12, and a 997 that is cut short, are refused', () => {
  expect(() => readAcknowledgments(SENT)).toThrow(/no 997/);
  expect(() => readAcknowledgments(reply997(GOOD.slice(0, 3)))).toThrow(/cut short/);
  expect(() => readAcknowledgments(SENT.slice(0, 60))).toThrow(/ends inside/);
});

test('a good TA1 is no result, since it speaks of the envelope alone', () => {
  expect(() => readAcknowledgments(reply997(['TA1*000000041*261218*0930*A*000']))).toThrow(
    /envelope of file 41/,
  );
});

test("a mailbox's download is read past its heading, each interchange by its own separators", () => {
  const second = reply997(GOOD.with(0, 'AK1*BS*42')).replaceAll('*', '|').replaceAll('~', '!');
  const text = `Mailbox HALYARD, 2 messages\r\n${reply997(GOOD)}${second}\x1a`;
  expect(readAcknowledgments(text).map(({ control }) => control)).toEqual([41, 42]);
});

test('a sender ID in small letters is the same sender', () => {
  expect(answers(readAcknowledgments(reply997(GOOD, 'halyard'))[0], SENT)).toEqual({ isToSender: true });
});

test('a code that two fields hold is told by its party', async () => {
  const shipment = pumps({ 'parties.markFor.code': 'N99AB1' });
  const fault = [`AK3*N1*${placeOf('N1*ST')}**8`, 'AK4*4**7'];
  const body = ['AK1*BS*41', 'AK2*857*0001', ...fault, 'AK5*R*5', 'AK9*R*1*1*0'];
  expect(resultOf(body, await textOf('857', shipment), [shipment]).faults[0].field).toBe(
    'parties.shipTo.code',
  );
});

test('each of the TA1 codes 001 to 031 has its own explanation', () => {
  const messages = Array.from(
    { length: 31 },
    (_, code) =>
      resultOf([`TA1*000000041*261218*0930*R*${String(code + 1).padStart(3, '0')}`]).faults[0].message,
  );
  expect(new Set(messages.map((message) => message.replace(/\d{3}/, ''))).size).toBe(31);
});

test.each([' ~\n', '~ ', '~  \r\n  ', ' \n', '\t~'])('a 997 whose segments end in %j is read', (end) => {
  expect(readAcknowledgments(reply997(GOOD).replaceAll('~\n', end))).toEqual(
    readAcknowledgments(reply997(GOOD)),
  );
});
