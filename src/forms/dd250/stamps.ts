import { CAP_HEIGHT, textWidth } from '../../drawing/font';
import { INCH, type TextMark } from '../../drawing/page';
import type { Copy } from '../../model/job';

/** The legend of each kind of copy, and its letters' height in inches (F-401(b)(16)(iv)(N), F-405 to F-407). */
export const LEGENDS: Record<Copy, [text: string, inches: number][]> = {
  report: [],
  'packing-list': [['PACKING LIST', 0.4]],
  signed: [],
  invoice: [['ORIGINAL INVOICE', 0.95]],
  'invoice-copy': [['INVOICE COPY', 0.95]],
  payment: [
    ['PAYMENT COPY', 0.5],
    ['FORWARD TO BLOCK 12 ADDRESS', 0.25],
  ],
  corrected: [['CORRECTED COPY', 0.4]],
};

const GAP = 4;

export const legendHeight = (legend: [string, number][]): number =>
  legend.reduce((height, [, inches]) => height + inches * INCH + GAP, GAP);

/** Hollow letters, centered on the page from `top` down, and condensed to its width. */
export function stamp(legend: [string, number][], top: number): TextMark[] {
  return legend.map(([text, inches], i) => {
    const size = Math.ceil((inches * INCH) / CAP_HEIGHT);
    const width = textWidth(text, size, true);
    const squeeze = Math.min(1, 550 / width);
    const y = top + legendHeight(legend.slice(0, i + 1)) - GAP;
    return {
      kind: 'text',
      x: 306 - (width * squeeze) / 2,
      y,
      text,
      size,
      bold: true,
      outline: true,
      squeeze,
    };
  });
}
