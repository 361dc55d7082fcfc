import { isPlaceholder } from '../../model/fields/placeholder';
import { readNumber } from '../../model/values/decimal';
import { counted, quoted } from '../../model/values/text';
import { remark, type Statement } from '../assemble/draft';
import { PATCH } from '../assemble/extra-fields';
import { Placeholders } from '../assemble/placeholders';
import { TARGET_BY_ID } from '../assemble/targets';
import { agreed, withLineOwnValues } from './agreement';
import { valuesOf } from './cell-values';
import type { Column } from './column';
import { issueUnitOf } from './columns';
import { Furniture } from './furniture';
import type { GridRow } from './grid';
import { byLine, byShipment, valueOf, type Cells } from './grouping';
import { IGNORE } from './headings';
import { splitShipment } from './splitting';

const scopeOf = ({ target = '' }: Statement): string | undefined => TARGET_BY_ID.get(target)?.scope;
const isItem = (cell: Statement): boolean => scopeOf(cell) === 'item';
const isUii = ({ target = '' }: Statement): boolean => /^UID[12]?$/.test(target);
const ofDocument = (cell: Statement): boolean => scopeOf(cell) === 'document' || scopeOf(cell) === 'party';

/** Cells that may hold several values, and what parts them. */
const LISTS: Record<string, RegExp> = {
  ACRN: /[\n;]/,
  MILSTRIP: /[\n;]/,
  'PROD-ID': /\n/,
  EMBED: /\n/,
  UID: /[\n;,]/,
  UID1: /[\n;,]/,
  UID2: /[\n;,]/,
  [PATCH]: /\n/,
};

function cellsOf({ line, cells }: GridRow, columns: Column[]): Cells {
  return cells.flatMap((text, i): Cells => {
    const { target = '', heading: keyword = '', unit } = columns[i] ?? {};
    if (!text || target === IGNORE || (!target && isPlaceholder(text))) return [];
    const isFlag = TARGET_BY_ID.get(target)?.kind === 'flag';
    const value = isFlag ? text.replace(/^TRUE$/i, 'Y').replace(/^FALSE$/i, 'N') : text;
    const values = LISTS[target]
      ? value
          .split(LISTS[target])
          .map((part) => part.trim())
          .filter(Boolean)
      : [value];
    return values.map((part) => ({ target: target || undefined, keyword, value: part, line, unit }));
  });
}

/** A heading such as Qty (EA) gives the unit of issue, which the row's own must then be. */
function unitFromHeading(row: Cells): Cells {
  const quantity = row.find(({ target, unit }) => unit && /^line\.(quantity|ordered)$/.test(target ?? ''));
  const code = quantity?.unit && issueUnitOf(quantity.unit);
  if (!quantity || !code) return [];
  const own = valueOf(row, 'line.unit');
  if (!own) return [{ target: 'line.unit', keyword: quantity.keyword, value: code, line: quantity.line }];
  return issueUnitOf(own) === code
    ? []
    : [
        remark(
          'error',
          quantity.line,
          `The column ${quoted(quantity.keyword)} counts in ${code}, but this row's unit is ${quoted(own)}.`,
        ),
      ];
}

/** A row's UII comes first, with the serial beside it, since its type and embedded items refer to it. */
function itemStatements(row: Cells): Statement[] {
  const uiis = row.filter(isUii);
  const rest = row.filter((cell) => isItem(cell) && !isUii(cell));
  const serial = rest.find(({ target, value }) => target === 'SN' && !/[,;\n]| - /.test(value));
  const [only, other] = uiis;
  return only && !other && serial
    ? [{ ...only, value: `${only.value}|${serial.value}` }, ...rest.filter((cell) => cell !== serial)]
    : [...uiis, ...rest];
}

