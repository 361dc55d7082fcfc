import Big from 'big.js';
import { expect, test } from 'vitest';
import { boxesToCheck, standingOf } from '../../src/scanning/box-tally';
import { scanToFill } from '../../src/scanning/fill-boxes';
import { fitOf } from '../../src/scanning/find-shipment';
import { checkLabel, cluesOf } from '../../src/scanning/matching';
import { readScan } from '../../src/scanning/message';
import { Sightings } from '../../src/scanning/camera-repeats';
import { whichBox } from '../../src/scanning/which-box';
import { addPack, movePacks, removePack, unpackAll } from '../../src/model/shipping/packing/edit';
import { packLine } from '../../src/model/shipping/packing/pack-line';
import { pumps } from '../support/documents';

const message = (...envelopes) =>
  `[)>\x1e${envelopes.map((fields) => `06\x1d${fields.join('\x1d')}\x1e`).join('')}\x04`;
const PUMP = '4320019007712';
const GASKET = '5330009001188';
const TCN = 'N99AB163300007XXX';
const uii = (n) => `25SD7QK55PMP-40B200${n}`;
const pump = (n) => message([`N${PUMP}`], [uii(n)]);
const gasket = message([`N${GASKET}`, '1PGSK-9']);

/** Each step is so many frames, a fifth of a second apart, that show these codes. */
function taken(...steps) {
  const labels = [];
  const clock = { now: 0 };
  const sightings = new Sightings((codes) => labels.push(codes) && codes[0] !== PUMP);
  for (const [count, ...codes] of steps)
    for (let i = 0; i < count; i++) sightings.see(codes, (clock.now += 200));
  return labels;
}

test.each([
  ['held for long, with blurred moments', [[50, gasket], [5], [50, gasket]], [[gasket]]],
  ['two alike, one after the other', [[5, gasket], [10], [5, gasket]], [[gasket], [gasket]]],
  [
    'two items with no pause',
    [
      [2, pump(1)],
      [2, pump(2), pump(1)],
      [2, pump(1)],
    ],
    [[pump(1)], [pump(2)]],
  ],
  ['a neighbour at the edge', [[9, pump(1), pump(2)]], [[pump(1)]]],
  [
    'Code 39 just before the PDF417',
    [
      [2, GASKET],
      [2, gasket, GASKET],
      [30, GASKET],
      [2, gasket],
    ],
    [[gasket]],
  ],
  [
    'Code 39 long before the PDF417',
    [
      [9, GASKET],
      [30, gasket],
      [9, GASKET],
    ],
    [[GASKET]],
  ],
  [
    'an NSN that packed nothing',
    [
      [9, PUMP],
      [2, pump(1), PUMP],
    ],
    [[PUMP], [pump(1)]],
  ],
  [
    'the linear codes of one label',
    [
      [1, PUMP],
      [9, PUMP, 'B2001'],
    ],
    [[PUMP, 'B2001']],
  ],
  ['a misreading in one frame', [[1, '533'], [20]], []],
])('the camera counts each label once: %s', (_, steps, labels) => expect(taken(...steps)).toEqual(labels));

function fill(codes, sizes, shipment = unpackAll(pumps()), path = 'packs.0') {
  const messages = codes.map((code) => {
    const outcome = scanToFill(readScan(code, cluesOf(shipment)), shipment, path, sizes);
    shipment = outcome.document ?? shipment;
    path = outcome.nextBox ?? path;
    return outcome.message;
  });
  const held = ({ contents, packs }) =>
    packs.length ? packs.map(held) : contents.map(({ quantity }) => quantity).join('+');
  return { messages, boxes: shipment.packs.map(held) };
}

test('the sixth of five starts the next box', () => {
  const { messages, boxes } = fill(Array(11).fill(gasket), { '0002': '5' });
  expect(boxes).toEqual(['5', '5', '1']);
  expect(messages.slice(4, 6)).toEqual([
    'Packed 1 EA of line 0002 in Box 1. That fills the box.',
    'Box 1 is full. Packed 1 EA of line 0002 in Box 2.',
  ]);
});

