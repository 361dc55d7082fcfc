import type Big from 'big.js';
import { readNumber, sum } from '../../model/values/decimal';
import type { Statement } from '../assemble/draft';
import { TARGET_BY_ID } from '../assemble/targets';
import { STARTS_LINE, valueOf, type Cells } from './grouping';
import type { Mapping } from './headings';

const TOTAL = /^(grand |sub-? ?)?totals?\b|\b(sub-? ?)?totals?:?$|^sum( of .*)?:?$/i;
const SURELY_TOTAL = /^(grand |sub-? ?)?totals?(:.*| (for|of|by|-) .*)?$|^sub-? ?total\b/i;
const NAMES_ITEM = ['line.clin', 'line.nsn', 'line.partNumber', 'line.noun'];
const ADDED_UP = ['line.quantity', 'line.statedAmount'];

const scopeOf = ({ target = '' }: Statement): string | undefined => TARGET_BY_ID.get(target)?.scope;
const isFigure = ({ value }: Statement): boolean => !!readNumber(value);

/** Tells the rows that only arrange a report (its group headings, totals and notes) from its data. Rows are given in order. */
export class Furniture {
  /** By target, the sum of the data so far, and what it was at the end of each earlier group. */
  private readonly sums = new Map<string, { now: Big; before: Set<string> }>();

  constructor(private readonly mapping: Mapping) {}

  /** What the row is, if it is no data. */
  kindOf(row: Cells, next: Cells = []): 'a total' | 'a heading or a note' | undefined {
    const kind = this.isTotal(row)
      ? 'a total'
      : this.isHeading(row, next)
        ? 'a heading or a note'
        : undefined;
    for (const target of ADDED_UP) {
      const own = this.sums.get(target) ?? { now: sum([]), before: new Set(['0']) };
      if (kind) own.before.add(own.now.toFixed());
      else own.now = sum([own.now, readNumber(valueOf(row, target))]);
      this.sums.set(target, own);
    }
    return kind;
  }

  private addsUp(row: Cells): boolean {
    const figures = row.filter((cell) => ADDED_UP.includes(cell.target ?? '') && isFigure(cell));
    const isSum = ({ target = '', value }: Statement): boolean => {
      const own = this.sums.get(target);
      return !!own?.before.has(own.now.minus(readNumber(value) ?? 0).toFixed());
    };
    return figures.length > 0 && figures.every(isSum);
  }

  private isTotal(row: Cells): boolean {
    const label = row.find(({ value }) => TOTAL.test(value));
    const rest = row.filter((cell) => cell !== label);
    const hasItem = rest.some(
      (cell) =>
        NAMES_ITEM.includes(cell.target ?? '') ||
        scopeOf(cell) === 'item' ||
        (scopeOf(cell) === 'line' && !isFigure(cell) && cell.target !== 'line.unit'),
    );
    // A report may repeat the CLIN on that line's subtotal.
    const isOfClin =
      label?.target === 'line.noun' && /^sub-? ?total\b/i.test(label.value) && this.addsUp(rest);
    if (hasItem) return isOfClin;
    // A TOTAL STATION is an item, unless its figures are the sums of those above.
    if (label)
      return (
        SURELY_TOTAL.test(label.value) ||
        !NAMES_ITEM.includes(label.target ?? '') ||
        !rest.some(isFigure) ||
        this.addsUp(rest)
      );
    return (
      this.mapping.some((target) => NAMES_ITEM.includes(target)) &&
      row.every(isFigure) &&
      !valueOf(row, 'line.unitPrice') &&
      this.addsUp(row)
    );
  }

  private isHeading([first, ...rest]: Cells, next: Cells): boolean {
    if (!first || this.mapping.length < 3) return false;
    if (rest.length) return rest.length < 3 && /\p{L}:$/u.test(first.value) && !rest.some(isFigure);
    const { target = '', value } = first;
    const isWords = /\p{L}.* .*\p{L}|^#|^\p{L}{5,}:?$/u.test(value);
    const isSentence = /\S \S+ \S|^#/.test(value);
    if (target === 'line.noun') return this.mapping.includes('line.quantity');
    if (!target || STARTS_LINE.includes(target)) return isWords || !target;
    // Alone on its row, a shipment's value holds for the rows below, unless they have their own.
    if (scopeOf(first) === 'document' || scopeOf(first) === 'party')
      return (
        target === this.mapping[0] &&
        (!!valueOf(next, target) || (isSentence && scopeOf(first) === 'document'))
      );
    return target === this.mapping[0] && isSentence;
  }
}
