import Papa from 'papaparse';
import { Refusal } from '../../model/finding';
import { isFilled, plainCell, type Grid, type GridRow } from './grid';
import { headingScore } from './headings';

const DELIMITERS = [',', '\t', ';', '|'];

const lineCount = (cells: string[]): number =>
  cells.reduce((count, cell) => count + (cell.includes('\n') ? cell.split('\n').length - 1 : 0), 1);

function parse(text: string, delimiter: string): { rows: GridRow[]; badQuoteLine?: number } {
  // People type a space after the comma, which would make a quoted cell an unquoted one. Quoted cells are stepped over.
  const opening = new RegExp(`(^|[${delimiter}])( *)("[^"]*(?:""[^"]*)*")( *)(?=$|[${delimiter}])`, 'gm');
  const tidy = /[,;|\t] +"|^ +"|" +$/m.test(text) ? text.replace(opening, '$1$3') : text;
  const rows: GridRow[] = [];
  let line = 1;
  let badQuoteLine: number | undefined;
  // Row by row, so that a large table is not held twice.
  Papa.parse<string[]>(tidy, {
    delimiter,
    newline: '\n',
    step: ({ data, errors }) => {
      const row = { line, cells: data.map(plainCell) };
      if (isFilled(row)) rows.push(row);
      if (errors.some(({ type }) => type === 'Quotes')) badQuoteLine ??= line;
      line += lineCount(data);
    },
  });
  return { rows, badQuoteLine };
}

/** The delimiter under which the most headings are known; failing that, the one that gives the most cells. */
function detectDelimiter(text: string): string {
  const start = text.slice(0, 20_000);
  const scored = DELIMITERS.map((delimiter) => {
    const rows = parse(start, delimiter).rows.slice(0, 40);
    const cells = rows.reduce((count, row) => count + row.cells.length, 0);
    return {
      delimiter,
      score:
        Math.max(0, ...rows.map(({ cells }) => headingScore(cells)).filter((score) => score > 1)) * 1e6 +
        cells,
    };
  });
  return scored.reduce((best, other) => (other.score > best.score ? other : best)).delimiter;
}

/** CSV, TSV or pasted cells. `refusal` is set when a quote leaves the cells in doubt. */
export function readDelimited(text: string): { grid: Grid; refusal?: Refusal } {
  const declared = /^"?sep=([,;|\t])"?[,;]*\n/i.exec(text);
  const body = declared ? text.slice(declared[0].length - 1) : text;
  const delimiter = declared?.[1] ?? detectDelimiter(body);
  const { rows, badQuoteLine } = parse(body, delimiter);
  const advice =
    'a cell starts with a quotation mark that is not closed where the cell ends. Close it, and write a mark inside a cell as two.';
  return {
    grid: { rows, hasSemicolons: delimiter === ';' },
    refusal: badQuoteLine ? new Refusal(`Line ${badQuoteLine}: ${advice}`) : undefined,
  };
}
