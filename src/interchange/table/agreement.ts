import type { Field, Reading } from '../../model/fields/field';
import { isMultiline, readValue } from '../../model/fields/read';
import { bareWords, quoted } from '../../model/values/text';
import { remark, type Statement } from '../assemble/draft';
import { paddedZip, withZerosRestored } from '../assemble/leading-zeros';
import { TARGET_BY_ID } from '../assemble/targets';
import { STARTS_LINE, type Cells } from './grouping';

type Value = Pick<Statement, 'target' | 'value'>;

function readingOf({ target = '', value }: Value, today: string): Reading {
  const field = TARGET_BY_ID.get(target) as Field | undefined;
  return field?.kind
    ? readValue(withZerosRestored(value, field, target.replace('header.', '')), field, today)
    : { value };
}

/** What a cell comes to, however it is spelled. */
export function meaningOf(cell: Value, today: string): string {
  const field = TARGET_BY_ID.get(cell.target ?? '');
  if (!field?.kind) return bareWords(cell.value);
  if (field.kind === 'postal') return paddedZip(readingOf(cell, today).value);
  return ['text', 'lines', 'code'].includes(field.kind)
    ? bareWords(readingOf(cell, today).value)
    : readingOf(cell, today).value;
}

/** Two cells with one code may still say different things, as UPS Ground and FedEx Ground do. */
function disagree(one: Statement, other: Statement, today: string): boolean {
  if (meaningOf(one, today) !== meaningOf(other, today)) return true;
  const [first = {}, second = {}] = [one, other].map((cell) => readingOf(cell, today).also);
  return Object.entries(first).some(([key, text]) => key !== 'serviceType' && (second[key] ?? text) !== text);
}

/** Notes and lists gather, and a UII's part number may change from item to item. */
export function holdsOneValue(target: string): boolean {
  const field = TARGET_BY_ID.get(target);
  if (!field || field.scope === 'item' || target === 'line.uiiPartNumber') return false;
  return field.scope === 'party' || (!!field.kind && !isMultiline(field as Field));
}

/**
 * What the rows of one shipment or line say, each thing once. Where they disagree about a single value,
 * the first stands and the other is an error. Addresses that differ have been split before this.
 */
export function agreed(rows: Cells[], wanted: (cell: Statement) => boolean, today: string): Statement[] {
  if (rows.length === 1) return rows.flat().filter(wanted);
  const statements: Statement[] = [];
  const seen = new Set<string>();
  const firsts = new Map<string, Statement>();
  for (const row of rows) {
    const fresh = row.filter((cell) => wanted(cell) && !seen.has(`${cell.keyword}\n${cell.value}`));
    for (const cell of fresh) {
      const { keyword, value, line, target = '' } = cell;
      seen.add(`${keyword}\n${value}`);
      const scope = TARGET_BY_ID.get(target)?.scope;
      const column = scope === 'party' ? `${target}\n${keyword}` : target;
      const first = holdsOneValue(target) ? firsts.get(column) : undefined;
      if (!first || first.line === line) {
        statements.push(cell);
        firsts.set(column, cell);
      } else if (scope === 'party') {
        // One row may give the code alone, and another the whole address.
        if (bareWords(value).length <= bareWords(first.value).length) continue;
        statements[statements.indexOf(first)] = cell;
        firsts.set(column, cell);
      } else if (disagree(first, cell, today)) {
        const owner = scope === 'line' ? 'line item' : 'shipment';
        statements.push(
          remark(
            'error',
            line,
            `${keyword} is ${quoted(first.value)} in row ${first.line} and ${quoted(value)} in row ${line}, but a ${owner} has only one. The first is used. Make the rows agree, or give each its own ${scope === 'line' ? 'CLIN' : 'reference and shipment number'}.`,
          ),
        );
      }
    }
  }
  return statements;
}

/** A shipment's values that a line can have for itself. */
const LINE_OWN = {
  'header.tcn': 'line.ownTcn',
  'header.project': 'line.project',
  'header.requiredDelivery': 'line.requiredDelivery',
  'header.requisition': 'MILSTRIP',
};

/** Where such a column differs by row, each line takes its row's value, and the shipment the first. */
export function withLineOwnValues(document: Cells[], today: string): Cells[] {
  return Object.entries(LINE_OWN).reduce((rows, [shared, own]) => {
    const given = rows.map((row) => row.find(({ target }) => target === shared));
    const cells = given.filter((cell) => !!cell);
    if (cells.length < 2 || new Set(cells.map((cell) => meaningOf(cell, today))).size < 2) return rows;
    // A line above the first value has none, and must not take another line's.
    const isShared = !!given[0];
    let above: Statement | undefined;
    return rows.map((row, i) => {
      const cell = given[i];
      above = cell ?? above;
      const hasLine = row.some(({ target = '' }) =>
        cell ? /^(line|item)$/.test(TARGET_BY_ID.get(target)?.scope ?? '') : STARTS_LINE.includes(target),
      );
      const stated = row.find(({ target }) => target === own);
      const isAtOdds =
        cell && stated && meaningOf({ ...stated, target: shared }, today) !== meaningOf(cell, today);
      if (!above || !hasLine || isAtOdds) return row;
      const rest = row.filter((other) => other !== cell || (isShared && cell === cells[0]));
      return stated ? rest : [...rest, { ...above, target: own }];
    });
  }, document);
}
