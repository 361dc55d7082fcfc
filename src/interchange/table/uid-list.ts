import { parseNsn } from '../../model/identifiers/nsn';
import { asInUii, parseUii } from '../../model/identifiers/uii';
import { quoted, squashed } from '../../model/values/text';
import { remark, type Statement } from '../assemble/draft';
import { agreed } from './agreement';
import type { Grid, GridRow } from './grid';
import { byLine, byShipment, type Cells } from './grouping';
import { valuesOf } from './cell-values';

/** The columns of Mil-Pac's UID lists, by version. */
const VERSION_2 = [
  'UII',
  'PN',
  'SN',
  'NOUN',
  'NSN',
  'PARENTUII',
  'CONTRACT',
  'ORDER',
  'CLIN',
  'UOM',
  'ACQCOST',
];
const VERSION_5 = ['UII', 'PN', 'SN', 'NOUN', 'PARENTUII', 'UIITYPE'];
const SPELLINGS: Record<string, string> = { PARTNUM: 'PN', SERIALNUM: 'SN', UID: 'UII' };

const TARGETS = {
  CONTRACT: 'header.contract',
  ORDER: 'header.order',
  CLIN: 'line.clin',
  NSN: 'line.nsn',
  PN: 'line.partNumber',
  NOUN: 'line.noun',
  UOM: 'line.unit',
  ACQCOST: 'line.unitPrice',
};

const LOOKS_LIKE_UII = /^(D|UN|LD)(?=.*\d)[A-Z0-9/-]{6,}$/i;

const columnOf = (heading: string): string => SPELLINGS[squashed(heading)] ?? squashed(heading);

/** The list's columns and its rows of data; nothing when the table is no UID list. */
export function uidListOf(grid: Grid): { columns: string[]; rows: GridRow[] } | undefined {
  const rows = grid.rows.filter(({ cells }) => !cells[0]?.startsWith(';'));
  const isHeader = ({ cells }: GridRow): boolean =>
    cells.map(columnOf).includes('UII') &&
    (cells.map(columnOf).includes('PARENTUII') ||
      cells.every((cell) => !cell || VERSION_5.includes(columnOf(cell))));
  const header = rows.slice(0, 10).findIndex(isHeader);
  if (header >= 0) return { columns: rows[header]?.cells.map(columnOf) ?? [], rows: rows.slice(header + 1) };

  const top = rows.slice(0, 20);
  const isEntry = ({ cells }: GridRow): boolean =>
    LOOKS_LIKE_UII.test(cells[0] ?? '') ||
    (cells.findLastIndex(Boolean) < VERSION_5.length &&
      cells.slice(1).some((cell) => /^(ESN|GIAI|GRAI|VIN)$/.test(cell)));
  if (!top.length || !top.every(isEntry)) return undefined;
  const isVersion2 = rows.some(
    ({ cells }) =>
      parseNsn(cells[4] ?? '') || LOOKS_LIKE_UII.test(cells[5] ?? '') || cells.slice(6).some(Boolean),
  );
  return { columns: isVersion2 ? VERSION_2 : VERSION_5, rows };
}

type Entry = { line: number; others: Statement[] } & Record<
  'UII' | 'SN' | 'PARENTUII' | 'UIITYPE' | keyof typeof TARGETS,
  string
>;

const COLUMN_TARGETS: Record<string, string> = { ...TARGETS, UII: 'UID', PARENTUII: 'UID', SN: 'SN' };

