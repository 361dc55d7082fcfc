import type Big from 'big.js';
import Papa from 'papaparse';
import { plainMoney } from '../../model/values/decimal';
import { guarded } from './grid';

/** Text, or an amount. */
export type CsvCell = string | Big | undefined;

const lineOf = (cells: string[]): string =>
  `${Papa.unparse([cells], { quotes: (cell) => /[;|]/.test(cell) })}\r\n`;

/** No cell of it can run as a formula. */
export const csvRow = (cells: string[]): string => lineOf(cells.map(guarded));

/** A spreadsheet would drop the zeros of 0012, round a long number, read 12E3 as 12000, and take 10-26 for a date. */
const MISREAD =
  /^(0\d+|\d{12,}|\d+E\d+|\d+\.\d*0|\d{1,4}[-/]\d{1,4}|(JAN|FEB|MAR|APR|MAY|JUN|JUL|AUG|SEP|OCT|NOV|DEC)[- ]?\d{1,4})$/i;

const written = (cell: CsvCell = ''): string =>
  typeof cell === 'string' ? (MISREAD.test(cell) ? `'${cell}` : guarded(cell)) : plainMoney(cell);

/** A table for a person's spreadsheet. The byte-order mark tells Excel that it is UTF-8. */
export const csvOf = (rows: CsvCell[][]): string =>
  `\ufeff${rows.map((cells) => lineOf(cells.map(written))).join('')}`;
