import type { CellObject, Range, WorkBook, WorkSheet } from '@e965/xlsx';
import { Refusal } from '../../../model/finding';
import { readHtml, type HtmlTable } from '../html';
import { refuseVastSheet } from './hiding';

function sheetOf({ rows, hiddenColumns }: HtmlTable): WorkSheet {
  const data: CellObject[][] = [];
  const merges: Range[] = [];
  /** By column, the first row that no cell above reaches down to. */
  const freeFrom: number[] = [];
  for (const [r, { cells }] of rows.entries()) {
    const row: CellObject[] = [];
    let c = 0;
    for (const cell of cells) {
      while ((freeFrom[c] ?? 0) > r) c++;
      row[c] = { t: 's', v: cell.text };
      if (cell.rows > 1) merges.push({ s: { r, c }, e: { r: r + cell.rows - 1, c: c + cell.columns - 1 } });
      for (const end = c + cell.columns; c < end; c++) freeFrom[c] = r + cell.rows;
      refuseVastSheet(r + 1, c);
    }
    data.push(row);
  }
  return {
    '!data': data,
    '!merges': merges,
    '!rows': rows.map(({ isHidden }) => ({ hidden: isHidden })),
    '!cols': hiddenColumns.map((hidden) => ({ hidden })),
  };
}

/** A web page as a workbook, with a sheet for each table. */
export function bookOfPage(html: string): WorkBook {
  const { tables } = readHtml(html);
  if (!tables.length && /<frameset\b/i.test(html))
    throw new Refusal(
      'Excel saved this as a web page, whose cells are in a folder beside it. Save it again as .xlsx.',
    );
  const names = tables.map((_, i) => `Sheet${i + 1}`);
  return {
    SheetNames: names,
    Sheets: Object.fromEntries(tables.map((table, i) => [names[i], sheetOf(table)])),
    Workbook: { Sheets: tables.map(({ isHidden }) => ({ Hidden: isHidden ? 1 : 0 })) },
  };
}

/** The pages and style sheets of a web page that was saved as one file (MHTML, RFC 2557). */
export async function pageOfArchive(text: string): Promise<string> {
  const { default: PostalMime } = await import('postal-mime');
  const { html = '', attachments } = await PostalMime.parse(text.trimStart(), { attachmentEncoding: 'utf8' });
  const parts = attachments.map(({ mimeType, content }) =>
    mimeType === 'text/css'
      ? `<style>${String(content)}</style>`
      : mimeType === 'text/html'
        ? String(content)
        : '',
  );
  return `<html>${html}${parts.join('')}`;
}