function entryOf(row: GridRow, columns: string[]): Entry {
  const { line } = row;
  const { cells, remarks } = valuesOf(
    row,
    columns.map((name) => COLUMN_TARGETS[name]),
  );
  const known = [...VERSION_2, 'UIITYPE'];
  const others = cells.flatMap((value, i) =>
    value && !known.includes(columns[i] ?? '') ? [{ keyword: columns[i] ?? '', value, line }] : [],
  );
  const entry = {
    ...Object.fromEntries(known.map((name) => [name, cells[columns.indexOf(name)] ?? ''])),
    line,
    others: [...others, ...remarks],
  } as Entry;
  entry.UII = entry.UII.toUpperCase();
  entry.PARENTUII = entry.PARENTUII.toUpperCase();

  // The part number is what lies between the enterprise and the serial.
  const rest = parseUii(entry.UII, {
    type: 'UID1',
    enterprise: '',
    partNumber: '',
    lot: '',
    serial: '',
  }).serial;
  const serial = asInUii(entry.SN);
  if (!entry.PN && serial && rest.endsWith(serial) && !entry.UIITYPE.endsWith('1'))
    entry.PN = rest.slice(0, -serial.length);
  return entry;
}

/** The end items, each with those embedded in it. WAWF takes one level, so deeper ones move up to it. */
function endItems(entries: Entry[]): Map<Entry, Statement[]> {
  const byUii = new Map(entries.map((entry) => [entry.UII, entry]));
  const ends = new Map(
    entries.filter(({ PARENTUII }) => !PARENTUII).map((entry): [Entry, Statement[]] => [entry, []]),
  );
  for (const entry of entries.filter(({ PARENTUII }) => PARENTUII)) {
    const { UII, PN, NOUN, SN, PARENTUII, line } = entry;
    let top = entry;
    for (let depth = 0; top.PARENTUII && depth < 20; depth++) {
      // A parent that the list does not hold may already be on the line that the list is added to.
      if (!byUii.has(top.PARENTUII))
        byUii.set(top.PARENTUII, { ...entryOf({ line, cells: [top.PARENTUII] }, VERSION_5) });
      top = byUii.get(top.PARENTUII) as Entry;
    }
    const inside = ends.get(top) ?? [];
    ends.set(top, inside);
    inside.push(
      { target: 'EMBED', keyword: 'UII', value: [UII, PN, NOUN.replaceAll('|', '/'), SN].join('|'), line },
      ...entry.others,
    );
    if (top.UII !== PARENTUII)
      inside.push(
        remark(
          'warning',
          line,
          `${quoted(UII)} is embedded more than one level deep. WAWF takes one, so it is listed under ${quoted(top.UII)}.`,
        ),
      );
  }
  return ends;
}

export function uidListStatements(
  { columns, rows }: { columns: string[]; rows: GridRow[] },
  today: string,
): Statement[][] {
  const items = [...endItems(rows.map((row) => entryOf(row, columns)))].map(([entry, embedded]): Cells => {
    const { line } = entry;
    const cells = [...Object.entries(TARGETS), ['UII', 'UID'], ['UIITYPE', 'UII type']] as [
      keyof typeof TARGETS | 'UII' | 'UIITYPE',
      string,
    ][];
    const values = { ...entry, UII: entry.UII && entry.SN ? `${entry.UII}|${entry.SN}` : entry.UII };
    const filled = cells
      .filter(([name]) => values[name])
      .map(([keyword, target]) => ({ target, keyword, value: values[keyword], line }));
    return [
      ...filled,
      ...(entry.UII ? [] : [remark('error', line, 'This row has no UII.')]),
      ...embedded,
      ...entry.others,
    ];
  });
  const isOf = (prefix: string, { target = '' }: Statement): boolean => target.startsWith(prefix);

  return byShipment(items).map((document) => [
    ...document.flat().filter((cell) => isOf('header.', cell)),
    ...byLine(document, () => true).flatMap((own) => {
      const cells = own.flat();
      const line = own[0]?.[0]?.line ?? 0;
      return [
        cells.find((cell) => isOf('line.clin', cell)) ?? {
          target: 'line.clin',
          keyword: 'CLIN',
          value: '',
          line,
        },
        { target: 'line.quantity', keyword: 'QTY', value: String(own.length), line },
        ...agreed(own, (cell) => isOf('line.', cell) && !isOf('line.clin', cell), today),
        ...cells.filter((cell) => !isOf('header.', cell) && !isOf('line.', cell)),
      ];
    }),
  ]);
}
