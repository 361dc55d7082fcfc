import { boundsOf, pdf417, placed } from '../drawing/bar-codes';
import { CODE39_QUIET, readableCode39 } from '../drawing/figures';
import {
  INCH,
  between,
  horizontalRule,
  moved,
  toPoints,
  verticalRule,
  type Box,
  type Mark,
} from '../drawing/page';
import { blockHeight, textBlock, textLine, wrapped } from '../drawing/text';
import type { Label } from './label';
import type { Stock } from './stocks';

const SMALL = { size: 6 };
const WORDS = { size: 7.5 };
const MOST_STEPS = 7;
/** How far the numbers of a scale stand from their edge, and the room that each has. */
const DEPTH = 10.5;
const ACROSS = 17;
const DOWN = 7;

/**
 * At each edge, dashes that step inward by whole dots. A printer that is off loses the outer ones, and the
 * first that is left names the offset that corrects it.
 */
function edgeScales({ width, height }: Stock, dpi: number, isTurned: boolean): Mark[] {
  const step = 2 * Math.round(dpi / 100);
  const weight = toPoints(Math.round(dpi / 100), dpi);
  const [left, right, top, bottom] = isTurned ? ['Y-', 'Y+', 'X+', 'X-'] : ['X+', 'X-', 'Y+', 'Y-'];
  const named = (edge: string, i: number): string => (i ? `${edge}${i * step}` : `${edge[0]} 0`);
  const depth = (i: number): number => toPoints(i * step, dpi) + weight / 2;

  const sides = Array.from({ length: MOST_STEPS }, (_, i) => {
    const y = (height - MOST_STEPS * DOWN) / 2 + i * DOWN;
    return [
      verticalRule(depth(i), y, y + DOWN - 1, weight),
      textLine(named(left, i), DEPTH, y + 5, SMALL),
      verticalRule(width - depth(i), y, y + DOWN - 1, weight),
      textLine(named(right, i), width - DEPTH, y + 5, { ...SMALL, align: 'right' }),
    ];
  });
  const count = Math.min(MOST_STEPS, Math.floor((width - 2 * (DEPTH + ACROSS)) / ACROSS));
  const ends = Array.from({ length: count }, (_, i) => {
    const x = (width - count * ACROSS) / 2 + i * ACROSS;
    return [
      horizontalRule(x + 2, x + ACROSS - 2, depth(i), weight),
      textLine(named(top, i), x, DEPTH + 4.5, { ...SMALL, align: 'center' }, ACROSS),
      horizontalRule(x + 2, x + ACROSS - 2, height - depth(i), weight),
      textLine(named(bottom, i), x, height - DEPTH, { ...SMALL, align: 'center' }, ACROSS),
    ];
  });
  return [...sides, ...ends].flat();
}

function ruler(inches: number, left: number, y: number): Mark[] {
  const ticks = Array.from({ length: 4 * inches + 1 }, (_, i) =>
    verticalRule(left + (i * INCH) / 4, y + (i % 4 ? 4 : 0), y + 8, 0.75),
  );
  return [horizontalRule(left, left + inches * INCH, y + 8, 1), ...ticks];
}

/** A ruler, and as many of the two bar codes as there is room for. */
function middle(box: Box, dpi: number): Mark[] {
  const inches = Math.min(3, Math.floor(box.width / INCH));
  const advice = [
    `${dpi} DPI. The ruler must be exactly ${inches} in.`,
    ...(box.height > INCH ? ['If not, turn off "fit to page", or correct the dpi.'] : []),
  ];
  const lines = wrapped(advice.join(' '), box.width, WORDS);
  const centred = (width: number): number => box.x + (box.width - width) / 2;
  let y = box.y + blockHeight(lines.length, WORDS.size) + 2;
  const marks = [...textBlock(lines, box, WORDS), ...ruler(inches, centred(inches * INCH), y)];
  y += 14;

  const linear = readableCode39(`TEST-${dpi}`, dpi, 9);
  if (linear.width + 2 * CODE39_QUIET > box.width || y + linear.height > box.y + box.height) return marks;
  marks.push(...moved(linear.marks, centred(linear.width), y));
  y += linear.height + 4;
  const symbol = pdf417(`DOCKMARK TEST ${dpi} DPI`, box.width, dpi);
  const { width, height } = boundsOf(symbol);
  return y + height > box.y + box.height ? marks : [...marks, placed(symbol, centred(width), y)];
}

/** The test page is printed with no offset, so that its scales show the full offset that the printer needs. */
export const testPage = (isTurned: boolean): Label => ({
  name: 'The test page',
  fullness: 0,
  draw: (stock, dpi) => [
    ...edgeScales(stock, dpi, isTurned),
    ...middle(between(30, 19, stock.width - 30, stock.height - 19), dpi),
  ],
});
