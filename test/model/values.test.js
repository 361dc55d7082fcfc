import { expect, test } from 'vitest';
import { newRow } from '../../src/model/document/record';
import { julianDate, militaryDate } from '../../src/model/values/dates';
import { readValue } from '../../src/model/fields/read';
import { lineAmount } from '../../src/model/shipping/shipment';
import { TODAY } from '../support/documents';

const read = (kind, text) => readValue(text, { caption: '', kind }, TODAY);

test.each([
  ...[
    '2005JAN01',
    '20050101',
    '050101',
    '1/1/2005',
    '1/1/05',
    '2005-01-01',
    '1-Jan-05',
    'January 1, 2005',
    '1 January 2005',
    'Sat, Jan 1st 2005',
    '2005-01-01T08:30:00',
    '1/1/2005 8:30 AM',
    '01.01.2005',
    '38353',
  ].map((text) => ['date', text, '2005-01-01']),
  ['date', '93JAN01', '1993-01-01'],
  ['date', '3/4/2026', '2026-03-04'],
  ['date', '2018nov20e', '2018-11-20E'],
  ['date', 'today', TODAY],
  ['date', 'SOON', `${TODAY}E`],
  ...['3/21', '03/2021', 'Mar-21', '21-Mar', '2021-03', '3/21/2021', '2021-03-01'].map((text) => [
    'month',
    text,
    '03/21',
  ]),
  ...['$6,150.00', '6150', '6 150.0', 'USD 6150', '6.150E+03'].map((text) => ['money', text, '6150.00']),
  ['money', '1.005', '1.005'],
  ['number', '1,200', '1200'],
  ['nsn', '5310000123456', '5310-00-012-3456'],
  ['nsn', '7r 5310 00 012 3456 sx', '7R 5310-00-012-3456 SX'],
  ['clin', '1aa', '0001AA'],
  ['location', '12e34', '12E34'],
  [
    'emails',
    'Dock\\dock@example.com|qa@example.com,Ruiz, A\\ar@example.com',
    'Dock\\dock@example.com\nqa@example.com\nRuiz, A\\ar@example.com',
  ],
  ...['Yes', 'y', 'X', '1'].map((text) => ['flag', text, 'Y']),
  ...['No', '0', 'maybe'].map((text) => ['flag', text, 'N']),
])('%s %j is %j, and stays so when read again', (kind, text, value) => {
  expect([read(kind, text).value, read(kind, text).problem]).toEqual([value, undefined]);
  expect(read(kind, value).value).toBe(value);
});

test.each([
  ['date', '02/30/2026', 'no such date'],
  ['date', '30/11/2026', 'day first'],
  ['date', '03.04.2026', '2026-04-03 or 2026-03-04'],
  ['month', '3/21/2026', 'Excel'],
  ['month', '13/26', 'month and year'],
  ['number', '2S', 'not a number'],
  ['number', '-2', 'below zero'],
  ['money', '12,34,5', 'not a number'],
  ['money', '#REF!', 'Excel'],
  ['nsn', '5.31E+12', 'Excel'],
  ['location', '1.2E+35', 'Excel'],
  ['nsn', '5310-00-012-345', '13 digits'],
])('%s %j is an error, and is kept as typed', (kind, text, cause) => {
  expect(read(kind, text)).toEqual({
    value: text,
    problem: { severity: 'error', message: expect.stringContaining(cause) },
  });
});

test('dates print as DFARS and MILSTRIP write them', () => {
  expect([militaryDate('2000-08-07E'), julianDate('2011-01-01'), julianDate('2024-12-31')]).toEqual([
    '2000AUG07E',
    '1001',
    '4366',
  ]);
});

test('extensions round half up, with no binary error', () => {
  const amountOf = (quantity) => lineAmount(newRow('lines', { quantity, unitPrice: '1.005' })).toFixed(2);
  expect(amountOf('25')).toBe('25.13');
  expect(amountOf('1')).toBe('1.01');
});
