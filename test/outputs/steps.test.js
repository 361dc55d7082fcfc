import { expect, test } from 'vitest';
import { nextInvoiceNumber } from '../../src/model/identifiers/invoice-number';
import { differenceFrom, recordOf } from '../../src/outputs/steps/print-fingerprints';

test.each([
  [[], 'HLM0004Z', 'HLM0004'],
  [[], '', undefined],
  [['FINAL'], 'HLM0002', 'HLM0002'],
  [['HLM0001'], 'HLM0001', 'HLM0002'],
  [['A0099'], 'HLM0001', 'A0100'],
  [['26-9'], '', '26-10'],
  [['1041', '1057', 'B9000'], '', '1058'],
  [['100A', '205'], '', '101A'],
  [['9007199254740993'], '', '9007199254740994'],
])('after %j, shipment %j is invoiced as %j', (used, shipmentNumber, next) => {
  expect(nextInvoiceNumber(used, shipmentNumber)).toBe(next);
});

test('only the labels that differ from those printed are due', () => {
  const record = recordOf(['a', 'a', 'b']);
  expect(differenceFrom(undefined, ['a', 'b'])).toEqual({ due: [0, 1], outdated: 0 });
  expect(differenceFrom(record, ['b', 'a', 'a'])).toEqual({ due: [], outdated: 0 });
  expect(differenceFrom(record, ['a', 'a', 'a', 'c'])).toEqual({ due: [2, 3], outdated: 1 });
  expect(differenceFrom(record, ['a', 'b'])).toEqual({ due: [], outdated: 1 });
});

test('a long job has a short record, and is due whole after a change', () => {
  const marks = Array.from({ length: 5000 }, (_, i) => `m${i}`);
  const record = recordOf(marks);
  expect(record.length).toBeLessThan(20);
  expect(differenceFrom(record, marks).due).toEqual([]);
  expect(differenceFrom(record, marks.with(7, 'other')).due).toHaveLength(5000);
});
