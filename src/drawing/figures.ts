import { GEOMETRY, boundsOf, code39, pdf417, placed } from './bar-codes';
import { CAP_HEIGHT, DESCENT, textWidth } from './font';
import { DoesNotFit, INCH, between, type Mark } from './page';
import { blockHeight, textBlock, textLine } from './text';

/** Capitals 3/32 in high: the least text on a container marking. */
export const LEAST_TEXT = 9.5;
export const MARGIN = 7;
/** A PDF417's caption, and the quiet zone below it. */
export const CAPTION_ROOM = blockHeight(1, LEAST_TEXT) + GEOMETRY.pdf417.quiet * INCH + 0.75;
export const CODE39_QUIET = GEOMETRY.code39.quiet * INCH + 0.5;

/** Marks drawn from the origin, and the room they take. */
export interface Figure {
  width: number;
  height: number;
  marks: Mark[];
}

/** A Code 39 symbol with its data in readable text beneath it. The caller leaves the quiet zones. */
export function readableCode39(data: string, dpi: number, textSize: number, leastInches?: number): Figure {
  const bars = placed(code39(data, dpi, leastInches), 0, 0);
  const { width, height } = boundsOf(bars);
  const baseline = height + 2 + textSize * CAP_HEIGHT;
  const full = Math.max(width, textWidth(data, textSize));
  return {
    width: full,
    height: baseline + textSize * DESCENT,
    marks: [bars, textLine(data, 0, baseline, { size: textSize, align: 'center' }, full)],
  };
}

/** A PDF417 under its caption, on a label of this width. */
export function captionedPdf417(caption: string, data: string, width: number, dpi: number): Figure {
  if (textWidth(caption, LEAST_TEXT) > width - MARGIN) throw new DoesNotFit('its text needs more room');
  const symbol = pdf417(data, width - 4, dpi);
  const size = boundsOf(symbol);
  const marks = [
    ...textBlock([caption], between(MARGIN, 0, width, CAPTION_ROOM), { size: LEAST_TEXT }),
    placed(symbol, Math.min(MARGIN + 1, (width - size.width) / 2), CAPTION_ROOM),
  ];
  return { width, height: CAPTION_ROOM + size.height, marks };
}
