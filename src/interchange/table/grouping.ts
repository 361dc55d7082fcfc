import { squashed } from '../../model/values/text';
import type { Statement } from '../assemble/draft';

/** A row's filled cells. */
export type Cells = Statement[];

export const valueOf = (cells: Cells, target: string): string =>
  cells.find((cell) => cell.target === target)?.value ?? '';

interface Group {
  /** The first value given for each part of its identity. */
  identity: string[];
  rows: Cells[];
}

const agrees = (group: Group | undefined, identity: string[]): group is Group =>
  !!group && identity.every((part, i) => !part || !group.identity[i] || part === group.identity[i]);

/**
 * Gathers rows with the same identity, wherever they stand. A blank part of an identity means "as above",
 * so a row joins the one before it unless something they both give differs.
 */
function grouped(
  rows: Cells[],
  identityOf: (row: Cells) => string[],
  mayJoin: (row: Cells) => boolean = () => true,
): Cells[][] {
  const groups: Group[] = [];
  const known = new Map<string, Group>();
  let previous: Group | undefined;
  for (const row of rows) {
    const identity = identityOf(row);
    const keys = [identity.join('|'), identity[0] ?? ''].filter((key) => /[^|]/.test(key));
    const candidates = mayJoin(row) ? [previous, ...keys.map((key) => known.get(key))] : [];
    const group = candidates.find((candidate) => agrees(candidate, identity)) ?? { identity, rows: [] };
    if (!group.rows.length) groups.push(group);
    group.identity = group.identity.map((part, i) => part || (identity[i] ?? ''));
    group.rows.push(row);
    for (const key of keys) known.set(key, group);
    previous = group;
  }
  return groups.map((group) => group.rows);
}

/** Rows with the same numbers. `splitShipment` parts them further. */
export const byShipment = (rows: Cells[]): Cells[][] =>
  grouped(rows, (row) => [
    valueOf(row, 'header.reference').toUpperCase(),
    squashed(valueOf(row, 'header.shipmentNumber')),
    squashed(valueOf(row, 'header.contract')),
    squashed(valueOf(row, 'header.order')).replace(/^0+(?=.)/, ''),
  ]);

const LINE_IDENTITY = ['line.clin', 'line.nsn', 'line.partNumber', 'line.noun', 'line.lot'];

/** A row with none of these only goes on with the line above. */
export const STARTS_LINE = [...LINE_IDENTITY, 'line.quantity'];

/** A row adds to a line when it brings an item, or only goes on with details such as a note. */
export const byLine = (rows: Cells[], hasItem: (row: Cells) => boolean): Cells[][] =>
  grouped(
    rows,
    (row) => LINE_IDENTITY.map((target) => squashed(valueOf(row, target)).replace(/^0+(?=.)/, '')),
    (row) => hasItem(row) || !STARTS_LINE.some((target) => valueOf(row, target)),
  );
