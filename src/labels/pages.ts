import {
  DoesNotFit,
  LETTER,
  moved,
  toDots,
  toPoints,
  type Mark,
  type Page,
  type PageSource,
} from '../drawing/page';
import { extentOf, turned } from '../drawing/turning';
import type { JobOptions } from '../model/job';
import type { Printer } from '../model/marking/printers';
import { chunked } from '../model/values/text';
import type { Label } from './label';
import { LIST_PAPER, labelsPerPage, type Stock } from './stocks';

/**
 * How far to move the marks along one axis, in dots: as near to `offset` as keeps them on both the page and the
 * physical label, which is shifted from the page by `offset`. Nothing when no move does that.
 */
function nearestMove(offset: number, start: number, end: number, side: number): number | undefined {
  const least = Math.ceil(Math.max(0, offset) - start);
  const most = Math.floor(side + Math.min(0, offset) - end);
  return least > most ? undefined : Math.min(most, Math.max(least, offset));
}

/** A label moved by whole dots. Nothing is cut off: one with too little margin is laid out in what room is left. */
function drawOffset(label: Label, stock: Stock, dpi: number, right: number, down: number): Mark[] {
  const marks = label.draw(stock, dpi);
  if (!right && !down) return marks;
  const dot = toPoints(1, dpi);
  const { x, y, width, height } = extentOf(marks);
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

function fits(label: Label, stock: Stock, dpi: number): boolean {
  try {
    return !!label.draw(stock, dpi);
  } catch (cause) {
    if (cause instanceof DoesNotFit) return false;
    throw cause;
  }
}

/** Where labels are drawn, and the other stocks to name when one does not fit there. */
export interface Press extends Omit<Printer, 'stock'> {
  /** The stock's name, with any turn, resolution or offset that sets this press apart. */
  name: string;
  stock: Stock;
  others: Stock[];
  /** What to do when no stock would do. */
  lastResort: string;
}

const NO_SHEET = { columns: 1, rows: 1, gap: 0 };

function sheetMargins({
  width,
  height,
  sheet: { columns, rows, gap } = NO_SHEET,
}: Stock): [left: number, top: number] {
  return [(LETTER.width - columns * width - (columns - 1) * gap) / 2, (LETTER.height - rows * height) / 2];
}

/** A sheet moves as a whole, within its margins. */
function drawOnPress(label: Label, { stock, dpi, isTurned, offsetX, offsetY }: Press): Mark[] {
  if (!stock.sheet)
    return isTurned
      ? drawOffset(label, stock, dpi, -offsetY, offsetX)
      : drawOffset(label, stock, dpi, offsetX, offsetY);
  const [left, top] = sheetMargins(stock);
  const dx = toPoints(offsetX, dpi);
  const dy = toPoints(offsetY, dpi);
  if (Math.abs(dx) > left || Math.abs(dy) > top) throw new DoesNotFit('it would leave the sheet');
  return moved(label.draw(stock, dpi), dx, dy);
}

function adviceFor(label: Label, { stock, others, dpi, offsetX, offsetY, lastResort }: Press): string {
  if ((offsetX || offsetY) && fits(label, stock, dpi))
    return `It fits without the offset of ${offsetX}, ${offsetY} dots. Make that smaller, or move the stock in the printer.`;
  const isOtherKind = (other: Stock): number => Number(!other.sheet !== !stock.sheet);
  const roomy = others
    .toSorted((a, b) => isOtherKind(a) - isOtherKind(b) || a.height - b.height)
    .find((other) => fits(label, other, dpi));
  return roomy ? `Use ${roomy.name} stock.` : lastResort;
}

/** A label's marks with the printer's offset applied, before any turn. Throws `DoesNotFit` with advice. */
export function drawLabel(label: Label, press: Press): Mark[] {
  try {
    return drawOnPress(label, press);
  } catch (cause) {
    if (!(cause instanceof DoesNotFit)) throw cause;
    throw new DoesNotFit(
      `${label.name} does not fit ${press.stock.name}: ${cause.message}. ${adviceFor(label, press)}`,
      { cause },
    );
  }
}

function rollPage(label: Label, press: Press): Page {
  const { stock, dpi, isTurned } = press;
  // A PDF that ends between two dots would be scaled, and its bars with it.
  const whole = (points: number): number =>
    stock === LIST_PAPER ? points : toPoints(toDots(points, dpi), dpi);
  const page = {
    width: whole(stock.width),
    height: whole(stock.height),
    marks: drawLabel(label, press),
    rfidTag: label.rfidTag,
  };
  return isTurned ? turned(page) : page;
}

function sheetPage(slots: (Label | undefined)[], { stock }: Press, drawn: (label: Label) => Mark[]): Page {
  const { width, height, sheet: { columns, gap } = NO_SHEET } = stock;
  const [left, top] = sheetMargins(stock);
  const marks = slots.flatMap((label, i) =>
    label
      ? moved(drawn(label), left + (i % columns) * (width + gap), top + Math.floor(i / columns) * height)
      : [],
  );
  return { ...LETTER, marks };
}

/** A job's pages: one label each on a roll, or a Letter sheet's worth from its first free position. */
export function labelPages(
  chosen: Label[],
  press: Press,
  { copies, firstPosition }: JobOptions,
): PageSource[] {
  const labels = chosen.flatMap((label) => Array<Label>(copies).fill(label));

  if (!press.stock.sheet) {
    const sources = new Map(chosen.map((label) => [label, (): Page => rollPage(label, press)]));
    return labels.map((label) => sources.get(label) as PageSource);
  }
  let last: { label: Label; marks: Mark[] } | undefined;
  const drawn = (label: Label): Mark[] =>
    (last = last?.label === label ? last : { label, marks: drawLabel(label, press) }).marks;
  const skipped = Array<undefined>((firstPosition - 1) % labelsPerPage(press.stock)).fill(undefined);
  return chunked([...skipped, ...labels], labelsPerPage(press.stock)).map(
    (slots) => () => sheetPage(slots, press, drawn),
  );
}
