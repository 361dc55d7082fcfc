import { DoesNotFit, LETTER, moved, type Mark, type Page, type PageSource } from '../drawing/page';
import type { JobOptions } from '../model/job';
import { chunked } from '../model/text';
import type { Label } from './label';
import { labelsPerPage, type Stock } from './stocks';

function fits(label: Label, stock: Stock, dpi: number): boolean {
  try {
    return !!label.draw(stock, dpi);
  } catch (cause) {
    if (cause instanceof DoesNotFit) return false;
    throw cause;
  }
}

/** Where labels are drawn, and the other stocks to name when one does not fit there. */
export interface Press {
  stock: Stock;
  others: Stock[];
  dpi: number;
  /** What to do when no stock would do. */
  lastResort: string;
}

export function drawLabel(label: Label, { stock, others, dpi, lastResort }: Press): Mark[] {
  try {
    return label.draw(stock, dpi);
  } catch (cause) {
    if (!(cause instanceof DoesNotFit)) throw cause;
    const sameKindFirst = others.toSorted(
      (a, b) => Number(!a.sheet !== !stock.sheet) - Number(!b.sheet !== !stock.sheet) || a.height - b.height,
    );
    const roomy = sameKindFirst.find((other) => fits(label, other, dpi));
    throw new DoesNotFit(
      `${label.name} does not fit ${stock.name}: ${cause.message}. ${roomy ? `Use ${roomy.name} stock.` : lastResort}`,
      { cause },
    );
  }
}

function sheetPage(slots: (Label | undefined)[], press: Press, drawn: (label: Label) => Mark[]): Page {
  const { width, height, sheet: { columns, rows, gap } = { columns: 1, rows: 1, gap: 0 } } = press.stock;
  const left = (LETTER.width - columns * width - (columns - 1) * gap) / 2;
  const top = (LETTER.height - rows * height) / 2;
  const marks = slots.flatMap((label, i) =>
    label
      ? moved(drawn(label), left + (i % columns) * (width + gap), top + Math.floor(i / columns) * height)
      : [],
  );
  return { ...LETTER, marks };
}

/** A job's pages: one label each on a roll, or a Letter sheet's worth from its first free position. */
export function labelPages(
  all: Label[],
  press: Press,
  { copies, firstPosition, onlyLabel }: JobOptions,
): PageSource[] {
  const chosen = onlyLabel === undefined ? all : all.slice(onlyLabel, onlyLabel + 1);
  const labels = chosen.flatMap((label) => Array<Label>(copies).fill(label));
  const { width, height, sheet } = press.stock;

  if (!sheet) {
    const sources = new Map(
      chosen.map((label) => [
        label,
        (): Page => ({ width, height, marks: drawLabel(label, press), rfidTag: label.rfidTag }),
      ]),
    );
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
