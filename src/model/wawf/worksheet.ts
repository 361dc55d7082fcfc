import { joined } from '../values/text';

/** One row of a copy sheet or a worksheet. The screen and the PDF show the same rows. */
export interface WorksheetRow {
  kind: 'section' | 'group' | 'entry' | 'total';
  label: string;
  /** One for each column. A group's are the columns' headings. */
  values: string[];
  /** The words for a code. They stand beside it, and are not copied with it. */
  meaning?: string;
  /** What it said when the document was entered, if that differs. Blank for a new row. */
  was?: string;
  /** Its values are amounts, set in narrow columns at the right. */
  isFigures?: boolean;
}

export const asFigures = (rows: WorksheetRow[]): WorksheetRow[] =>
  rows.map((row) => ({
    ...row,
    isFigures: row.values.every((value) => /^[-\d,.]*$|^\(.\)$/.test(value)) || row.kind === 'group',
  }));

export interface Worksheet {
  title: string;
  /** What to do first, as a sentence. */
  lead?: string;
  /** Said under the title. */
  remark: string;
  rows: WorksheetRow[];
}

/** A label and its value. One with no value is left out. */
export type Entry = [label: string, value: string | false | undefined, meaning?: string];

export const entries = (list: Entry[]): WorksheetRow[] =>
  list.flatMap(([label, value, meaning]) =>
    value ? [{ kind: 'entry', label, values: [value], ...(meaning && { meaning }) }] : [],
  );

const headed =
  (kind: 'section' | 'group') =>
  (label: string, ...parts: WorksheetRow[][]): WorksheetRow[] =>
    parts.some((rows) => rows.length) ? [{ kind, label, values: [] }, ...parts.flat()] : [];

/** A heading over rows, or nothing when there are none. */
export const section = headed('section');
export const group = headed('group');

/** Each row by its headings, its label, and its turn among rows that share those. */
function byPlace(rows: WorksheetRow[]): Map<string, WorksheetRow> {
  const headings = { section: '', group: '' };
  const places = new Map<string, WorksheetRow>();
  for (const row of rows) {
    if (row.kind === 'section') headings.group = '';
    if (row.kind === 'section' || row.kind === 'group') headings[row.kind] = row.label;
    let place = [headings.section, headings.group, row.kind, row.label].join('\n');
    while (places.has(place)) place += '+';
    places.set(place, row);
  }
  return places;
}

/** A sheet that marks what differs from an earlier one, and ends with the values that it has no more. */
export function withChangesMarked(sheet: Worksheet, earlier: Worksheet): Worksheet {
  const now = byPlace(sheet.rows);
  const before = byPlace(earlier.rows);
  const rows = [...now].map(([place, row]) => {
    const was = before.get(place)?.values[0] ?? '';
    return row.kind === 'section' || row.kind === 'group' || was === row.values[0] ? row : { ...row, was };
  });
  const gone = [...before]
    .filter(([place, { kind }]) => kind === 'entry' && !now.has(place))
    .map(([place, row]): WorksheetRow => ({
      kind: 'entry',
      label: joined([place.split('\n')[1], row.label], ': '),
      values: [''],
      was: row.values[0],
    }));
  return { ...sheet, rows: [...rows, ...section('To clear in WAWF', gone)] };
}

/** The rows that are marked as changed, each under its headings. */
export function changedRows(rows: WorksheetRow[]): WorksheetRow[] {
  const kept = new Set<WorksheetRow>();
  let headings: WorksheetRow[] = [];
  for (const row of rows) {
    if (row.kind === 'section') headings = [row];
    else if (row.kind === 'group') headings = [...headings.slice(0, 1), row];
    else if (row.was !== undefined) for (const one of [...headings, row]) kept.add(one);
  }
  return [...kept];
}
