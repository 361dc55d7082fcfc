import { quoted } from '../../model/values/text';
import { remark, type Statement } from '../assemble/draft';
import { TARGET_BY_ID } from '../assemble/targets';
import type { Grid } from './grid';
import { valuesOf } from './cell-values';

/** Mil-Pac's CSVmp records, by type and version: the columns from the third on. Only these are published. */
const RECORDS: Record<string, string[]> = {
  'UCIE,1': [],
  'DOCM,2': ['header.reference', 'header.contract', 'header.order'],
  'LITM,1': [
    'clin',
    'nsn',
    'partNumber',
    'manufacturer',
    'noun',
    'quantity',
    'unit',
    'preservation',
    'packDate',
  ].map((key) => `line.${key}`),
  'IUID,2': ['line.clin', 'UID'],
};

const recordOf = ([type = '', version = '']: string[]): string =>
  `${type.toUpperCase()},${Number(version) || version}`;

export const isTypedRows = ({ rows }: Grid): boolean =>
  rows.slice(0, 5).some(({ cells }) => /^(UCIE|DOCM),\d+$/.test(recordOf(cells)));

const clinKey = (clin: string): string => clin.toUpperCase().replace(/^0+/, '');

export function typedRowStatements({ rows }: Grid): Statement[][] {
  interface Gathered {
    own: Statement[];
    lines: Statement[][];
    byClin: Map<string, Statement[]>;
  }
  const blank = (): Gathered => ({ own: [], lines: [], byClin: new Map() });
  const documents = [blank()];

  for (const row of rows) {
    const { line, cells } = row;
    const record = recordOf(cells);
    const columns = Object.hasOwn(RECORDS, record) ? RECORDS[record] : undefined;
    const read = valuesOf(row, ['', '', ...(columns ?? [])]);
    const values = read.cells.slice(2);
    const known = (columns ?? []).map((target, i) => ({
      target,
      keyword: TARGET_BY_ID.get(target)?.keywords?.[0] ?? '',
      value: values[i] ?? '',
      line,
    }));
    const extra = values.slice(known.length).filter(Boolean).join(', ');
    const last = documents.at(-1) as Gathered;
    if (
      record.startsWith('DOCM') &&
      (last.lines.length || last.own.some(({ target }) => target === 'header.reference'))
    )
      documents.push(blank());
    const document = documents.at(-1) as Gathered;

    const [clin, ...rest] = known;
    let into = document.own;
    if (clin?.target === 'line.clin') {
      const earlier = record === 'IUID,2' ? document.byClin.get(clinKey(clin.value)) : undefined;
      into = earlier ?? [clin];
      if (!earlier) document.lines.push(into);
      if (!earlier && record === 'IUID,2')
        into.push(
          remark(
            'warning',
            line,
            `No LITM record before this one has CLIN ${quoted(clin.value)}, so a line was added for it.`,
          ),
        );
      document.byClin.set(clinKey(clin.value), into);
      into.push(...rest);
    } else into.push(...known);
    into.push(...read.remarks);

    if (columns && !extra) continue;
    const fault = columns
      ? `${record} has more columns than Dockmark knows`
      : `${quoted(record)} is not a record type and version that Dockmark knows`;
    into.push(
      { keyword: columns ? `${cells[0]} extra columns` : record, value: extra, line },
      remark('warning', line, `${fault}. The text is kept with the document.`),
    );
  }
  return documents.map(({ own, lines }) => [...own, ...lines.flat()]);
}
