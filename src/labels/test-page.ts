import {
  DoesNotFit,
  INCH,
  between,
  frame,
  horizontalRule,
  moved,
  verticalRule,
  type Mark,
} from '../drawing/page';
import { CODE39_QUIET, MARGIN, captionedPdf417, readableCode39 } from '../drawing/figures';
import { fittedBlock, textLine } from '../drawing/text';
import type { Label } from './label';

const RULER = 3 * INCH;

/** A ruler of 3 inches, a frame near the edge and two bar codes. */
export const TEST_PAGE: Label = {
  name: 'The test page',
  fullness: 0,
  draw: ({ width, height }, dpi): Mark[] => {
    const left = (width - RULER) / 2;
    const ticks = Array.from({ length: 13 }, (_, i) =>
      verticalRule(left + (i * INCH) / 4, i % 4 ? 44 : 39, 50, 0.75),
    );
    const numbers = [0, 1, 2, 3].map((inch) =>
      textLine(String(inch), left + inch * INCH - 10, 60, { size: 9, align: 'center' }, 20),
    );
    const advice = `TEST AT ${dpi} DPI. This ruler must measure exactly 3 in. If it does not, turn off "fit to page", or correct the dpi.`;
    const words = fittedBlock(
      [advice],
      between(MARGIN + 2, MARGIN + 2, width - MARGIN - 2, 37),
      { size: 9.5 },
      8,
    );
    if (!words) throw new DoesNotFit('its text needs more room');
    return [
      ...frame(between(3, 3, width - 3, height - 3), 1),
      ...words,
      horizontalRule(left, left + RULER, 50, 1),
      ...ticks,
      ...numbers,
      ...moved(readableCode39(`TEST-${dpi}`, dpi, 9).marks, CODE39_QUIET + 4, 65),
      ...moved(captionedPdf417('', `DOCKMARK TEST ${dpi} DPI`, width, dpi).marks, 0, 92),
    ];
  },
};
