import type { Item, Line, ContractDocument } from '../../model/document/record';
import type { Field } from '../../model/fields/field';
import { valueAt } from '../../model/document/paths';
import { PATCH, READ_BACK, isWritable, patchesBetween } from '../assemble/extra-fields';
import type { Target } from '../assemble/targets';
import { embeddedValues, listEntries, writtenValue } from '../m12/write';
import { readDelimited } from './delimited';
import { csvRow } from './csv';
import { COLUMN_TARGETS, headingOf } from './headings';
import { readTable } from './read';

/** Values by target id. */
type Cells = Record<string, string>;

/** These stand on every row, so that rows can be sorted and still find their shipment and line. */
const REPEATED = ['header.reference', 'line.clin', 'line.partNumber'];
const ALWAYS = ['header.reference', 'header.contract', 'line.clin', 'line.quantity'];

function cellsOf(scope: Target['scope'], row: object): Cells {
  const entries = COLUMN_TARGETS.filter((target) => target.scope === scope && target.kind).map((target) => {
    const value = String(valueAt(row, target.id.replace(/^(header|line)\./, '')));
    return [target.id, value && writtenValue(value, target as Field)];
  });
  return Object.fromEntries(entries.filter(([, value]) => value));
}

function lineRows(line: Line): Cells[] {
  const own = cellsOf('line', line);
  for (const [keyword, value] of listEntries(line))
    own[keyword] = own[keyword] ? `${own[keyword]}\n${value}` : value;
  const itemCells = (item: Item): Cells => ({
    UID: item.uii,
    SN: item.serial,
    'UII type': item.type,
    'Original part number': item.partNumber,
    EMBED: embeddedValues(item).join('\n'),
  });
  return headedBy(own, line.items.map(itemCells));
}

/** Rows, with their owner's cells on the first and its repeated ones on the rest. */
function headedBy(own: Cells, rows: Cells[]): Cells[] {
  const repeated = Object.fromEntries(Object.entries(own).filter(([id]) => REPEATED.includes(id)));
  return rows.length ? rows.map((cells, i) => Object.assign({}, i ? repeated : own, cells)) : [own];
}

/** The headings, then a row for each line or item. */
function tableOf(document: ContractDocument, patches: string[]): string {
  const own = { ...cellsOf('document', document), ...cellsOf('party', document.parties) };
  const rows = headedBy(own, document.lines.flatMap(lineRows));
  const used = new Set(ALWAYS);
  for (const cells of rows) for (const id in cells) if (cells[id]) used.add(id);
  const columns = COLUMN_TARGETS.filter(({ id }) => used.has(id));
  const written = (cell = ''): string => (cell && isWritable(cell.replaceAll('\n', '')) ? cell : '');
  // Spread over the rows, since a cell of Excel's holds 32,767 characters.
  const share = Math.max(100, Math.ceil(patches.length / rows.length));
  const rowOf = (cells: Cells, i: number): string =>
    csvRow([
      ...columns.map(({ id }) => written(cells[id])),
      patches.slice(i * share, (i + 1) * share).join('\n'),
    ]);
  return csvRow([...columns.map(headingOf), PATCH]) + rows.map(rowOf).join('');
}

/** No cell can run as a formula, and the last column carries what the others cannot. */
export function writeCsv(document: ContractDocument, today: string): string {
  const plain = tableOf(document, []);
  const [read] =
    readTable(readDelimited(plain.replaceAll('\r\n', '\n')).grid, { ...READ_BACK, today })?.documents ?? [];
  const patches = read ? patchesBetween(read.document, document) : [];
  // The byte-order mark tells Excel that this is UTF-8.
  return `\ufeff${patches.length ? tableOf(document, patches) : plain}`;
}
