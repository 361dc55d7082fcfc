import type { WorkSheet } from '@e965/xlsx';
import { Refusal } from '../../../model/finding';
import { LIMITS } from '../../../model/limits';

/** What a sheet keeps out of sight. Rows and columns count from 0. */
export interface Hiding {
  sheet: boolean;
  row: (index: number) => boolean;
  column: (index: number) => boolean;
}

export function refuseVastSheet(rows: number, columns: number): void {
  if (rows * columns > LIMITS.cellsInSheet)
    throw new Refusal(
      `A sheet reaches to row ${rows} and column ${columns}. Delete its unused rows and columns, or save it as CSV.`,
    );
}

export function excelHiding(
  { '!rows': rows = [], '!cols': columns = [] }: WorkSheet,
  sheet: boolean,
): Hiding {
  return {
    sheet,
    row: (i) => !!rows[i]?.hidden || rows[i]?.hpt === 0,
    column: (i) => !!columns[i]?.hidden || columns[i]?.width === 0,
  };
}

/** Rows or columns as they are met, in runs. */
class Runs {
  count = 0;
  private readonly hidden: [number, number][] = [];

  add(length: number, isHidden: boolean): void {
    if (isHidden) this.hidden.push([this.count, this.count + length]);
    this.count += length;
  }

  hides = (index: number): boolean => this.hidden.some(([start, end]) => index >= start && index < end);
}

const countIn = (tag: string, attribute: RegExp): number => Number(attribute.exec(tag)?.[1] ?? 1);

/** SheetJS does not say what an OpenDocument file hides, and writes out every repeat, however many. */
export function openDocumentHiding(xml: string): Hiding[] {
  const hiddenStyles = xml
    .split('<style:style ')
    .filter((style) => /table:display="false"/.test(style))
    .map((style) => `style-name="${/style:name="([^"]*)"/.exec(style)?.[1]}"`);
  const sheets: Hiding[] = [];
  let rows = new Runs();
  let columns = new Runs();
  let rowRepeat = 1;
  let cells = 0;
  for (const [tag, name] of xml.matchAll(/<table:table(-row|-column|-cell)?(?:\s[^<>]*)?>/g)) {
    const isHidden = /visibility="(collapse|filter)"/.test(tag);
    const repeat = countIn(tag, /-repeated="(\d+)"/);
    if (name === '-row') rows.add((rowRepeat = repeat), isHidden);
    else if (name === '-column') columns.add(repeat, isHidden);
    else if (name && !tag.endsWith('/>')) {
      cells += rowRepeat * repeat;
      if (cells > LIMITS.cellsInSheet / 10)
        throw new Refusal(
          'This workbook repeats its cells millions of times. Delete its unused rows and columns, or save it as CSV.',
        );
    } else if (!name && !tag.endsWith('/>')) {
      rows = new Runs();
      columns = new Runs();
      sheets.push({
        sheet: hiddenStyles.some((style) => tag.includes(style)),
        row: rows.hides,
        column: columns.hides,
      });
    }
  }
  return sheets;
}
