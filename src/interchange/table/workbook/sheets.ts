import { read, utils, type CellObject, type WorkBook, type WorkSheet } from '@e965/xlsx';
import { Refusal, warning, type Finding } from '../../../model/finding';
import { quoted } from '../../../model/values/text';
import { notReadable } from '../../decode';
import { isFilled, type Grid, type GridRow } from '../grid';
import { findHeadingRow, targetOfHeading } from '../headings';
import { struckPart } from '../struck';
import { readCell } from './cells';
import { isZip, markupKind } from './detect';
import { excelHiding, openDocumentHiding, refuseVastSheet, type Hiding } from './hiding';
import { PASSWORD, repacked } from './package';
import { strikeXls } from './strike-binary';
import { withMarkedExcelXml, withMarkedOpenDocument } from './strike-xml';
import { bookOfPage } from './web-page';

export interface Sheet {
  name: string;
  /** What can be seen of it. */
  grid: Grid;
  isHidden: boolean;
  isDamaged?: boolean;
  /** What was left out. */
  findings: Finding[];
}

const OPTIONS = { dense: true, cellNF: true, cellHTML: false };

interface Parsed {
  book: WorkBook;
  /** Each sheet's hidden rows and columns, for the formats in which SheetJS does not report them. */
  hidings?: Hiding[];
}

function parseBytes(source: Uint8Array): Parsed {
  const { bytes, openDocument, markRuns }: ReturnType<typeof repacked> = isZip(source)
    ? repacked(source)
    : strikeXls(source);
  const hidings = openDocument ? openDocumentHiding(openDocument) : undefined;
  const book = read(bytes, { ...OPTIONS, type: 'array', cellStyles: !hidings, cellFormula: !!hidings });
  markRuns?.(book);
  return { book, hidings };
}

function parseText(source: string): Parsed {
  const kind = markupKind(source);
  if (kind !== 'open' && kind !== 'excel') return { book: bookOfPage(source) };
  const hidings = kind === 'open' ? openDocumentHiding(source) : undefined;
  const xml = hidings ? withMarkedOpenDocument(source) : withMarkedExcelXml(source);
  return { hidings, book: read(xml.trimStart(), { ...OPTIONS, type: 'string', cellStyles: !hidings }) };
}

/** The entries of an array that may be mostly holes. */
const present = <T>(list: T[] = []): [number, T][] =>
  Object.entries(list).map(([i, item]) => [Number(i), item]);

function allRows(sheet: WorkSheet, is1904: boolean): GridRow[] {
  let width = 0;
  return present(sheet['!data'] as CellObject[][] | undefined).flatMap(([r, cells]) => {
    const row: Required<GridRow> = { line: r + 1, cells: [], held: [] };
    for (const [c, cell] of present(cells)) {
      const { text, held } = cell ? readCell(cell, is1904) : { text: '' };
      if (!text && !held) continue;
      width = Math.max(width, c + 1);
      refuseVastSheet(r + 1, width);
      while (row.cells.length < c) row.cells.push('');
      row.cells[c] = text;
      row.held[c] = held;
    }
    return row.cells.length ? [row] : [];
  });
}

/** A cell merged down a column stands for each of its rows. */
function spreadMerges(sheet: WorkSheet, all: GridRow[], visible: GridRow[]): void {
  const byLine = new Map(all.map((row) => [row.line, row]));
  const shown = new Set(visible);
  const last = all.at(-1)?.line ?? 0;
  for (const { s: start, e: end } of sheet['!merges'] ?? []) {
    const top = byLine.get(start.r + 1);
    const text = top?.cells[start.c];
    if (!top || !text) continue;
    let isSeen = shown.has(top);
    for (let line = top.line + 1; line <= Math.min(end.r + 1, last); line++) {
      const row = byLine.get(line);
      if (!row?.held || !shown.has(row)) continue;
      while (row.cells.length < start.c) row.cells.push('');
      row.cells[start.c] = isSeen ? '' : text;
      row.held[start.c] = { ...top.held?.[start.c], merged: isSeen ? text : undefined };
      isSeen = true;
    }
  }
}

const MOST_NAMED = 20;

/** One warning for each of the first rows, and one for the rest. */
function leftOut(rows: GridRow[], why: string): Finding[] {
  const named = rows.slice(0, MOST_NAMED).map(({ line, cells }) => {
    const text = cells.filter(Boolean).join(' ');
    return { ...warning('', `Row ${line} ${why}, so it was left out${text && `: ${quoted(text)}`}.`), line };
  });
  const rest = rows.slice(MOST_NAMED);
  if (!rest.length) return named;
  return [
    ...named,
    warning('', `So were ${rest.length} more, from row ${rest[0]?.line} to row ${rest.at(-1)?.line}.`),
  ];
}

