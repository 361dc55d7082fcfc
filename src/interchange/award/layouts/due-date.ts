import { MONTH_NAMES, calendarDate, daysAfter, isoDate } from '../../../model/values/dates';

const PERIOD = /(?:^|\s)0*(\d{1,4}) ?(calendar days?|days?|dys?|weeks?|wks?|months?|mths?)\b\.?(.*)/i;
/** ADC is after the date of the contract, and ADO after the date of the order. A bare period counts from the award too. */
const FROM_AWARD = /^ ?(ADC|ADO|((after|from) )?(the )?(date of )?(contract )?award( date)?)?\.?$/i;

function monthsAfter(date: string, months: number): string {
  const { year = 0, month = 0, day = 0 } = calendarDate(date) ?? {};
  const count = year * MONTH_NAMES.length + month - 1 + months;
  const due = { year: Math.floor(count / MONTH_NAMES.length), month: (count % MONTH_NAMES.length) + 1 };
  const lastDay = new Date(Date.UTC(due.year, due.month, 0)).getUTCDate();
  return isoDate({ ...due, day: Math.min(day, lastDay) });
}

export const isPeriod = (text: string): boolean =>
  /\b(days?|dys?|weeks?|wks?|months?|mths?|DARO)\b/i.test(text);

/** The end of a period that counts from the award. Blank for one that counts from anything else. */
export function endOfPeriod(text: string, awarded: string): string {
  const [, count, unit = '', event = ''] = PERIOD.exec(text) ?? [];
  if (!count || !calendarDate(awarded) || !FROM_AWARD.test(event)) return '';
  if (/^m/i.test(unit)) return monthsAfter(awarded, Number(count));
  return daysAfter(awarded, Number(count) * (/^w/i.test(unit) ? 7 : 1));
}