test('a refused scan starts no box, and a full box takes no other line', () => {
  expect(fill([pump(1), pump(1), pump(9)], { '0001AB': '1' }).boxes).toEqual(['1']);
  expect(fill([pump(1), gasket], { '0001AB': '1' }).boxes).toEqual(['1', '1']);
  expect(fill([pump(1), gasket], {}).boxes).toEqual(['1+1']);
  expect(fill([gasket], { '0002': 'five' }).messages[0]).toContain('"five" is not a quantity');
});

test('the next box is an empty one if there is one, and stands on the same pallet', () => {
  const two = addPack(unpackAll(pumps()), 'exterior').document;
  expect(fill([pump(1), pump(2)], { '0001AB': '1' }, two).boxes).toEqual(['1', '1']);
  const { document: shipment } = movePacks(
    addPack(unpackAll(pumps()), 'pallet').document,
    ['packs.0'],
    'packs.1',
  );
  expect(fill([pump(1), pump(2)], { '0001AB': '1' }, shipment, 'packs.0.packs.0').boxes).toEqual([
    ['1', '1'],
  ]);
});

/** Pumps in boxes of 2 and 1, and gaskets in boxes of 10, 10 and 5. */
const packed = () => packLine(packLine(pumps(), 0, new Big(2)), 1, new Big(10));
const outer = (nsn, clin, ...items) =>
  message([`N${nsn}`, `4K${clin}`, '5KHLM0004'], ...items.map((n) => [uii(n)]));
const shipping = (piece, quantity) =>
  message([`JKUSM${TCN}`, `13Q${piece}`], [`N${GASKET}`, `7Q${quantity}EA`]);

test.each([
  ['an exterior label', [outer(PUMP, '0001AB', 3)], 'Box 2'],
  ['one of three alike', [outer(GASKET, '0002')], 'Box 3,Box 4,Box 5'],
  ['a shipping label', [shipping('4/5', 10)], 'Box 4'],
  ['its Code 39', [TCN, '5'], 'Box 5'],
  ['an exterior label in Code 39', ['HLM0004', '0001AB', 'B2002'], 'Box 1'],
  ['a unit label', [pump(3)], ''],
  ['items that are in two boxes', [outer(PUMP, '0001AB', 1, 2, 3)], /^No box holds/],
  ['fewer items than the box has', [outer(PUMP, '0001AB', 1)], /^No box holds/],
  ['another count of pieces', [shipping('2/2', 25)], /piece 2 of 2, and the packing has 5/],
  ['another quantity', [shipping('5/5', 10)], /^Box 5 holds 5 EA/],
])('a label names its box: %s', (_, codes, expected) => {
  const shipment = packed();
  const scans = codes.map((code) => readScan(code, cluesOf(shipment)));
  const { boxes, problem } = whichBox(checkLabel(scans, shipment), codes.length === 1, shipment);
  expect(problem ?? boxes.map(({ name }) => name).join()).toEqual(
    expected instanceof RegExp ? expect.stringMatching(expected) : expected,
  );
});

test('a check goes stale with what it vouched for, and only then', () => {
  const checks = Object.fromEntries(boxesToCheck(packed()).map(({ name, stamp }) => [name, stamp]));
  const changed = (shipment) =>
    boxesToCheck(shipment).flatMap((box) => (standingOf(box, checks) === 'checked' ? [] : box.name));
  expect(changed({ ...packed(), reference: 'OTHER' })).toEqual([]);
  expect(changed(packLine(packed(), 1, new Big(9)))).toEqual(['Box 3', 'Box 4', 'Box 5']);
  expect(changed(removePack(packed(), 'packs.2'))).toHaveLength(4);
  expect(changed({ ...packed(), tcn: 'N99AB163300008XXX' })).toHaveLength(5);
});

test("a label fits its own shipment, and not the next one's", () => {
  const next = { ...pumps(), shipmentNumber: 'HLM0005' };
  expect([pumps(), next].map((shipment) => fitOf([outer(GASKET, '0002')], shipment) > 0)).toEqual([
    true,
    false,
  ]);
});
