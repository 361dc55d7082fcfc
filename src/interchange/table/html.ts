import { Parser } from 'htmlparser2';
import { marked } from './struck';

export interface HtmlCell {
  /** With marks around what is struck out. */
  text: string;
  columns: number;
  rows: number;
}

export interface HtmlTable {
  rows: { cells: HtmlCell[]; isHidden: boolean }[];
  /** For each column that the table declares. */
  hiddenColumns: boolean[];
  isHidden: boolean;
}

type Attributes = Record<string, string | undefined>;

const BREAKS = /^(br|p|div|li|h[1-6])$/;
const UNSEEN = /^(script|style|title|xml)$/;
/** HTML's own limits. */
const [MOST_COLUMNS, MOST_ROWS] = [1000, 65_534];

const spanOf = (text: string | undefined, most: number): number =>
  Math.min(Math.max(parseInt(text ?? '') || 1, 1), most);

/** The declarations of each class in a page's style sheets. */
function classStyles(html: string): Map<string, string> {
  const styles = new Map<string, string>();
  for (const sheet of html.split(/<style\b/i).slice(1))
    for (const rule of (sheet.split(/<\/style/i, 1)[0] ?? '').split('}')) {
      const [selectors = '', declarations = ''] = rule.split('{');
      for (const [, name = ''] of selectors.matchAll(/\.([\w-]+)\s*(?=,|$)/g))
        styles.set(name, `${styles.get(name)};${declarations}`);
    }
  return styles;
}

/** The tables of a web page, as a browser would lay them out, and its text outside them. */
export function readHtml(html: string): { tables: HtmlTable[]; text: string } {
  const styles = classStyles(html);
  const outside = { text: '' };
  const tables: HtmlTable[] = [];
  const open: { table?: HtmlTable; cell?: { text: string }; isStruck: boolean; isUnseen: boolean }[] = [
    { cell: outside, isStruck: false, isUnseen: false },
  ];
  const inner = (): (typeof open)[number] => open.at(-1) as (typeof open)[number];

  function onopentag(name: string, attributes: Attributes): void {
    const style = [
      attributes.style,
      ...(attributes.class ?? '').split(' ').map((one) => styles.get(one)),
    ].join(';');
    const isHidden = /display:\s*none/i.test(style) || attributes.hidden !== undefined;
    const next = { ...inner() };
    next.isStruck ||= /^(s|strike|del)$/.test(name) || /text-decoration[\w-]*:[^;]*line-through/i.test(style);
    if (name === 'table') tables.push((next.table = { rows: [], hiddenColumns: [], isHidden }));
    const { table } = next;
    if (table && name === 'col')
      table.hiddenColumns.push(...Array<boolean>(spanOf(attributes.span, MOST_COLUMNS)).fill(isHidden));
    else if (table && name === 'tr') table.rows.push({ cells: [], isHidden });
    else if (table && /^t[dh]$/.test(name)) {
      if (!table.rows.length) table.rows.push({ cells: [], isHidden: false });
      const cell = {
        text: '',
        columns: spanOf(attributes.colspan, MOST_COLUMNS),
        rows: spanOf(attributes.rowspan, MOST_ROWS),
      };
      table.rows.at(-1)?.cells.push(cell);
      next.cell = cell;
    } else if (name === 'table') next.cell = undefined;
    else next.isUnseen ||= UNSEEN.test(name);
    if (next.cell && BREAKS.test(name)) next.cell.text += '\n';
    open.push(next);
  }

  new Parser({
    onopentag,
    onclosetag(name) {
      const { cell } = inner();
      if (cell && BREAKS.test(name)) cell.text += '\n';
      if (open.length > 1) open.pop();
    },
    ontext(text) {
      const { cell, isStruck, isUnseen } = inner();
      const spaced = text.replace(/[ \t\r\n]+/g, ' ');
      if (cell && !isUnseen) cell.text += isStruck ? marked(spaced, true) : spaced;
    },
  }).end(html);
  const tidy = (text: string): string =>
    text
      .replaceAll('\xa0', ' ')
      .split('\n')
      .map((line) => line.trim())
      .filter(Boolean)
      .join('\n');
  for (const cell of tables.flatMap(({ rows }) => rows.flatMap(({ cells }) => cells)))
    cell.text = tidy(cell.text);
  return { tables, text: tidy(outside.text) };
}
