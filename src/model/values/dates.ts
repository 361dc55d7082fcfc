/** Dates are calendar dates, held as `2026-11-30`. An estimated one ends in `E`. */
export interface CalendarDate {
  year: number;
  month: number;
  day: number;
}

export const MONTH_NAMES =
  'JANUARY FEBRUARY MARCH APRIL MAY JUNE JULY AUGUST SEPTEMBER OCTOBER NOVEMBER DECEMBER'.split(' ');
export const DAY_MS = 86_400_000;

export const padded = (value: number | string, width = 2): string => String(value).padStart(width, '0');

export const isoDate = ({ year, month, day }: CalendarDate): string =>
  `${padded(year, 4)}-${padded(month)}-${padded(day)}`;

export function dateExists({ year, month, day }: CalendarDate): boolean {
  const date = new Date(Date.UTC(year, month - 1, day));
  return year >= 1900 && year < 2200 && date.getUTCMonth() === month - 1 && date.getUTCDate() === day;
}

export function calendarDate(value: string): CalendarDate | undefined {
  const parts = /^(\d{4})-(\d\d)-(\d\d)E?$/.exec(value);
  const date = parts && { year: Number(parts[1]), month: Number(parts[2]), day: Number(parts[3]) };
  return date && dateExists(date) ? date : undefined;
}

/** Blank when either is not known. */
export function daysAfter(value: string, days: number): string {
  const date = calendarDate(value);
  return date && Number.isInteger(days)
    ? new Date(Date.UTC(date.year, date.month - 1, date.day + days)).toISOString().slice(0, 10)
    : '';
}

export const isEstimated = (value: string): boolean => value.endsWith('E') && !!calendarDate(value);

/** A format shows a value that is no date as it was typed. */
const format =
  (write: (date: CalendarDate, value: string) => string) =>
  (value: string): string => {
    const date = calendarDate(value);
    return date ? write(date, value) : value;
  };

const monthName = (month: number): string => MONTH_NAMES[month - 1]?.slice(0, 3) ?? '';
const estimate = (value: string): string => (isEstimated(value) ? 'E' : '');

/** 2026NOV30, by DFARS F-401(a)(1). */
export const militaryDate = format(
  (d, value) => `${d.year}${monthName(d.month)}${padded(d.day)}${estimate(value)}`,
);
/** 20261130 */
export const compactDate = format((d) => isoDate(d).replaceAll('-', ''));
/** 11/30/2026 */
export const usDate = format((d, value) => `${padded(d.month)}/${padded(d.day)}/${d.year}${estimate(value)}`);
/** 2026/11/30, as WAWF's web form takes it. */
export const webDate = format((d) => isoDate(d).replaceAll('-', '/'));

/** 30-NOV-2026 */
export const dayFirstDate = format((d) => `${padded(d.day)}-${monthName(d.month)}-${d.year}`);
/** YDDD: 6334 */
export const julianDate = format(
  (d) =>
    `${d.year % 10}${padded((Date.UTC(d.year, d.month - 1, d.day) - Date.UTC(d.year, 0, 0)) / DAY_MS, 3)}`,
);

/** The local date and time, which the pure core is given and never reads for itself. */
export interface Moment {
  today: string;
  /** HHMM */
  time: string;
}

export const momentOf = (clock: Date): Moment => ({
  today: isoDate({ year: clock.getFullYear(), month: clock.getMonth() + 1, day: clock.getDate() }),
  time: padded(clock.getHours()) + padded(clock.getMinutes()),
});
