import { GEOMETRY, boundsOf } from './bar-codes';
import { CAP_HEIGHT, DESCENT, textWidth } from './font';
import { INCH, between, inset, toDots, type Box, type Mark, type Page } from './page';

/** The room that an upright mark takes, with a bar code's quiet zones. */
function roomOf(mark: Mark): Box {
  if (mark.kind === 'rule') return mark;
  if (mark.kind === 'symbol') {
    const { code39, pdf417 } = GEOMETRY;
    return mark.rows === 1
      ? inset(boundsOf(mark), -code39.quiet * INCH, 0)
      : inset(boundsOf(mark), -pdf417.quiet * INCH);
  }
  const { x, y, text, size, bold, squeeze = 1 } = mark;
  return between(x, y - size * CAP_HEIGHT, x + textWidth(text, size, bold) * squeeze, y + size * DESCENT);
}

/** The least box that holds upright marks. */
export function extentOf(marks: Mark[]): Box {
  const boxes = marks.map(roomOf);
  return between(
    Math.min(...boxes.map(({ x }) => x)),
    Math.min(...boxes.map(({ y }) => y)),
    Math.max(...boxes.map(({ x, width }) => x + width)),
    Math.max(...boxes.map(({ y, height }) => y + height)),
  );
}

function turnedMark(mark: Mark, pageWidth: number): Mark {
  if (mark.kind === 'text') return { ...mark, x: mark.y, y: pageWidth - mark.x, upward: true };
  if (mark.kind === 'rule')
    return { ...mark, x: mark.y, y: pageWidth - mark.x - mark.width, width: mark.height, height: mark.width };
  const rightDots = mark.leftDots + mark.columns * mark.moduleDots;
  return { ...mark, leftDots: mark.topDots, topDots: toDots(pageWidth, mark.dpi) - rightDots, upward: true };
}

/** A page of upright marks, turned a quarter to read from the bottom up. */
export const turned = (page: Page): Page => ({
  ...page,
  width: page.height,
  height: page.width,
  marks: page.marks.map((mark) => turnedMark(mark, page.width)),
});
