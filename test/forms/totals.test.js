import { expect, test } from 'vitest';
import { newRow } from '../../src/model/document/record';
import { bytesOf, errorsFor, findingsFor, pumps } from '../support/documents';
import { pdfTexts } from '../support/readers';

const box = (weight, clin, quantity) =>
  newRow('packs', { level: 'exterior', weight, contents: clin ? [{ clin, quantity, ids: '' }] : [] });
const BOXES = [box('40.2', '0001AB', '3'), box('5.1', '0002', '20'), box('2', '0002', '5')];
const pallet = (weight) => [newRow('packs', { level: 'pallet', weight, packs: BOXES })];
const printed = async (shipment) => (await pdfTexts(await bytesOf('dd250', shipment))).join(' ');

test.each([
  ['each line in its own box', {}, '96', '2'],
  ['boxes, one of them empty', { packs: [...BOXES, box('9')] }, '48', '3'],
  ['a weighed pallet', { packs: pallet('90') }, '90', '1'],
  ['typed figures', { packs: BOXES, weight: '50', containers: '4' }, '50', '4'],
  ['a line with no weight', { 'lines.1.weight': '' }, /1 of the 2 containers has no weight/, '2'],
  ['a pallet with no weight', { packs: pallet('') }, /pallet has no weight/, '1'],
  ['a slip in a weight', { packs: BOXES.with(1, box('5O', '0002', '20')) }, /1 of the 3/, '3'],
  ['goods not packed yet', { packs: BOXES.slice(0, 2) }, /not everything is packed/, '2'],
])("the DD 250's weight and containers, with %s", async (_, changes, weight, containers) => {
  const shipment = pumps({ weight: '', ...changes });
  const text = await printed(shipment);
  const said = findingsFor('dd250', shipment).filter(({ message }) => /gross weight/.test(message));
  expect(/Shipping containers: (\d+)/.exec(text)[1]).toBe(containers);
  expect([/Gross Shipping Wt\. (\d+)/.exec(text)?.[1], said.map(({ message }) => message)]).toEqual(
    typeof weight === 'string' ? [weight, []] : [undefined, [expect.stringMatching(weight)]],
  );
});

test('the DD 250 has no piece of the paperwork notice', async () => {
  expect(await printed(pumps())).not.toMatch(/DO NOT RETURN|ABOVE ORGANIZATION|SEND THIS FORM/);
});

test.each([
  [{}, ['documentId']],
  [{ 'lines.0.milstripCard': 'A5ASMS' }, ['documentId']],
  [{ 'lines.0.milstripCard': 'A5ASMS', 'lines.1.milstripCard': 'A5ASMS' }, []],
  [{ documentId: 'A5A' }, []],
])('every DD 1348-1A needs a document identifier: %o', (changes, fields) => {
  expect(errorsFor('dd1348', pumps({ form: 'DD1348', ...changes })).map(({ field }) => field)).toEqual(
    fields,
  );
});
