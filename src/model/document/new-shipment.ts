import type { ContractDocument } from './record';

/** No line says yet what is shipped. */
export const hasNoGoodsYet = ({ lines, packs }: ContractDocument): boolean =>
  lines.length <= 1 &&
  !packs.length &&
  lines.every(
    (line) =>
      !line.items.length &&
      Object.entries(line).every(
        ([key, value]) => !value.length || ['clin', 'unit', 'packDate'].includes(key),
      ),
  );
