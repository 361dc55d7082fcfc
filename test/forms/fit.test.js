import fc from 'fast-check';
import { expect, test } from 'vitest';
import { HEADER_SHAPE, PARTY_SHAPE, SHAPES, restoreDocument } from '../../src/model/document/record';
import { ROLE_NAMES } from '../../src/model/fields/party';
import { COPIES } from '../../src/model/job';
import { collisions, pagesOf } from '../support/layout';

const FIXED = {
  date: '2026-12-28E',
  month: '12/26',
  clin: '9999WW',
  nsn: 'WW 8888-88-888-8888 WW',
  location: 'WWWWW8',
  flag: 'Y',
  number: '99999999.99',
  money: '999999999.99999',
};

/** A field at its greatest length: in the widest letter or in words, and sometimes blank. */
function longest({ kind, length = 80, choices }) {
  if (kind === 'choice') return fc.constantFrom(...Object.keys(choices));
  const text = fc
    .constantFrom('W', 'WIDE g8 ', '8')
    .map((piece) => piece.repeat(length).slice(0, length).trim());
  const value = FIXED[kind]
    ? fc.constant(FIXED[kind])
    : kind === 'lines'
      ? fc.array(text, { minLength: 3, maxLength: 14 }).map((lines) => lines.join('\n'))
      : text;
  return fc.oneof({ weight: 5, arbitrary: value }, { weight: 1, arbitrary: fc.constant('') });
}

const valuesOf = ({ fields }) =>
  Object.fromEntries(Object.entries(fields).map(([key, field]) => [key, longest(field)]));
const some = (name, more = {}, maxLength = 2) =>
  fc.array(fc.record({ ...valuesOf(SHAPES[name]), ...more }), { maxLength });

const item = { uii: fc.constant(`D88888${'W'.repeat(44)}`), serial: fc.constantFrom('', 'W'.repeat(30)) };
const line = {
  items: some('items', item),
  acrns: some('acrns'),
  milstrips: some('milstrips'),
  productIds: some('productIds'),
  requiredDelivery: fc.constantFrom('999', '28 DECEMBER 2026'),
};
const shipments = fc
  .record({
    ...valuesOf(HEADER_SHAPE),
    requiredDelivery: fc.constant('999'),
    lines: some('lines', line, 3),
    recap: some('recap', {}, 5),
    parties: fc.record(
      Object.fromEntries(ROLE_NAMES.map((role) => [role, fc.record(valuesOf(PARTY_SHAPE))])),
    ),
  })
  .map(restoreDocument);

test.each(['dd250', 'dd1149', 'dd1348', 'sf1034'])(
  '%s: at the longest legal values, no text leaves its box or meets other text',
  (id) =>
    fc.assert(
      fc.property(shipments, fc.constantFrom(...Object.keys(COPIES)), (shipment, copy) => {
        expect(pagesOf(id, shipment, {}, { copy }).flatMap(collisions)).toEqual([]);
      }),
      { seed: 5, numRuns: 25, endOnFailure: true },
    ),
);
