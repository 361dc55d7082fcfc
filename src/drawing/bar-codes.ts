import { CODE39_PITCH, PDF417_PITCH, code39Matrix, dataMatrixMatrix, pdf417Matrix } from './encoders';
import { DoesNotFit, INCH, toDots, toPoints, type Box, type Matrix, type SymbolMark } from './page';

/** MIL-STD-129R's bar code geometry as recalled, and MIL-STD-130N's module size; see docs/conformance.md. Inches. */
export const GEOMETRY = {
  pdf417: { module: 0.014, rowInModules: 3, errorLevel: 5, maxColumns: 12, maxHeight: 2.4, quiet: 0.04 },
  code39: { module: 0.01, minHeight: 0.25, heightPerLength: 0.15, quiet: 0.25 },
  dataMatrix: { module: 0.015 },
};

const dotsFor = (inches: number, dpi: number): number => toDots(inches * INCH, dpi);

const symbol = (matrix: Matrix, dpi: number, moduleDots: number, rowDots: number): SymbolMark => ({
  kind: 'symbol',
  ...matrix,
  dpi,
  leftDots: 0,
  topDots: 0,
  moduleDots,
  rowDots,
});

export function boundsOf(mark: SymbolMark): Box {
  const { leftDots, topDots, columns, rows, moduleDots, rowDots, dpi, upward } = mark;
  const length = toPoints(columns * moduleDots, dpi);
  const depth = toPoints(rows * rowDots, dpi);
  return {
    x: toPoints(leftDots, dpi),
    y: toPoints(topDots, dpi),
    width: upward ? depth : length,
    height: upward ? length : depth,
  };
}

export const placed = (mark: SymbolMark, x: number, y: number): SymbolMark => ({
  ...mark,
  leftDots: toDots(x, mark.dpi),
  topDots: toDots(y, mark.dpi),
});

/** The data columns and the rows' size in the widest PDF417 that fits `width` points with its quiet zones. */
function pdf417Grid(width: number, dpi: number): { columns: number; moduleDots: number; rowDots: number } {
  const { module, quiet, maxColumns, rowInModules } = GEOMETRY.pdf417;
  const moduleDots = dotsFor(module, dpi);
  const modules = Math.floor(toDots(width - 2 * quiet * INCH, dpi) / moduleDots);
  return {
    columns: Math.min(maxColumns, Math.floor((modules - 1) / PDF417_PITCH) - 4),
    moduleDots,
    rowDots: moduleDots * rowInModules,
  };
}

/** The most height that so many bytes can take, for breaking pages without encoding anything. */
export function pdf417HeightBound(bytes: number, width: number, dpi: number): number {
  const { columns, rowDots } = pdf417Grid(width, dpi);
  const codewords = Math.ceil((bytes * 5) / 6) + 8 + 2 ** (GEOMETRY.pdf417.errorLevel + 1);
  return toPoints(Math.ceil(codewords / columns) * rowDots, dpi);
}

export function pdf417(data: string, width: number, dpi: number): SymbolMark {
  const { errorLevel, maxHeight } = GEOMETRY.pdf417;
  const { columns, moduleDots, rowDots } = pdf417Grid(width, dpi);
  const tooMuch = (): DoesNotFit =>
    new DoesNotFit(`its PDF417 bar code cannot hold ${data.length} characters`);
  if (columns < 1) throw tooMuch();
  let matrix: Matrix;
  try {
    matrix = pdf417Matrix(data, columns, errorLevel);
  } catch (cause) {
    throw /insufficient|too ?long/i.test(String(cause)) ? tooMuch() : cause;
  }
  if (matrix.rows * rowDots > maxHeight * dpi) throw tooMuch();
  return symbol(matrix, dpi, moduleDots, rowDots);
}

export function dataMatrix(data: string, dpi: number): SymbolMark {
  const moduleDots = dotsFor(GEOMETRY.dataMatrix.module, dpi);
  return symbol(dataMatrixMatrix(data), dpi, moduleDots, moduleDots);
}

export const isCode39 = (data: string): boolean => /^[0-9A-Z\-. $/+%]+$/.test(data);

/** The size in points of a Code 39 symbol: 16 modules a character, with start and stop, at a ratio of 3 to 1. */
export function code39Size(
  data: string,
  dpi: number,
  leastInches = GEOMETRY.code39.minHeight,
): { width: number; height: number } {
  const width = toPoints(((data.length + 2) * CODE39_PITCH - 1) * dotsFor(GEOMETRY.code39.module, dpi), dpi);
  return { width, height: Math.max(leastInches * INCH, width * GEOMETRY.code39.heightPerLength) };
}

export function code39(data: string, dpi: number, leastInches?: number): SymbolMark {
  if (!isCode39(data))
    throw new DoesNotFit(
      `Code 39 cannot carry "${data}": it has only letters, digits, space and - . $ / + %`,
    );
  const heightDots = Math.ceil((code39Size(data, dpi, leastInches).height * dpi) / INCH);
  return symbol(code39Matrix(data), dpi, dotsFor(GEOMETRY.code39.module, dpi), heightDots);
}
