import { Refusal } from '../../model/finding';
import { lookUp, quoted } from '../../model/values/text';
import { assemble, type Explain } from '../assemble/assemble';
import { settleDecimalMarks } from '../assemble/decimal-marks';
import type { Statement } from '../assemble/draft';
import type { ImportOptions, ImportedDocument } from '../imported';
import type { Grid } from './grid';
import { findHeadingRow, isUsable, signatureOf, targetOfHeading, type Mapping } from './headings';
import { tableStatements } from './rows';
import { withDistinctReferences } from './splitting';
import { isTypedRows, typedRowStatements } from './typed-rows';
import { uidListOf, uidListStatements } from './uid-list';

/** How a table's columns were read, for the mapping step. */
export interface Columns {
  signature: string;
  headings: string[];
  mapping: Mapping;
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

function explainEachColumnOnce(): Explain {
  const told = new Set<string>();
  return ({ keyword, value }) => {
    if (told.has(keyword)) return undefined;
    told.add(keyword);
    return keyword
      ? `The column ${quoted(keyword)} matches no field.`
      : `${quoted(value)} is under no heading.`;
  };
}

/** Reads any of the table layouts; nothing when the grid is no table. */
export function readTable(grid: Grid, options: ImportOptions): ReadTable | undefined {
  const read = (documents: Statement[][], explain = explainEachColumnOnce()): ImportedDocument[] => {
    if (!documents.length) throw new Refusal('This table has headings, but no rows below them.');
    settleDecimalMarks(documents.flat(), !!grid.hasSemicolons);
    return withDistinctReferences(assemble(documents, options, explain));
  };
  if (isTypedRows(grid)) return { documents: read(typedRowStatements(grid), () => undefined) };
  const list = uidListOf(grid);
  if (list) return { documents: read(uidListStatements(list, options.today)), isUidList: true };

  const index = findHeadingRow(grid);
  if (index === undefined) return undefined;
  const [header, ...body] = grid.rows.slice(index);
  const headings = header?.cells.slice(0, header.cells.findLastIndex(Boolean) + 1) ?? [];
  const signature = signatureOf(headings);
  const remembered = lookUp(options.mappings ?? {}, signature);
  const mapping = remembered ?? headings.map(targetOfHeading);

  const hasUnknownData = mapping.some((target, i) => !target && body.some(({ cells }) => cells[i]));
  const needsMapping = !isUsable(mapping) || (!remembered && hasUnknownData);
  const columns = {
    signature,
    headings,
    mapping,
    needsMapping,
    samples: body.slice(0, 3).map(({ cells }) => cells),
  };
  return {
    documents: isUsable(mapping) ? read(tableStatements(body, headings, mapping, options.today)) : [],
    columns,
  };
}
