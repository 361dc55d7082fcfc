import { fieldAt, lineName } from '../../model/document/paths';
import { Refusal, error, type Finding } from '../../model/finding';
import { amountImbalance } from '../../model/shipping/shipment';
import { lookUp, quoted } from '../../model/values/text';
import { assemble, type Explain } from '../assemble/assemble';
import { settleDecimalMarks } from '../assemble/decimal-marks';
import type { Statement } from '../assemble/draft';
import { PATCH } from '../assemble/extra-fields';
import { TARGET_BY_ID } from '../assemble/targets';
import type { ImportOptions, ImportedDocument } from '../imported';
import type { Column } from './column';
import { proposedMapping, settleColumns } from './columns';
import { withUnitsConverted } from './conversions';
import type { Grid } from './grid';
import { findHeadingRow, isUsable, signatureOf, targetOfHeading, type Mapping } from './headings';
import { withoutMarkup } from './markup';
import { tableStatements } from './rows';
import { withDistinctReferences } from './splitting';
import { isTypedRows, typedRowStatements } from './typed-rows';
import { uidListOf, uidListStatements } from './uid-list';

/** How a table's columns were read, for the mapping step. */
export interface Columns {
  signature: string;
  headings: string[];
  mapping: Mapping;
  /** What became of each. */
  settled: Column[];
  /** The first rows of data. */
  samples: string[][];
  /** Some column with data is neither known nor set aside, and no mapping is remembered. */
  needsMapping: boolean;
}

export interface ReadTable {
  /** None when no column says what is shipped. */
  documents: ImportedDocument[];
  columns?: Columns;
  /** UIIs that are meant for a line of a stored shipment. */
  isUidList?: boolean;
}

function explainEachColumnOnce(columns: Column[] = []): Explain {
  const told = new Set(
    columns.filter(({ heading }) => targetOfHeading(heading)).map(({ heading }) => heading),
  );
  return ({ keyword, value }) => {
    if (told.has(keyword)) return undefined;
    told.add(keyword);
    return keyword
      ? `The column ${quoted(keyword)} matches no field.`
      : `${quoted(value)} is under no heading.`;
  };
}

/** A column's error goes on every document, and blocks the outputs that need it. Other findings go on the first only. */
const columnFindings = (
  columns: Column[],
  mapping: Mapping,
  line: number | undefined,
  isFirst: boolean,
): Finding[] =>
  columns.flatMap(({ said, heading }, i) => {
    if (!said || (!isFirst && said[0] !== 'error')) return [];
    const field = (mapping[i] || targetOfHeading(heading))
      .replace(/^header\./, '')
      .replace(/^line\./, 'lines.0.');
    const path = TARGET_BY_ID.get(field)?.scope === 'party' ? `parties.${field}` : field;
    return {
      severity: said[0],
      field: said[0] === 'error' && fieldAt(path) ? path : '',
      line,
      message: said[1],
    };
  });

/** In a table, an amount that is not quantity times price shows that a column was misread. */
const amountFindings = ({ document, sources }: ImportedDocument): Finding[] =>
  document.lines.flatMap((line, i) => {
    const message = amountImbalance(line, lineName(document, i));
    return message
      ? { ...error(`lines.${i}.unitPrice`, message), line: sources.get(`lines.${i}.statedAmount`) }
      : [];
  });

/** Reads any of the table layouts; nothing when the grid is no table. */
export function readTable(grid: Grid, options: ImportOptions): ReadTable | undefined {
  const read = (documents: Statement[][], explain = explainEachColumnOnce()): ImportedDocument[] => {
    if (!documents.length) throw new Refusal('This table has headings, but no rows below them.');
    settleDecimalMarks(documents.flat(), !!grid.hasSemicolons);
    return withDistinctReferences(assemble(withUnitsConverted(documents), options, explain));
  };
  if (isTypedRows(grid)) return { documents: read(typedRowStatements(grid), () => undefined) };
  const list = uidListOf(grid);
  if (list) return { documents: read(uidListStatements(list, options.today)), isUidList: true };

  const index = findHeadingRow(grid);
  if (index === undefined) return undefined;
  const [header, ...below] = grid.rows.slice(index);
  // Dockmark's own export holds each value just as it was typed.
  const { rows: body, findings: ofMarkup } = header?.cells.includes(PATCH)
    ? { rows: below, findings: [] }
    : withoutMarkup(below);
  const headings = header?.cells.slice(0, header.cells.findLastIndex(Boolean) + 1) ?? [];
  const signature = signatureOf(headings);
  const remembered = lookUp(options.mappings ?? {}, signature);
  const mapping = remembered ?? proposedMapping(headings, body);
  const settled = settleColumns(headings, mapping, body, options.today);
  // A tie between two columns is asked about even when the rest is remembered.
  const isAsked = ({ isOpen }: Column, i: number): boolean => !!isOpen && (!remembered || !!mapping[i]);
  const columns = {
    signature,
    headings,
    mapping,
    settled,
    needsMapping: !isUsable(mapping) || settled.some(isAsked),
    samples: body.slice(0, 3).map(({ cells }) => cells),
  };
  if (!isUsable(mapping)) return { documents: [], columns };
  const documents = read(tableStatements(body, settled, options.today), explainEachColumnOnce(settled));
  for (const [i, document] of documents.entries())
    document.findings = [
      ...columnFindings(settled, mapping, header?.line, i === 0),
      ...(i ? [] : ofMarkup),
      ...document.findings,
      ...amountFindings(document),
    ];
  return { documents, columns };
}