/** People strike out a whole row, or just its item, and mean the same. A struck-out heading leaves its column unnamed. */
function struckRows(rows: GridRow[]): GridRow[] {
  const isStruck = ({ cells, held }: GridRow, i: number): boolean => !!held?.[i]?.struck && !cells[i];
  const some = rows.filter((row) => row.cells.some((_, i) => isStruck(row, i)));
  const headings = some.length ? (rows[findHeadingRow({ rows }) ?? -1]?.cells ?? []) : [];
  const itemColumns = headings.flatMap((heading, i) =>
    /^line\.(clin|nsn|partNumber|noun)$/.test(targetOfHeading(heading)) ? i : [],
  );
  return some.filter((row) => {
    const isItemStruck = itemColumns.some((i) => isStruck(row, i)) && !itemColumns.some((i) => row.cells[i]);
    return !isFilled(row) || isItemStruck;
  });
}

function readSheet(name: string, sheet: WorkSheet, hiding: Hiding, is1904: boolean): Sheet {
  const all = allRows(sheet, is1904);
  const hidden = new Set(all.filter(({ line }) => hiding.row(line - 1)));
  const visible = all.filter((row) => !hidden.has(row));
  const struck = new Set(struckRows(visible));
  const rows = visible.filter((row) => !struck.has(row));
  spreadMerges(sheet, all, rows);
  const findings = [
    ...leftOut([...hidden].filter(isFilled), 'is hidden or filtered out'),
    ...leftOut(
      [...struck].map((row) => ({
        ...row,
        cells: row.cells.map((text, i) => text || (row.held?.[i]?.struck ?? '')),
      })),
      'is struck out',
    ),
    ...rows.flatMap(({ line, cells, held = [] }) =>
      held.flatMap((cell, i) => (cell?.struck ? struckPart(line, cell.struck, cells[i] ?? '') : [])),
    ),
    ...leftOut(
      rows.filter((row) => !isFilled(row)),
      'has only formulas with no stored value',
    ),
  ];

  const width = rows.reduce((most, { cells }) => Math.max(most, cells.length), 0);
  for (let c = 0; c < width; c++) {
    const top = hiding.column(c) && rows.find(({ cells }) => cells[c])?.cells[c];
    if (!top) continue;
    findings.push(
      warning(
        '',
        `Column ${utils.encode_col(c)} (${quoted(top)}) is hidden, so it was left out. Unhide it to have it read.`,
      ),
    );
    for (const row of rows.filter(({ cells }) => c < cells.length)) {
      row.cells[c] = '';
      if (row.held) row.held[c] = undefined;
    }
  }
  const filled = rows.filter(isFilled);
  for (const { cells } of filled) while (cells.length < width) cells.push('');
  return { name, isHidden: hiding.sheet, findings, grid: { rows: filled } };
}

function refusalFor(cause: unknown): Refusal {
  if (cause instanceof Refusal) return cause;
  if (/password|encrypt/i.test(String(cause))) return new Refusal(PASSWORD);
  if (/Cannot find Workbook stream/.test(String(cause)))
    return notReadable('an Office document that is no workbook');
  return new Refusal(
    'This seems to be a damaged workbook or ZIP archive. Save it again from Excel, as .xlsx or CSV.',
  );
}

/** The sheets of a workbook, in any format that Excel opens, but for the empty ones and the charts. */
export function readWorkbook(source: Uint8Array | string): Sheet[] {
  try {
    const { book, hidings } = typeof source === 'string' ? parseText(source) : parseBytes(source);
    const is1904 = !!book.Workbook?.WBProps?.date1904;
    const sheets = book.SheetNames.map((name, i): Sheet => {
      const sheet = book.Sheets[name];
      const isHidden = !!book.Workbook?.Sheets?.[i]?.Hidden;
      if (!sheet) return { name, isHidden, isDamaged: true, findings: [], grid: { rows: [] } };
      const cells = sheet['!type'] === 'chart' ? {} : sheet;
      return readSheet(name, cells, hidings?.[i] ?? excelHiding(sheet, isHidden), is1904);
    }).filter(({ grid, findings, isDamaged }) => grid.rows.length || findings.length || isDamaged);
    if (sheets.length && sheets.every(({ isDamaged }) => isDamaged)) throw new Error('No sheet can be read.');
    return sheets;
  } catch (cause) {
    throw refusalFor(cause);
  }
}
