import { GEOMETRY, boundsOf, code39, placed } from './bar-codes';
import { CAP_HEIGHT, DESCENT, textWidth } from './font';
import { INCH, type Mark } from './page';
import { textLine } from './text';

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
