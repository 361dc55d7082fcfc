import { DAY_MS, MONTH_NAMES, dateExists, isoDate, padded, type CalendarDate } from '../values/dates';
import { quoted } from '../values/text';
import { unreadable, type Reading } from './field';

/** Where the year, month and day stand among a pattern's three groups. */
const FORMS: [RegExp, 'ymd' | 'mdy' | 'dmy'][] = [
  [/^(\d{4})[-/. ](\d\d?)[-/. ](\d\d?)$/, 'ymd'],
  [/^((?:19|20)\d\d)(\d\d)(\d\d)$/, 'ymd'],
  [/^(\d\d)(\d\d)(\d\d)$/, 'ymd'],
  [/^(\d{4})[-/ ]?([A-Z]{3,9})[-/ ]?(\d\d?)$/, 'ymd'],
  [/^(\d\d)([A-Z]{3})(\d\d)$/, 'ymd'],
  [/^(\d\d?)[-/](\d\d?)[-/](\d{4}|\d\d)$/, 'mdy'],
  [/^([A-Z]{3,9})\.?[-/ ]?(\d\d?)(?:ST|ND|RD|TH)?[-/, ]+(\d{4}|\d\d)$/, 'mdy'],
  [/^(\d\d?)(?:ST|ND|RD|TH)?[-/. ]*([A-Z]{3,9})[-/., ]*(\d{4}|\d\d)$/, 'dmy'],
];

const WEEKDAY = /^(?:MON|TUE|WED|THU|FRI|SAT|SUN)[A-Z]*\.?,? /;
const TIME_OF_DAY = /[T ]\d\d?:\d\d(?::\d\d(?:\.\d+)?)? ?(?:[AP]M|Z|[-+]\d\d:?\d\d)?$/;

const monthNumber = (text: string): number =>
  /^\d/.test(text) ? Number(text) : MONTH_NAMES.findIndex((name) => name.startsWith(text)) + 1;

const fullYear = (text: string): number =>
  Number(text) + (text.length > 2 ? 0 : Number(text) < 70 ? 2000 : 1900);

function dateFrom(parts: RegExpExecArray, order: string): CalendarDate {
  const part = (letter: string): string => parts[order.indexOf(letter) + 1] ?? '';
  return { year: fullYear(part('y')), month: monthNumber(part('m')), day: Number(part('d')) };
}

/** With dots, either order is in use, so only a date that has one reading is taken. */
function readDotted(parts: RegExpExecArray, typed: string): Reading {
  const [one, other] = new Set(
    [dateFrom(parts, 'dmy'), dateFrom(parts, 'mdy')].filter(dateExists).map(isoDate),
  );
  if (!one)
    return unreadable(typed, `there is no such date as ${quoted(typed)}. Check the day and the month.`);
  return other
    ? unreadable(typed, `${quoted(typed)} could be ${one} or ${other}. Type the one you mean.`)
    : { value: one };
}

function readDay(text: string, typed: string): Reading {
  if (/^[345]\d{4}$/.test(text)) {
    const value = new Date(Date.UTC(1899, 11, 30) + Number(text) * DAY_MS).toISOString().slice(0, 10);
    return { value, note: `${quoted(typed)} was read as Excel's day number for ${value}.` };
  }
  const dotted = /^(\d\d?)\.(\d\d?)\.(\d{4}|\d\d)$/.exec(text);
  if (dotted) return readDotted(dotted, typed);

  for (const [pattern, order] of FORMS) {
    const parts = pattern.exec(text);
    if (!parts) continue;
    const date = dateFrom(parts, order);
    const couldBeDayFirst = dateExists(dateFrom(parts, 'dmy'));
    if (dateExists(date)) {
      const value = isoDate(date);
      const isOpenToDoubt = couldBeDayFirst && /^\d\d[A-Z]{3}\d\d$/.test(text);
      return {
        value,
        note: isOpenToDoubt ? `${quoted(typed)} was read year first, as ${value}.` : undefined,
      };
    }
    if (order === 'mdy' && couldBeDayFirst) {
      const meant = isoDate(dateFrom(parts, 'dmy'));
      return unreadable(
        typed,
        `${quoted(typed)} can only be day first, but dates are read month first. If you mean ${meant}, type that.`,
      );
    }
    return unreadable(typed, `there is no such date as ${quoted(typed)}. Check the day and the month.`);
  }
  return unreadable(typed, `${quoted(typed)} is not a date. Type it like 11/30/2026.`);
}

/** Reads M12's date forms, ISO and spelled-out dates, TODAY, SOON and the `E` of an estimate. */
export function readDate(typed: string, today: string): Reading {
  const text = typed.slice(0, 80).toUpperCase().replace(/ +/g, ' ');
  if (text === 'TODAY' || text === 'SOON') return { value: text === 'SOON' ? `${today}E` : today };
  const day = text.replace(/(\d) ?E$/, '$1');
  const reading = readDay(day.replace(WEEKDAY, '').replace(TIME_OF_DAY, ''), typed);
  return day !== text && !reading.problem ? { ...reading, value: `${reading.value}E` } : reading;
}

/** Reads a packing date as MM/YY. Excel takes a typed 03/21 for the 21st of March. */
export function readMonth(typed: string, today: string): Reading {
  const text = typed.toUpperCase();
  const plain =
    /^(?<month>\d\d?|[A-Z]{3,9})[-/. ](?:20|19)?(?<year>\d\d)$/.exec(text) ??
    /^20(?<year>\d\d)[-/](?<month>\d\d?)$/.exec(text);
  const damaged = /^(?<year>\d\d?)[- ](?<month>[A-Z]{3})$/.exec(text);
  const { month = '0', year = '' } = (plain ?? damaged)?.groups ?? {};
  if (monthNumber(month) >= 1 && monthNumber(month) <= 12) {
    const value = `${padded(monthNumber(month))}/${padded(year)}`;
    return {
      value,
      note: damaged
        ? `Excel seems to have turned ${value} into ${quoted(typed)}; it was read as ${value}.`
        : undefined,
    };
  }

  const date = readDate(typed, today);
  if (date.problem) return unreadable(typed, `${quoted(typed)} is not a month and year. Type it like 11/26.`);
  const [fullYearText = '', mm, dd] = date.value.slice(0, 10).split('-');
  const yy = fullYearText.slice(2);
  // Typed as 11/2026, Excel makes it the 1st; typed as 11/26, the 26th of this year.
  if (dd === yy || dd === '01' || text === 'TODAY') return { value: `${mm}/${yy}` };
  return unreadable(
    typed,
    `${quoted(typed)} is a whole date, which Excel also makes out of ${mm}/${dd}. Type the month and year you mean, like ${mm}/${yy}.`,
  );
}
