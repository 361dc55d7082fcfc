/** One row of a copy sheet or a worksheet. The screen and the PDF show the same rows. */
export interface WorksheetRow {
  kind: 'section' | 'group' | 'entry' | 'total';
  label: string;
  /** One for each column. A group's are the columns' headings. */
  values: string[];
  /** The words for a code. They stand beside it, and are not copied with it. */
  meaning?: string;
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
