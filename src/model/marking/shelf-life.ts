import { NO_SHELF_LIFE, SHELF_MONTHS, shelfTypeOfCode } from '../codes/shelf-life';
import { SHELF_TYPE_BY_MARKING } from '../codes/special-marking';
import { daysAfter, isoDate, padded } from '../values/dates';
import type { Line } from '../document/record';
import { readShelfDate, splitEvent } from '../fields/read-marking';
import { lookUp } from '../values/text';
import { specialCodesOf } from './special-codes';

/** A month, or a quarter by its last month. Months are counted from January 2000. */
export interface Period {
  month: number;
  isQuarter: boolean;
}

export function periodOf(text: string): Period | undefined {
  const { value = '', problem } = (text && readShelfDate(text)) || {};
  const [, part, mark, year] = /^(\d+)([Q/])(\d\d)$/.exec(value) ?? [];
  if (problem || !part) return undefined;
  const isQuarter = mark === 'Q';
  return { month: Number(year) * 12 + Number(part) * (isQuarter ? 3 : 1) - 1, isQuarter };
}

function written({ month, isQuarter }: Period): string {
  const year = padded(Math.floor(month / 12) % 100);
  return isQuarter ? `${Math.floor((month % 12) / 3) + 1}Q${year}` : `${padded((month % 12) + 1)}/${year}`;
}

export const lastDayOf = ({ month }: Period): string =>
  daysAfter(
    isoDate({ year: 2000 + Math.floor((month + 1) / 12), month: ((month + 1) % 12) + 1, day: 1 }),
    -1,
  );

/** The date in a label's last line, as EXP DATE 11/28. */
export const endPeriodOf = (text: string): Period | undefined =>
  periodOf(text.replace(/^(EXP|INSP|TEST)[A-Z/.]*( DATE)?[ :]*/, ''));

/** Each shelf-life type that the line's fields imply. If they disagree, the first is used. */
export const shelfTypesOf = (line: Line): string[] => [
  ...new Set(
    [
      /^II?$/.test(line.shelfType) ? line.shelfType : '',
      shelfTypeOfCode(line.shelfCode),
      ...specialCodesOf(line).map((code) => lookUp(SHELF_TYPE_BY_MARKING, code) ?? ''),
    ].filter(Boolean),
  ),
];

/** A label's year has two digits, so a century cannot be marked. */
const MOST_MONTHS = 1199;

export function shelfMonthsOf({ shelfMonths, shelfCode }: Line): number | undefined {
  const months = Number(shelfMonths);
  if (months === 0) return lookUp(SHELF_MONTHS, shelfCode);
  return Number.isInteger(months) && months > 0 && months <= MOST_MONTHS ? months : undefined;
}

/** The line says, in one way or another, that its labels need shelf-life dates. */
export const hasShelfLife = (line: Line): boolean =>
  !!(line.shelfType || line.shelfDate || shelfTypesOf(line).length) ||
  Number(line.shelfMonths) !== 0 ||
  (!!line.shelfCode && line.shelfCode !== NO_SHELF_LIFE);

/** A label's two lines. One that cannot be told is blank. */
export interface ShelfLines {
  start: string;
  end: string;
}

/** Both lines from the start date, or else from the date in the typed first line. */
export function workedShelfLines(line: Line): ShelfLines {
  const typed = splitEvent(line.shelfStart);
  const given = periodOf(line.shelfDate || typed.date);
  if (!given) return { start: '', end: '' };
  const event =
    (line.shelfDate ? line.shelfEvent || typed.event : typed.event) || (given.isQuarter ? 'CURED' : 'MFD');
  // A cure date is its quarter, and counts from the quarter's end.
  const start =
    event === 'CURED' && line.shelfDate
      ? { month: given.month - (given.month % 3) + 2, isQuarter: true }
      : given;

  const [type] = shelfTypesOf(line);
  const months = shelfMonthsOf(line);
  const end =
    months && written({ month: start.month + months, isQuarter: start.isQuarter && months % 3 === 0 });
  return {
    start: `${event} DATE ${written(start)}`,
    end: type && end ? `${type === 'I' ? 'EXP' : 'INSP/TEST'} DATE ${end}` : '',
  };
}

/** What the labels say (MIL-STD-129R 5.10.1). A typed line goes before one that is worked out. */
export function shelfLinesOf(line: Line): ShelfLines {
  const { start, end } = workedShelfLines(line);
  return { start: line.shelfStart || start, end: line.shelfEnd || end };
}

/** Blanks for the shelf-life dates, which belong to one shipment's goods and must not carry over. */
export const NO_SHELF_DATES = { shelfDate: '', shelfStart: '', shelfEnd: '' } as const;

/**
 * Clears a line's shelf-life dates, for another shipment of the same item. The type and event that typed label lines
 * implied are kept, so that the rules ask for a new date.
 */
export function withoutShelfDates(line: Line): Line {
  const typedType = /^EXP/.test(line.shelfEnd) ? 'I' : /^(INSP|TEST)/.test(line.shelfEnd) ? 'II' : '';
  return {
    ...line,
    ...NO_SHELF_DATES,
    shelfType: line.shelfType || (shelfTypesOf(line).length ? '' : typedType),
    shelfEvent:
      line.shelfEvent ||
      splitEvent(line.shelfStart).event ||
      (periodOf(line.shelfDate)?.isQuarter ? 'CURED' : ''),
  };
}
