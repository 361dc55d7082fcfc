import { describe, expect, test } from 'vitest';
import { EDITS, preflight } from '../../src/rules/wawf/preflight';
import { errorsFor, findingsFor, pumps } from '../support/documents';
import { repair, rows, transfer } from '../support/wawf';
import { costVoucher, credit, financing, grant, progress } from '../support/requests';
import { CASES } from './edit-cases';
import { REQUEST_CASES } from './request-cases';

const VALID = {
  report: pumps,
  combo: pumps,
  reparables: repair,
  property: transfer,
  financing,
  progress,
  credit,
  grant,
  voucher: costVoucher,
};

function run(
  edit,
  { kind = edit.kinds?.[0] ?? 'report', route = edit.routes?.[0] ?? 'x12', purpose, ...changes },
) {
  return preflight({ document: VALID[kind](changes), kind, route, purpose }, [edit]);
}

describe.each(EDITS)('$id ($source)', (edit) => {
  const [passing, failing] = CASES[edit.id] ?? REQUEST_CASES[edit.id];
  test.each(passing)('passes %#', (changes) => expect(run(edit, changes)).toEqual([]));
  test.each(failing)('fails %#', (changes) => {
    const [finding] = run(edit, changes);
    expect(finding?.severity).toBe(edit.severity ?? 'error');
    expect(finding.message).toMatch(new RegExp(`is missing\\.$|\\(${edit.source}\\)`));
    expect(finding.message).not.toMatch(/undefined|false|\w\.\d+\.[a-z]/);
  });
});

test.each([
  ['856', pumps],
  ['857', pumps],
  ['857-reparables', repair],
  ['856-property', transfer],
  ['udf', financing],
  ...[pumps, financing, progress, credit, grant, costVoucher].map((valid) => ['copy-sheet', valid]),
])('a valid %s has neither error nor warning', (id, valid) => {
  expect(findingsFor(id, valid()).filter(({ severity }) => severity !== 'notice')).toEqual([]);
});

test('a draft needs only its numbers and routing', () => {
  const bare = pumps({ shipped: '', fob: '', lines: rows('lines', { clin: '0001' }) });
  expect(errorsFor('856', bare).map(({ field }) => field)).toEqual([
    'shipped',
    'fob',
    'lines.0.noun',
    'lines.0.quantity',
  ]);
  expect(errorsFor('856', { ...bare, draft: 'Y' })).toEqual([]);
  expect(errorsFor('857', bare, {}, { purpose: 'draft' })).toEqual([]);
  expect(
    errorsFor('856', { ...bare, draft: 'Y', contract: '', lines: rows('lines', { noun: 'X' }) }).map(
      ({ field }) => field,
    ),
  ).toEqual(['contract', 'lines.0.clin']);
});

test.each([
  ['UID1', 'D7QK55B2001', 'X7QK55B2001'],
  ['UID2', 'D7QK55PMP-40B2001', 'D7QK55B2001'],
  ['ESN', '0A1B2C3D', '0A1B2C3G'],
  ['VIN', '1HGBH41JXMN109186', '1HGBH41JXMN10918O'],
  ['GIAI', '0614141A77', 'A0614141A77'],
  ['GRAI', '095512345600198', '095512345600188'],
])('a %s is held to its own rule', (type, good, bad) => {
  const withUii = (uii) => pumps({ 'lines.0.items.0.type': type, 'lines.0.items.0.uii': uii });
  expect(errorsFor('856', withUii(good))).toEqual([]);
  expect(errorsFor('856', withUii(bad))).toMatchObject([{ field: 'lines.0.items.0.uii' }]);
});

test('a repeated UII blocks the file', () => {
  expect(errorsFor('857', pumps({ 'lines.0.items.1.uii': 'D7QK55PMP-40B2001' }))[0].message).toMatch(
    /is repeated/,
  );
});

test("an 857's references are counted against their limits", () => {
  const milstrips = (count) =>
    rows(
      'milstrips',
      ...Array.from({ length: count }, (_, i) => ({
        number: `N99AB16330${i}`,
        quantity: i ? '1' : String(26 - count),
      })),
    );
  expect(
    errorsFor('857', pumps({ comments: 'A'.repeat(45 * 17), 'lines.1.milstrips': milstrips(10) })),
  ).toEqual([]);
  expect(
    errorsFor('857', pumps({ comments: 'A'.repeat(45 * 17 + 1), 'lines.1.milstrips': milstrips(11) })).map(
      ({ field }) => field,
    ),
  ).toEqual(['comments', 'lines.1.milstrips']);
});

test('a draft may lack its prices, and a lot may hold several UIIs', () => {
  for (const id of ['856', '857']) {
    expect(errorsFor(id, pumps({ draft: 'Y', 'lines.0.unitPrice': '' }))).toEqual([]);
    expect(errorsFor(id, pumps({ 'lines.0.quantity': '1', 'lines.0.unit': 'LO' }))).toEqual([]);
  }
});
