import { read, utils, type CellObject, type WorkBook, type WorkSheet } from '@e965/xlsx';
import { Refusal, warning, type Finding } from '../../../model/finding';
import { quoted } from '../../../model/values/text';
import { notReadable } from '../../decode';
import { isFilled, type Grid, type GridRow } from '../grid';
import { readCell } from './cells';
import { isZip, markupKind } from './detect';
import { excelHiding, htmlHiding, openDocumentHiding, refuseVastSheet, type Hiding } from './hiding';
import { PASSWORD, repacked } from './package';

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

const NAMED: Record<string, string> = { '<': '&lt;', '>': '&gt;', '&': '&amp;' };

/** A page from its first table on. SheetJS drops the spaces beside a tag, and knows no numbered character. */
const plainHtml = (page: string): string =>
  `<html>${page.slice(page.search(/<table[\s>]/i))}`
    .replace(/<!--.*?(-->|$)/gs, '')
    .replace(/<\/?(a|b|i|u|em|strong|span|font|nobr)(\s[^<>]*)?>/gi, '')
    .replace(/&#(\d{1,5}|x[\da-f]{1,4});/gi, (_, code: string) => {
      const character = String.fromCodePoint(Number(`0${code}`));
      return NAMED[character] ?? character;
    });

/** `hidings` is given for the formats of which SheetJS does not tell. */
function parse(source: Uint8Array | string): { book: WorkBook; hidings?: Hiding[] } {
  if (typeof source !== 'string') {
    const { zip, openDocument } = isZip(source) ? repacked(source) : { zip: source, openDocument: '' };
    const hidings = openDocument ? openDocumentHiding(openDocument) : undefined;
    return {
      hidings,
      book: read(zip, { ...OPTIONS, type: 'array', cellStyles: !hidings, cellFormula: !!hidings }),
    };
  }
  const kind = markupKind(source);
  if (kind === 'html') {
    const html = plainHtml(source);
    return { hidings: htmlHiding(html), book: read(html, { ...OPTIONS, type: 'string', raw: true }) };
  }
  const hidings = kind === 'open' ? openDocumentHiding(source) : undefined;
  return { hidings, book: read(source.trimStart(), { ...OPTIONS, type: 'string', cellStyles: !hidings }) };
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

function readSheet(name: string, sheet: WorkSheet, hiding: Hiding, is1904: boolean): Sheet {
  const all = allRows(sheet, is1904);
  const hidden = new Set(all.filter(({ line }) => hiding.row(line - 1)));
  const rows = all.filter((row) => !hidden.has(row));
  spreadMerges(sheet, all, rows);
  const findings = [
    ...leftOut([...hidden].filter(isFilled), 'is hidden or filtered out'),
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
    const { book, hidings } = parse(source);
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
