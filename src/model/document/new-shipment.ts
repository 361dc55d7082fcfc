import type { ContractDocument } from './record';
import { isShipping } from '../fields/field';
import { isGoods } from '../shipping/shipment';

/** A new shipment is packed and leaves today, until the clerk says otherwise. */
export const datedToday = (document: ContractDocument, today: string): ContractDocument =>
  isShipping(document.form)
    ? {
        ...document,
        shipped: document.shipped || today,
        lines: document.lines.map((line) =>
          line.packDate || !isGoods(line)
            ? line
            : { ...line, packDate: `${today.slice(5, 7)}/${today.slice(2, 4)}` },
        ),
      }
    : document;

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
