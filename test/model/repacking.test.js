import Big from 'big.js';
import { expect, test } from 'vitest';
import { newRow } from '../../src/model/document/record';
import { packLine } from '../../src/model/shipping/packing/pack-line';
import { checkCarrier } from '../../src/rules/document';
import { pumps } from '../support/documents';
import { PUMPS, box, tag } from '../support/wawf';

test('a line that is packed afresh stays on its pallet, and its boxes keep what still applies', () => {
  const gaskets = (serial, quantity, weight) => ({ ...box(serial, [{ clin: '0002', quantity }]), weight });
  const pallet = newRow('packs', {
    level: 'pallet',
    weight: '60',
    packs: [gaskets(1, '20', '7'), gaskets(2, '5', '2')],
  });
  expect(packLine(pumps({ packs: [pallet, box(0, [PUMPS])] }), 1, new Big(10)).packs).toMatchObject([
    {
      weight: '60',
      packs: [
        { tag: tag(1), weight: '' },
        { tag: tag(2), weight: '' },
        { tag: '', weight: '2' },
      ],
    },
    { contents: [PUMPS] },
  ]);
});

test('a service that outlives its mode or carrier is warned of', () => {
  const fields = (mode, carrier) =>
    checkCarrier(pumps({ serviceType: 'UPS GROUND', mode, carrier })).map(({ field }) => field);
  expect([fields('5', 'UPSN'), fields('B', 'UPSN'), fields('5', 'FDEG')]).toEqual([
    [],
    ['serviceType'],
    ['carrier'],
  ]);
});

test('a container that holds more or less of the line than before loses its weight', () => {
  const gaskets = (quantity) => ({ clin: '0002', quantity });
  const pallet = newRow('packs', { level: 'pallet', weight: '60', packs: [box(0, [gaskets('20')])] });
  const mixed = { ...box(0, [PUMPS, gaskets('5')]), weight: '90' };
  expect(packLine(pumps({ packs: [pallet, mixed] }), 1).packs).toMatchObject([
    { weight: '' },
    { weight: '', contents: [PUMPS] },
  ]);
});
