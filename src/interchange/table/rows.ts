import { readNumber } from '../../model/values/decimal';
import { counted, quoted } from '../../model/values/text';
import { remark, type Statement } from '../assemble/draft';
import { PATCH } from '../assemble/extra-fields';
import { TARGET_BY_ID } from '../assemble/targets';
import { agreed, withLineOwnValues } from './agreement';
import type { GridRow } from './grid';
import { byLine, byShipment, valueOf, type Cells } from './grouping';
import { IGNORE, type Mapping } from './headings';
import { valuesOf } from './cell-values';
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

function cellsOf({ line, cells }: GridRow, headings: string[], mapping: Mapping): Cells {
  return cells.flatMap((text, i): Cells => {
    const target = mapping[i];
    if (!text || target === IGNORE) return [];
    const isFlag = TARGET_BY_ID.get(target ?? '')?.kind === 'flag';
    const value = isFlag ? text.replace(/^TRUE$/i, 'Y').replace(/^FALSE$/i, 'N') : text;
    const values =
      target && LISTS[target]
        ? value
            .split(LISTS[target])
            .map((part) => part.trim())
            .filter(Boolean)
        : [value];
    return values.map((part) => ({
      target: target || undefined,
      keyword: headings[i] ?? '',
      value: part,
      line,
    }));
  });
}

/** A row's UII comes first, with the serial beside it, since its type and embedded items refer to it. */
function itemStatements(row: Cells): Statement[] {
  const [uiis, rest] = [row.filter(isUii), row.filter((cell) => isItem(cell) && !isUii(cell))];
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
  return [
    ...statements.filter(({ target }) => target !== 'line.quantity'),
    { target: 'line.quantity', keyword: 'QTY', value: String(rows.length), line },
    remark(
      'notice',
      line,
      `${counted(rows.length, 'row')} of one item each make a line with a quantity of ${rows.length}.`,
    ),
  ];
}

const isTotalRow = (row: Cells): boolean =>
  row.some(({ value }) => /^(grand |sub-? ?)?totals?:?$/i.test(value)) &&
  row.filter(({ value }) => /[a-z]/i.test(value)).length === 1;

/** A note under the table: words alone, in the first of several columns, which is not a description. */
const isFootnote = ({ cells: [first = '', ...rest] }: GridRow, mapping: Mapping): boolean =>
  mapping.length > 2 && !rest.some(Boolean) && /\S \S+ \S|^#/.test(first) && mapping[0] !== 'line.noun';

/** The statements of each shipment in the rows below a table's headings. */
export function tableStatements(
  body: GridRow[],
  headings: string[],
  mapping: Mapping,
  today: string,
): Statement[][] {
  const remarks: Statement[] = [];
  const isExport = mapping.includes(PATCH);
  const rows = body.flatMap((row): Cells[] => {
    if (headings.every((heading, i) => heading === (row.cells[i] ?? ''))) return [];
    const shown = cellsOf(row, headings, mapping);
    if (!isExport && (isTotalRow(shown) || isFootnote(row, mapping))) {
      remarks.push(
        remark(
          'notice',
          row.line,
          `${quoted(row.cells.filter(Boolean).join(' '))} is a total or a note, not a line item, so it was left out.`,
        ),
      );
      return [];
    }
    const values = valuesOf(row, mapping, headings);
    const cells = row.held
      ? [...cellsOf({ ...row, ...values }, headings, mapping), ...values.remarks]
      : shown;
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

  const shipments = byShipment(rows).flatMap((shipment) => splitShipment(shipment, today));
  return shipments.map((given, i) => {
    const shipment = withLineOwnValues(given, today);
    const isLineRow = (row: Cells): boolean => row.some((cell) => scopeOf(cell) === 'line' || isItem(cell));
    return [
      ...(i ? [] : remarks),
      ...agreed(shipment, ofDocument, today),
      ...agreed(
        shipment.filter((row) => !isLineRow(row)),
        ({ target }) => !target,
        today,
      ),
      ...byLine(shipment.filter(isLineRow), (row) => row.some(isItem)).flatMap((line) =>
        lineStatements(line, today),
      ),
      ...shipment.flatMap((row) => row.filter((cell) => cell.target === PATCH || cell.remark)),
    ];
  });
}
