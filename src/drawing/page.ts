/** Positions are in points from the top left of the page. */
export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

export interface TextMark {
  kind: 'text';
  x: number;
  /** The baseline. */
  y: number;
  text: string;
  size: number;
  bold?: boolean;
  /** Turned a quarter, to read from the bottom up. */
  upward?: boolean;
  /** Hollow letters, as of a rubber stamp. */
  outline?: boolean;
  /** Horizontal scale, below 1 for condensed letters. */
  squeeze?: number;
}

/** A filled rectangle: every ruled line is one. */
export interface RuleMark extends Box {
  kind: 'rule';
}

export interface Matrix {
  columns: number;
  rows: number;
  /** Row by row; 1 is dark. */
  modules: Uint8Array;
  /** The modules of one character, where a row is a line of characters and no bar spans two. */
  pitch?: number;
}

/** A bar code. Its place and sizes are whole printer dots, never points, so no module can fall between dots. */
export interface SymbolMark extends Matrix {
  kind: 'symbol';
  dpi: number;
  leftDots: number;
  topDots: number;
  moduleDots: number;
  rowDots: number;
  /** Turned a quarter, to read from the bottom up. Its place is still the top left of its ink. */
  upward?: boolean;
}

export type Mark = TextMark | RuleMark | SymbolMark;

export interface Page {
  width: number;
  height: number;
  marks: Mark[];
  /** Hexadecimal data for the RFID inlay. Only ZPL can write it. */
  rfidTag?: string;
}

/** Pages are drawn when asked for. The same function twice is the same page twice, and is drawn once. */
export type PageSource = () => Page;

export interface Drawing {
  title: string;
  pages: PageSource[];
}

/** Content that cannot be drawn within its limits. The message is written for the user. */
export class DoesNotFit extends Error {}

export const INCH = 72;
export const LETTER = { width: 8.5 * INCH, height: 11 * INCH };

export const toDots = (points: number, dpi: number): number => Math.round((points * dpi) / INCH);
export const toPoints = (dots: number, dpi: number): number => (dots * INCH) / dpi;

/** A box by its edges, the way forms are measured. */
export const between = (left: number, top: number, right: number, bottom: number): Box => ({
  x: left,
  y: top,
  width: right - left,
  height: bottom - top,
});

export const inset = ({ x, y, width, height }: Box, side: number, top = side, bottom = top): Box =>
  between(x + side, y + top, x + width - side, y + height - bottom);

export const horizontalRule = (left: number, right: number, y: number, weight = 0.5): RuleMark => ({
  kind: 'rule',
  ...between(left, y - weight / 2, right, y + weight / 2),
});

export const verticalRule = (x: number, top: number, bottom: number, weight = 0.5): RuleMark => ({
  kind: 'rule',
  ...between(x - weight / 2, top, x + weight / 2, bottom),
});

export const frame = ({ x, y, width, height }: Box, weight = 0.5): RuleMark[] => [
  horizontalRule(x - weight / 2, x + width + weight / 2, y, weight),
  horizontalRule(x - weight / 2, x + width + weight / 2, y + height, weight),
  verticalRule(x, y, y + height, weight),
  verticalRule(x + width, y, y + height, weight),
];

/** Moves marks; bar codes move by whole dots. */
export const moved = (marks: Mark[], dx: number, dy: number): Mark[] =>
  marks.map((mark) =>
    mark.kind === 'symbol'
      ? {
          ...mark,
          leftDots: mark.leftDots + toDots(dx, mark.dpi),
          topDots: mark.topDots + toDots(dy, mark.dpi),
        }
      : { ...mark, x: mark.x + dx, y: mark.y + dy },
  );

/** Calls `visit` for each run of dark modules in each row. */
export function eachBar(
  { columns, rows, modules }: Matrix,
  visit: (row: number, start: number, length: number) => void,
): void {
  for (let row = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++) {
      if (!modules[row * columns + column]) continue;
      const start = column;
      while (column < columns && modules[row * columns + column]) column++;
      visit(row, start, column - start);
    }
  }
}
