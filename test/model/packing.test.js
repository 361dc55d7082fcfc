import Big from 'big.js';
import { expect, test } from 'vitest';
import {
  addPack,
  dealUnpacked,
  movePacks,
  movePortion,
  removePack,
} from '../../src/model/shipping/packing/edit';
import { packLine } from '../../src/model/shipping/packing/pack-line';
import { withClinRenamed, withoutItem } from '../../src/model/shipping/packing/follow-lines';
import { withQuantityFollowed } from '../../src/model/shipping/packing/follow-quantity';
import { tallyPacking } from '../../src/model/shipping/packing/tally';
import { cubeOf, loadsIn, piecesOf } from '../../src/model/shipping/packing/containers';
import { checkPacking } from '../../src/rules/packing';
import { edited, pumps } from '../support/documents';
import { PUMP_UIIS } from '../support/fixtures';

const held = (shipment) =>
  piecesOf(shipment).map((piece) =>
    loadsIn(piece)
      .map(({ line, quantity, items }) =>
        [line.clin, quantity, ...items.map(({ uii }) => uii.at(-1))].join(' '),
      )
      .join(' + '),
  );
const faults = (shipment) => checkPacking(shipment).map(({ message }) => message);
const secondPump = { clin: '0001AB', quantity: new Big(1), ids: [PUMP_UIIS[1]] };

test('each line is one box until it is packed', () => {
  expect(held(pumps())).toEqual(['0001AB 3 1 2 3', '0002 25']);
  expect(held(packLine(pumps(), 0, new Big(2)))).toEqual(['0001AB 2 1 2', '0001AB 1 3', '0002 25']);
  expect(
    piecesOf(packLine(pumps(), 1, new Big(20), new Big(8))).map(({ inner }) =>
      inner.map((pack) => String(pack.loose[0].quantity)),
    ),
  ).toEqual([[], ['8', '8', '4'], ['5']]);
});

test('moving an item makes a multipack, and a pallet holds its boxes', () => {
  const mixed = movePortion(pumps(), secondPump, 'packs.0', 'packs.1');
  expect([held(mixed), faults(mixed)]).toEqual([['0001AB 2 1 3', '0002 25 + 0001AB 1 2'], []]);
  const { document: shipment, path } = addPack(mixed, 'pallet');
  const loaded = movePacks(shipment, ['packs.0', 'packs.1'], path).document;
  expect(held(loaded)).toEqual(['0001AB 3 1 3 2 + 0002 25']);
  expect(held(removePack(loaded, 'packs.0'))).toEqual(held(mixed));
});

test('what is unpacked or packed twice is found', () => {
  expect(faults(movePortion(pumps(), secondPump, 'packs.0'))).toEqual([
    expect.stringContaining('1 EA of line 0001AB is not packed'),
  ]);
  expect(faults(movePortion(pumps(), secondPump, undefined, 'packs.1'))).toEqual([
    expect.stringContaining(`${PUMP_UIIS[1]} of line 0001AB is packed twice`),
  ]);
});

test('UIIs that come after the boxes must be dealt into them', () => {
  const late = edited(packLine(pumps({ 'lines.0.items': [] }), 0, new Big(2)), {
    'lines.0.items': pumps().lines[0].items,
  });
  expect(checkPacking(late)).toMatchObject([{ severity: 'error' }]);
  expect(held(dealUnpacked(late))).toEqual(['0001AB 2 1 2', '0001AB 1 3', '0002 25']);
});

test('the packing follows a renamed line and a removed item', () => {
  const packed = packLine(pumps(), 0, new Big(2));
  expect(held(withClinRenamed(edited(packed, { 'lines.1.clin': '0009' }), '0002', '0009')).at(-1)).toBe(
    '0009 25',
  );
  expect(held(withoutItem(packed, 0, 0))[0]).toBe('0001AB 2 2');
});

test('a size gives the cube', () => expect(cubeOf('24 X 18 X 12 IN').toFixed()).toBe('3'));

test.each([
  [undefined, '20', [['20', '']]],
  [
    10,
    '20',
    [
      ['10', '7'],
      ['10', '7'],
    ],
  ],
  [
    10,
    '34',
    [
      ['10', '7'],
      ['10', '7'],
      ['10', ''],
      ['4', ''],
    ],
  ],
])(
  '25 packed %s to a box, changed to %s, are repacked by that rule and keep the weights that hold',
  (perBox, quantity, boxes) => {
    const packed = packLine(pumps(), 1, perBox && new Big(perBox));
    const weighed = { ...packed, packs: packed.packs.map((pack) => ({ ...pack, weight: '7' })) };
    const { packs, weight } = withQuantityFollowed(
      edited(weighed, { 'lines.1.quantity': quantity }),
      1,
      '25',
    );
    expect(packs.slice(1).map((pack) => [pack.contents[0].quantity, pack.weight])).toEqual(boxes);
    expect([packs[0].weight, weight]).toEqual(['7', '']);
  },
);

test('boxes that were filled by hand are left as they are, and the rest shows as not packed', () => {
  const uneven = edited(packLine(pumps(), 1, new Big(10)), {
    'packs.1.contents.0.quantity': '8',
    'packs.3.contents.0.quantity': '7',
    'lines.1.quantity': '30',
  });
  expect(tallyPacking(withQuantityFollowed(uneven, 1, '25'))[1].remaining.toFixed()).toBe('5');
});
