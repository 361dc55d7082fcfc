import { expect } from 'vitest';
import { textInBoxes } from './readers';

/** Each entry is a box, then what must be read inside it. */
export async function expectInBlocks(bytes, blocks, page) {
  const texts = await textInBoxes(
    bytes,
    blocks.map(([box]) => box),
    page,
  );
  blocks.forEach(([, ...values], i) =>
    values.forEach((value) => expect(texts[i])[value instanceof RegExp ? 'toMatch' : 'toContain'](value)),
  );
}