function lineStatements(rows: Cells[], today: string): Statement[] {
  const own = agreed(rows, (cell) => scopeOf(cell) === 'line' || !cell.target, today);
  const line = rows[0]?.findLast((cell) => scopeOf(cell) === 'line' || isItem(cell))?.line ?? 0;
  const clin = own.find(({ target }) => target === 'line.clin') ?? {
    target: 'line.clin',
    keyword: 'CLIN',
    value: '',
    line,
  };
  const statements = [
    clin,
    ...own.filter(({ target }) => target !== 'line.clin'),
    ...rows.flatMap(itemStatements),
  ];

  // With a row for each UII, the quantity is either the line's on every row, or 1.
  const quantities = rows.map((row) => valueOf(row, 'line.quantity'));
  const isOneEach =
    rows.every((row) => row.some(isItem)) &&
    (quantities.every((text) => readNumber(text)?.eq(1)) || !quantities.some(Boolean));
  if (rows.length < 2 || !isOneEach) return statements;
  const isAmountOfOne = readNumber(valueOf(own, 'line.statedAmount'))?.eq(
    readNumber(valueOf(own, 'line.unitPrice')) ?? -1,
  );
  return [
    ...statements.filter(
      ({ target }) => target !== 'line.quantity' && !(isAmountOfOne && target === 'line.statedAmount'),
    ),
    { target: 'line.quantity', keyword: 'QTY', value: String(rows.length), line },
    remark(
      'notice',
      line,
      `${counted(rows.length, 'row')} of one item each make a line with a quantity of ${rows.length}.`,
    ),
  ];
}

/** The rows of data as statements, and what there is to say of the table as a whole. */
function dataRows(
  body: GridRow[],
  columns: Column[],
  placeholders: Placeholders,
): { rows: Cells[]; remarks: Statement[] } {
  const headings = columns.map(({ heading }) => heading);
  const mapping = columns.map(({ target }) => target);
  const isExport = mapping.includes(PATCH);
  const remarks: Statement[] = [];
  const furniture = new Furniture(mapping);
  // A column that is not used may still hold a total's label.
  const allColumns = columns.map((column) => (column.target === IGNORE ? { ...column, target: '' } : column));
  const shown = (row?: GridRow): Cells =>
    row ? cellsOf(row, allColumns).filter(({ value }) => !isPlaceholder(value)) : [];
  const rows = body.flatMap((row, i): Cells[] => {
    if (headings.every((heading, i) => heading === (row.cells[i] ?? ''))) return [];
    const own = shown(row);
    if (!own.length && !isExport) return [];
    const kind = !isExport && furniture.kindOf(own, own.length === 1 ? shown(body[i + 1]) : []);
    if (kind) {
      // A lone Description cell may be the rest of the item name above, so leaving it out gets a warning.
      const severity =
        own.length === 1 && own[0]?.target === 'line.noun' && kind !== 'a total' ? 'warning' : 'notice';
      const text = quoted(row.cells.filter(Boolean).join(' '));
      remarks.push(remark(severity, row.line, `${text} is ${kind}, not a line item, so it was left out.`));
      return [];
    }
    const values = valuesOf(row, mapping, headings);
    const given = cellsOf({ ...row, cells: values.cells }, columns);
    const cells = [...(isExport ? given : placeholders.without(given)), ...values.remarks];
    cells.push(...unitFromHeading(cells));
    if (row.cells.slice(headings.length).some(Boolean)) {
      cells.push(
        remark(
          'error',
          row.line,
          'This row has more cells than there are headings, so its values may be in the wrong columns. Put quotes around a value that holds a comma.',
        ),
      );
    }
    return cells.length ? [cells] : [];
  });

  return { rows, remarks: [...remarks, ...placeholders.notice()] };
}

/** The statements of each shipment in the rows below a table's headings. */
export function tableStatements(body: GridRow[], columns: Column[], today: string): Statement[][] {
  const placeholders = new Placeholders();
  const { rows, remarks } = dataRows(body, columns, placeholders);
  const shipments = byShipment(rows).flatMap((document) => splitShipment(document, today));
  return shipments.map((given, i) => {
    const document = withLineOwnValues(given, today);
    const isLineRow = (row: Cells): boolean => row.some((cell) => scopeOf(cell) === 'line' || isItem(cell));
    return [
      ...(i ? [] : remarks),
      ...placeholders.overruledIn(document.flat()),
      ...agreed(document, ofDocument, today),
      ...agreed(
        document.filter((row) => !isLineRow(row)),
        ({ target }) => !target,
        today,
      ),
      ...byLine(document.filter(isLineRow), (row) => row.some(isItem)).flatMap((line) =>
        lineStatements(line, today),
      ),
      ...document.flatMap((row) => row.filter((cell) => cell.target === PATCH || cell.remark)),
    ];
  });
}
