import type { Severity } from '../../model/finding';
import { joined, quoted } from '../../model/values/text';

/** What became of one column. */
export interface Column {
  heading: string;
  /** The target that it feeds, `IGNORE`, or blank when it is only kept as text. */
  target: string;
  /** The unit or the basis of its values, from its heading. */
  unit?: string;
  /** The field's name, or why the column was not used. */
  outcome: string;
  isUsed: boolean;
  /** It has values, and the user must say what they are. */
  isOpen?: boolean;
  /** What to say of it as a finding. */
  said?: [Severity, string];
}

export const DAY_FIRST = 'day first';

/** Of every column, what it became or that it was not used, as one sentence or two. */
export function columnsText(columns: Column[]): string {
  const named = columns.filter(({ heading, isOpen }) => heading || isOpen);
  const used = named
    .filter(({ isUsed }) => isUsed)
    .map(({ heading, outcome }) => `${quoted(heading)} as ${outcome}`);
  const unused = named
    .filter(({ isUsed }) => !isUsed)
    .map(({ heading }) => (heading ? quoted(heading) : 'a column with no heading'));
  return joined([
    `Columns read: ${used.join(', ')}.`,
    unused.length > 0 && `Not used: ${unused.join(', ')}.`,
  ]);
}
