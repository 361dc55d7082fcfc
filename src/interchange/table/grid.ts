/** What a workbook's cell holds, beside the text that it shows. */
export interface Held {
  /** Its number format shows nothing. */
  isBlankedOut?: boolean;
  /** The number, unrounded. */
  amount?: string;
  /** The number of percent, when it is shown so. */
  percent?: string;
  /** The ISO day, when it is shown as a date. */
  date?: string;
  hasNoDay?: boolean;
  /** The ISO day that a plain number would be, where the number alone does not tell. */
  dayNumber?: string;
  isError?: boolean;
  /** A formula with no stored value. */
  isUncalculated?: boolean;
  /** The text of the cell above with which this one is merged. */
  merged?: string;
  /** What is struck out of it. */
  struck?: string;
}

/** A row of a table, with the line of the file (or row of the sheet) where it starts. */
export interface GridRow {
  line: number;
  cells: string[];
  held?: (Held | undefined)[];
}

/** A table of text, with no blank rows. */
export interface Grid {
  rows: GridRow[];
  /** Semicolons part the cells, as where a comma is the decimal mark. */
  hasSemicolons?: boolean;
}

/** What a spreadsheet would take for a formula, or for the mark that escapes one. */
const RISKY_START = /^[=+\-@\t\r']/;

export const guarded = (value: string): string => (RISKY_START.test(value) ? `'${value}` : value);

/** A cell's own text: without Excel's `="0001"` wrapping, or the apostrophe that keeps it from being a formula. */
export function plainCell(cell: string): string {
  const text = cell.trim();
  const wrapped = /^="(.*)"$/s.exec(text)?.[1];
  if (wrapped !== undefined) return wrapped.replaceAll('""', '"').trim();
  return text.startsWith("'") && (RISKY_START.test(text.slice(1)) || /^'\d[\dA-Z-]*$/i.test(text))
    ? text.slice(1)
    : text;
}

export const isFilled = ({ cells }: GridRow): boolean => cells.some(Boolean);
