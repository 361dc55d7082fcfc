import { moved, toDots, toPoints, type Mark } from '../drawing/page';
import { extentOf } from '../drawing/turning';
import type { Label } from './label';
import type { Stock } from './stocks';

/**
 * The move along one side that is nearest to the offset, and keeps the marks both on the page and on the
 * label, which lies that far off the page. All in dots. Nothing when there is no such move.
 */
function nearestMove(offset: number, start: number, end: number, side: number): number | undefined {
  const least = Math.ceil(Math.max(0, offset) - start);
  const most = Math.floor(side + Math.min(0, offset) - end);
  return least > most ? undefined : Math.min(most, Math.max(least, offset));
}

/** A label moved by whole dots. Nothing is cut off: one with too little margin is laid out in what room is left. */
export function drawOffset(label: Label, stock: Stock, dpi: number, right: number, down: number): Mark[] {
  const marks = label.draw(stock, dpi);
  if (!right && !down) return marks;
  const [dot, { x, y, width, height }] = [toPoints(1, dpi), extentOf(marks)];
  const dx = nearestMove(right, x / dot, (x + width) / dot, toDots(stock.width, dpi));
  const dy = nearestMove(down, y / dot, (y + height) / dot, toDots(stock.height, dpi));
  if (dx !== undefined && dy !== undefined) return moved(marks, dx * dot, dy * dot);
  const room = {
    ...stock,
    width: stock.width - Math.abs(right) * dot,
    height: stock.height - Math.abs(down) * dot,
  };
  return moved(label.draw(room, dpi), Math.max(0, right) * dot, Math.max(0, down) * dot);
}
