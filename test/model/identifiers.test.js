import { expect, test } from 'vitest';
import { encodeDod96 } from '../../src/model/identifiers/rfid';
import { tcnFrom } from '../../src/model/identifiers/tcn';
import { itemsFrom } from '../../src/model/shipping/item-runs';
import { pumps } from '../support/documents';

// Published vectors: the epcpy test suite and other tag-translation suites.
test.each([
  ['2F02032533139342DFDC1C35', 0, '2S194', 12345678901],
  ['2F1203253313934000000000', 1, '2S194', 0],
  ['2F2325331393431000000000', 2, '2S1941', 0],
  ['2FF203253313934FFFFFFFFF', 15, '2S194', 68719476735],
  ['2F320434147455900000162E', 3, 'CAGEY', 5678],
])('DoD-96 tag %s', (tag, filter, owner, serial) => {
  expect(encodeDod96({ filter, owner, serial })).toBe(tag);
});

test.each([
  ['2S194', 68719476736],
  ['2S19', 1],
  ['2S19411', 1],
  ['2S1I1', 1],
])('no tag carries %s with serial %d', (owner, serial) => {
  expect(() => encodeDod96({ filter: 1, owner, serial })).toThrow(RangeError);
});

// Published vectors: Mil-Pac's and A2B Tracking's pages on the constructs.
test.each([
  ['UID2', '1HLD9', '2044492', 'D1HLD931-1422044492'],
  ['UID2', '1HLD9', '2044507', 'D1HLD931-1422044507'],
  ['UID1', '7A720', '00000001', 'D7A72000000001'],
])('%s of %s, serial %s', (making, cage, serial, uii) => {
  const shipment = pumps({ 'parties.prime.code': cage, 'lines.0.partNumber': '31-142' });
  expect(itemsFrom(serial, making, shipment.lines[0], shipment)).toMatchObject([{ uii }]);
});

test('a TCN is the requisition, its suffix, and the partial and split codes', () => {
  expect([tcnFrom('n99ab1-6330-0007'), tcnFrom('N99AB163300007B', 'C'), tcnFrom('12345')]).toEqual([
    'N99AB163300007XXX',
    'N99AB163300007BCX',
    undefined,
  ]);
});
