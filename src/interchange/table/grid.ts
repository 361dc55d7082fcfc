/** A row of a table, with the line of the file (or row of the sheet) where it starts. */
export interface GridRow {
  line: number;
  cells: string[];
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
