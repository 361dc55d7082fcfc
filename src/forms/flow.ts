import { moved, type Mark } from '../drawing/page';
import { textLine, wrapped, type Style } from '../drawing/text';

/** A piece of a page that is not split, with its marks measured from its own top. */
export interface Piece {
  height: number;
  marks: Mark[];
  /** It is a heading, which never ends a page. */
  keepsNext?: boolean;
}

export const heightOf = (pieces: Piece[]): number => pieces.reduce((total, { height }) => total + height, 0);
export const gap = (height: number): Piece => ({ height, marks: [] });

const LEADING = 1.22;

/** Text wrapped between two edges, a piece for each line. `lead` hangs before the first, at `leadX`. */
export function paragraph(
  text: string,
  left: number,
  right: number,
  style: Style,
  lead?: { text: string; x: number },
): Piece[] {
  return wrapped(text, right - left, style).map((line, i) => ({
    height: style.size * LEADING,
    marks: [
      textLine(line, left, style.size, style),
      ...(lead && !i ? [textLine(lead.text, lead.x, style.size, { ...style, bold: true })] : []),
    ],
  }));
}

export function stacked(pieces: Piece[], top = 0): Mark[] {
  let y = top;
  return pieces.flatMap(({ height, marks }) => moved(marks, 0, (y += height) - height));
}

export const sideBySide = (...columns: Piece[][]): Piece => ({
  height: Math.max(...columns.map(heightOf)),
  marks: columns.flatMap((pieces) => stacked(pieces)),
});

/** The pieces of each page, where a page has this much room. */
export function pagesOf(pieces: Piece[], room: number): Piece[][] {
  const pages: Piece[][] = [[]];
  let used = 0;
  pieces.forEach((piece, i) => {
    const needed = piece.height + (piece.keepsNext ? (pieces[i + 1]?.height ?? 0) : 0);
    if (used && used + needed > room) {
      pages.push([]);
      used = 0;
    }
    pages.at(-1)?.push(piece);
    used += piece.height;
  });
  return pages;
}
