import type Big from 'big.js';
import { decimal, readNumber, sum } from '../../model/values/decimal';
import { newRow, type Line } from '../../model/document/record';
import { LIMITS } from '../../model/limits';
import { contentOf } from '../../model/shipping/packing/edit';
import { dealt, wholeLine } from '../../model/shipping/packing/containers';
import { lineName } from '../../model/document/paths';
import { isGoods } from '../../model/shipping/shipment';
import { joined, quoted, withCommas } from '../../model/values/text';
import type { Apply, Draft, Statement } from './draft';

/** The line's quantity may come later, so its boxes wait until the document is read. */
export const applyBoxes: Apply = (draft, statement) => {
  if (statement.value) draft.currentLine(statement).boxes.push(statement);
};

function countIn({ value }: Statement): Big | undefined {
  const count = readNumber(value.replace(/ *(box(es)?|cartons?|ctns?|cases?)$/i, ''));
  return count?.gt(0) && count.mod(1).eq(0) ? count : undefined;
}

/** How many go in each box, or why that cannot be told. Labels state it, so an uneven split is never guessed. */
function shareOf(line: Line, count: Big): Big | string {
  const quantity = decimal(line.quantity);
  const unitPack = decimal(line.unitPack);
  if (!isGoods(line)) return 'it is a test, with nothing to pack';
  if (!quantity?.gt(0)) return 'it has no quantity';
  if (count.eq(1)) return quantity;
  const step = unitPack?.gt(0) ? unitPack : 1;
  if (quantity.mod(count.times(step)).eq(0)) return quantity.div(count);
  const packs = unitPack?.gt(1) ? ` in unit packs of ${line.unitPack}` : '';
  return `${joined([line.quantity, line.unit])}${packs} do not divide evenly into ${count.toFixed()} boxes`;
}

/** Packs each line in the number of boxes that the file gives it, or says why not. */
export function settleBoxes(draft: Draft, spend: (rows: number) => void): void {
  if (!draft.lines.some(({ boxes }) => boxes.length)) return;
  const { document } = draft;
  const clins = new Set(document.lines.map(({ clin }) => clin));
  const counts = draft.lines.map(({ boxes: [first], row }) =>
    first ? countIn(first) : decimal(isGoods(row) ? '1' : '0'),
  );
  const hindrance =
    (document.packs.length > 0 && 'the file gives the containers themselves') ||
    ((clins.has('') || clins.size < document.lines.length) && 'each line needs a CLIN of its own first') ||
    (sum(counts).gt(LIMITS.labelsInJob) && `that makes more than ${withCommas(LIMITS.labelsInJob)} boxes`);

  let isAnyRefused = false;
  const shares = draft.lines.map(({ boxes: [given, other] }, i) => {
    const line = document.lines[i] as Line;
    const count = counts[i];
    const name = lineName(document, i);
    if (!given || (count?.eq(1) && !other)) return undefined;
    const share = !count
      ? 'that is not a whole number above zero'
      : other
        ? `row ${other.line} gives ${quoted(other.value)}`
        : hindrance || shareOf(line, count);
    if (typeof share === 'string') {
      isAnyRefused = true;
      const message = `${given.keyword} is ${quoted(given.value)}, but ${name} was not packed so: ${share}. Give the quantity to a box under Packing.`;
      return void draft.report('warning', 'packs', given, message);
    }
    const message = joined([
      `${given.keyword}: ${name} is packed in ${count?.toFixed()} boxes of ${share.toFixed()}.`,
      line.weight && `Each counts as ${line.weight} lb.`,
      line.items.length > 0 && 'Its UIIs and serials go into them in order.',
    ]);
    draft.report('notice', 'packs', given, message);
    return share;
  });

  // Keep the file's number of boxes, so that the labels warn until the packing agrees with it.
  if (isAnyRefused && counts.every(Boolean)) document.containers ||= sum(counts).toFixed();
  if (!shares.some(Boolean)) return;
  spend(sum(counts).toNumber());
  document.packs = document.lines.flatMap((line, i) => {
    const whole = wholeLine(line, i);
    return (isGoods(line) && whole.quantity.gt(0) ? dealt(whole, shares[i] ?? whole.quantity) : []).map(
      (load) => newRow('packs', { level: 'exterior', contents: [contentOf(load)] }),
    );
  });
}
