import { calendarDate, padded } from '../values/dates';
import { quoted } from '../values/text';
import { unreadable, type Reading } from './field';
import { readDate, readMonth } from './read-date';

const EVENT_WORDS = {
  MFD: /^(MF[DG]|MANUFACTURED?)/,
  CURED: /^CURED?/,
  ASSEMBLED: /^ASSEMBL(ED|Y)/,
  PACKED: /^PACK(ED)?/,
};

/** `CURED DATE 4Q26` as its event, if it names one, and the rest. */
export function splitEvent(text: string): { event: string; date: string } {
  const [event = '', word = /^/] = Object.entries(EVENT_WORDS).find(([, word]) => word.test(text)) ?? [];
  return { event, date: text.replace(word, '').replace(/^[ .:]*(DATE)?[ :]*/, '') };
}

/** How far back a start date's year is likely to lie. */
const RECENT_YEARS = 5;

function readMonthOrQuarter(text: string): Reading {
  const { quarter, year } =
    (
      /^(?<quarter>[1-4]) ?Q[-/ ]?(?:20)?(?<year>\d\d)$/.exec(text) ??
      /^Q(?<quarter>[1-4])[-/ ]?(?:20)?(?<year>\d\d)$/.exec(text) ??
      /^20(?<year>\d\d)[-/ ]?Q(?<quarter>[1-4])$/.exec(text)
    )?.groups ?? {};
  if (quarter) return { value: `${quarter}Q${year}` };

  const month = readMonth(text, '');
  if (!month.problem) return month;
  const day = calendarDate(readDate(text, '').value);
  if (!day)
    return unreadable(text, `${quoted(text)} is not a month or a quarter. Type it like 11/26 or 4Q26.`);
  // Excel makes the 25th of this October out of 10/25, so a day that could be a recent year is asked about.
  const yearsBack = (day.year % 100) - day.day;
  return yearsBack > 0 && yearsBack <= RECENT_YEARS
    ? month
    : { value: `${padded(day.month)}/${padded(day.year % 100)}` };
}

/** A month as 11/26 or a quarter as 4Q26. A word before it, as in CURED 11/26, sets the event. */
export function readShelfDate(typed: string): Reading | undefined {
  const { event, date } = splitEvent(typed.toUpperCase());
  if (date === 'TODAY' || date === 'SOON') return undefined;
  const reading = readMonthOrQuarter(date || typed);
  if (reading.problem) return { ...reading, value: typed };
  return event ? { ...reading, also: { shelfEvent: event } } : reading;
}

/** One code or several. A spreadsheet drops the zero of 01, and an award adds the meaning: `01 -01 FRAGILE`. */
export function readSpecialMarking(typed: string): Reading | undefined {
  const text = typed.toUpperCase();
  const codes = /^\w\w?([ ,;/+]+\w\w?)*$/.test(text)
    ? text.split(/[ ,;/+]+/)
    : /^(\d\d|ZZ) ?- ?(?:\1\b|[A-Z])/.exec(text)?.slice(1);
  return codes && { value: codes.map((code) => (/^\d$/.test(code) ? padded(code) : code)).join(' ') };
}
