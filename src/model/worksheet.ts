/** One row of a copy sheet or a worksheet. The screen and the PDF show the same rows. */
export interface WorksheetRow {
  kind: 'section' | 'group' | 'entry' | 'total';
  label: string;
  /** One for each column. A group's are the columns' headings. */
  values: string[];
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
  /** Said under the title. */
  remark: string;
  rows: WorksheetRow[];
}

/** A label and its value. One with no value is left out. */
export type Entry = [label: string, value: string | false | undefined];

export const entries = (list: Entry[]): WorksheetRow[] =>
  list.flatMap(([label, value]) => (value ? [{ kind: 'entry', label, values: [value] }] : []));

const headed =
  (kind: 'section' | 'group') =>
  (label: string, ...parts: WorksheetRow[][]): WorksheetRow[] =>
    parts.some((rows) => rows.length) ? [{ kind, label, values: [] }, ...parts.flat()] : [];

/** A heading over rows, or nothing when there are none. */
export const section = headed('section');
export const group = headed('group');
