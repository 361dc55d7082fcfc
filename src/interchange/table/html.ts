import { Parser } from 'htmlparser2';
import { HIDES, STRIKES, rulesIn, type Element } from './style-rules';
import { marked } from './struck';

interface HtmlCell {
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
const MOST_COLUMNS = 1000;
const MOST_ROWS = 65_534;

const spanOf = (text: string | undefined, most: number): number =>
  Math.min(Math.max(parseInt(text ?? '') || 1, 1), most);

/** A footnote's mark or a power must not become a further digit. */
const raised = (text: string): string => text.replace(/\d/g, (digit) => '⁰¹²³⁴⁵⁶⁷⁸⁹'.charAt(Number(digit)));

/** The tables of a web page, as a browser would lay them out, and its text outside them. */
export function readHtml(html: string): { tables: HtmlTable[]; text: string } {
  const declarationsFor = rulesIn(html);
  const path: Element[] = [];
  const outside = { text: '' };
  /** Excel's page shows a number rounded, and keeps it whole in an attribute. */
  const unrounded = new Map<HtmlCell, string>();
  const tables: HtmlTable[] = [];
  const open: {
    table?: HtmlTable;
    cell?: { text: string };
    isStruck: boolean;
    isUnseen: boolean;
    isRaised?: boolean;
  }[] = [{ cell: outside, isStruck: false, isUnseen: false }];
  const inner = (): (typeof open)[number] => open.at(-1) as (typeof open)[number];

  function onopentag(name: string, attributes: Attributes): void {
    path.push({ name, id: attributes.id, classes: (attributes.class ?? '').split(/\s+/) });
    const style = `${attributes.style};${declarationsFor(path)}`;
    const isHidden = HIDES.test(style) || attributes.hidden !== undefined;
    const next = { ...inner() };
    next.isStruck ||= /^(s|strike|del)$/.test(name) || STRIKES.test(style);
    next.isRaised ||= name === 'sup';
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
      if (attributes['x:num']) unrounded.set(cell, attributes['x:num']);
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
      path.pop();
    },
    ontext(text) {
      const { cell, isStruck, isUnseen, isRaised } = inner();
      const spaced = (isRaised ? raised(text) : text).replace(/[ \t\r\n]+/g, ' ');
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
  for (const [cell, number] of unrounded) {
    const [, shown, places] = /^\$?([\d,]*\.(\d+))$/.exec(cell.text) ?? [];
    const isRounded =
      shown && Number(number).toFixed(Math.min(places?.length ?? 0, 20)) === shown.replaceAll(',', '');
    if (isRounded && Number(number) !== Number(shown.replaceAll(',', '')))
      cell.text = String(Number(Number(number).toPrecision(15)));
  }
  return { tables, text: tidy(outside.text) };
}
