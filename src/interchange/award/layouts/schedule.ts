// What a layout's reader gives: the schedule as printed, before anything is judged.
import type { LINE_FIELDS } from '../../../model/fields/line';
import type { SourceLine } from '../award';
import { matchOf, type Found } from '../search';
import type { NamedPart } from './parts';

export type LineKey = keyof typeof LINE_FIELDS;

/** What the schedule says of an item, of one of its deliveries, or of all its items. */
export interface Particulars {
  /** A `dueDate` may be a period, such as `30 dys. ADC`. */
  values: Partial<Record<LineKey, Found>>;
  /** The lines that gave no value, to be shown. */
  onItem: SourceLine[];
  onPacking: SourceLine[];
  onShipping: SourceLine[];
}

export interface ScheduleItem extends Particulars {
  clin: Found;
  parts: NamedPart[];
  deliveries: Particulars[];
}

export interface Schedule {
  items: ScheduleItem[];
  /** It holds for every item that does not say otherwise. */
  general: Particulars;
  /** Rows that belong to no item. */
  unread: SourceLine[];
}

export const newParticulars = (): Particulars => ({ values: {}, onItem: [], onPacking: [], onShipping: [] });

export const newItem = (clin: Found): ScheduleItem => ({
  ...newParticulars(),
  clin,
  parts: [],
  deliveries: [],
});

export const CLIN = '\\d{4}(?:[A-Z]{2}|\\d\\d)?|[A-Z][A-Z0-9]\\d\\d';

export const foundAt = (source: SourceLine, value: string | undefined): Found | undefined =>
  value ? { value, groups: [], source } : undefined;

/** Several lines as one value. */
export const foundIn = (lines: SourceLine[], separator = ' '): Found | undefined =>
  lines[0] &&
  foundAt(
    { ...lines[0], text: lines.map(({ text }) => text).join(' / ') },
    lines.map(({ text }) => text).join(separator),
  );

/** Takes the first match out of `lines`. What else stood on its line stays there, so nothing goes unseen. */
export function take(lines: SourceLine[], pattern: RegExp): Found | undefined {
  const index = lines.findIndex(({ text }) => pattern.test(text));
  const line = lines[index];
  if (!line) return undefined;
  const rest = line.text.replace(pattern, ' ').replace(/ +/g, ' ').trim();
  lines.splice(index, 1, ...(/\w/.test(rest) ? [{ ...line, text: rest }] : []));
  return matchOf(line, pattern);
}

/** Takes a value for each field that has none yet. */
export function takeValues(
  lines: SourceLine[],
  patterns: Partial<Record<LineKey, RegExp>>,
  { values }: Particulars,
): void {
  for (const [key, pattern] of Object.entries(patterns) as [LineKey, RegExp][]) {
    const found = values[key] ? undefined : take(lines, pattern);
    if (found?.value) values[key] = found;
  }
}

/** The lines that say more than these standard words. */
export const without = <Line extends SourceLine>(lines: Line[], known: RegExp): Line[] =>
  lines.filter(({ text }) => !known.test(text));

/** Captioned lines that mean the same in every layout. */
export const CAPTIONED = {
  nsn: /^(?:NSN|National Stock Number) ?[:#]? ?(\d{4}[- ]?\d\d[- ]?\d{3}[- ]?\d{4})(?!\d)/i,
  partNumber: /^(?:Manufacturer'?s? Part Number|Mfr\.? Part (?:Number|NR)|P\/N) ?: ?(\S.*)/i,
  manufacturer: /^(?:Manufacturer'?s?|Mfr\.?) CAGE(?: Code)? ?: ?(\w{5})$/i,
  requisition: /^MILSTRIP ?: ?(\w{14,15})$/i,
  project: /^PROJECT(?: CODE)? ?: ?(\w{3})$/i,
  signal: /^SIGNAL CODE ?: ?(\w)$/i,
  fob: /^FOB(?: POINT)? ?: ?(Origin|Destination|Other)$/i,
  uiisRequired: /^IUID Required ?: ?(Yes|No)$/i,
};

const MONEY = '(?:(?:USD|\\$) ?)?[\\d,]{1,15}\\.\\d{2,5}|NSP';
const QUANTITY = '\\d[\\d,]{0,14}(?:\\.\\d{1,4})?';

/** Quantity, unit, unit price and amount. Any of the last two may be missing, and so may both of the first. */
export const FIGURES = `(?:(${QUANTITY}) ([A-Za-z][A-Za-z.,()/]*(?: (?!USD|NSP)[A-Za-z][A-Za-z.()]*){0,2}?))?(?: ?(${MONEY}))?(?: (${MONEY}))?`;

/** `groups` are those of `FIGURES`. A sum that stands alone is the amount. */
export function setFigures(
  { values }: Particulars,
  source: SourceLine,
  groups: (string | undefined)[],
): void {
  const [quantity, unit, first, second] = groups;
  const price = second || first === 'NSP' ? first : undefined;
  Object.assign(values, {
    quantity: foundAt(source, quantity),
    unit: foundAt(source, unit),
    unitPrice: foundAt(source, price),
    statedAmount: foundAt(source, second || first),
  });
}

/** Looks items up by their numbers. A row for a line that the schedule lacks is noted as unread. */
export function itemFinder({ items, unread }: Schedule): (clin: Found) => ScheduleItem | undefined {
  const byClin = new Map(items.map((item) => [item.clin.value, item]));
  return ({ value, source }) => {
    if (!byClin.has(value)) unread.push(source);
    return byClin.get(value);
  };
}
