import { expect, test } from 'vitest';
import { checkItems } from '../../src/rules/items';
import { pumps } from '../support/documents';

test('the count of items repaired stands for the quantity only on a repair', () => {
  const messages = (repair) =>
    checkItems(pumps({ repair, 'lines.0.itemsRepaired': '2' })).map(({ message }) => message);
  expect(messages('')).toEqual([]);
  expect(messages('Y')).toEqual([expect.stringContaining('is 2, but it has 3 UIIs')]);
});
