import { SSF, type CellObject } from '@e965/xlsx';
import Big from 'big.js';
import { DAY_MS } from '../../../model/values/dates';
import { plainCell, type Held } from '../grid';
import { withoutStruck } from '../struck';
import { UNCALCULATED } from './package';
import { STRUCK_FORMAT } from './strike-xml';

/** Excel keeps 15 digits; beyond them lies the noise of binary fractions. */
const DIGITS = 15;

/** Counted in UTC, so no time zone moves the day. Half a second is added, as Excel rounds to seconds. */
function isoDay(serial: number, is1904: boolean): string | undefined {
  if (serial < 1 || serial > 2_900_000) return undefined;
  const start = is1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, serial < 61 ? 31 : 30);
  return new Date(start + serial * DAY_MS + 500).toISOString().slice(0, 10);
}

/** Lays a whole number into a pattern of zeros and fixed text, such as an NSN's, which SheetJS gets wrong. */
function inPattern(digits: string, format: string): string | undefined {
  const tokens = format.match(/"[^"]*"|\\.|./g) ?? [];
  const isPlace = (token: string): boolean => token === '0' || token === '#';
  const first = tokens.findIndex(isPlace);
  if (first < 0 || !/^\d+$/.test(digits) || !tokens.every((token) => /^["\\0# ()-]/.test(token)))
    return undefined;
  const left = [...digits];
  return tokens.reduceRight((text, token, i) => {
    if (!isPlace(token)) return token.replace(/^\\|^"|"$/g, '') + text;
    return ((i === first ? left.join('') : left.pop()) || token.replace('#', '')) + text;
  }, '');
}

/** SheetJS shows a bare locale, such as [$-409], as a dollar sign. */
const LOCALE_TAG = /\[\$-[^\]]*\]/g;

function formatted(format: string, value: number | string, is1904: boolean): string | undefined {
  try {
    return SSF.format(format || 'General', value, { date1904: is1904 });
  } catch {
    return undefined;
  }
}

function numberCell(value: number, { z, w }: CellObject, is1904: boolean): { text: string; held: Held } {
  const exact = new Big(value.toPrecision(DIGITS));
  const amount = exact.toFixed();
  const format = String(z ?? '').replace(LOCALE_TAG, '');
  const shown = (format === String(z ?? '') ? w : formatted(format, value, is1904))?.trim() || amount;
  const bare = format.replace(/"[^"]*"|\\.|\[[^\]]*\]/g, '');
  const day = isoDay(value, is1904);
  if (day && SSF.is_date(format))
    return { text: shown, held: { amount, date: day, hasNoDay: !/d/i.test(bare) } };

  const held: Held = { amount };
  if ((format ? bare : shown).includes('%')) held.percent = exact.times(100).toFixed();
  if (value >= 30_000 && value < 60_000 && (is1904 || !Number.isInteger(value))) held.dayNumber = day;
  if (exact.e >= DIGITS) return { text: value.toExponential(5).toUpperCase(), held };
  // A narrow or General cell shows a long number as 1.2E+11, so use its full digits. But in a formatted cell, six
  // digits or fewer may mean that the rest were lost.
  const isShortened = /\dE[+-]\d/.test(shown) && (!format || exact.c.length > 6);
  const isGeneral = /^(General|@)$/i.test(format);
  return { text: isGeneral || isShortened ? amount : (inPattern(amount, format) ?? shown), held };
}

/** A cell's text as a code, and what else it holds. */
export function readCell(cell: CellObject, is1904: boolean): { text: string; held?: Held } {
  const isStruck = cell.z === STRUCK_FORMAT.code;
  const parts =
    typeof cell.v === 'string' || isStruck ? withoutStruck(String(cell.v ?? ''), isStruck) : undefined;
  if (parts?.struck)
    return { text: plainCell(parts.text.replace(/\r\n?/g, '\n')), held: { struck: parts.struck } };
  const { text, held } = contentsOf(
    parts && typeof cell.v === 'string'
      ? { ...cell, v: parts.text, w: cell.w && withoutStruck(cell.w).text }
      : cell,
    is1904,
  );
  const isBlankedOut = text && (typeof cell.v === 'number' ? /^;+$/ : /^;;;$/).test(String(cell.z));
  return { text, held: isBlankedOut ? { ...held, isBlankedOut } : held };
}

function contentsOf(cell: CellObject, is1904: boolean): { text: string; held?: Held } {
  const { t: type, v: value, w: shown, f: formula } = cell;
  if (shown === UNCALCULATED || (formula && (value ?? undefined) === undefined && type !== 'e'))
    return { text: '', held: { isUncalculated: true } };
  if (type === 'e') return { text: shown || '#VALUE!', held: { isError: true } };
  if (typeof value === 'number')
    return Number.isFinite(value)
      ? numberCell(value, cell, is1904)
      : { text: '#NUM!', held: { isError: true } };
  if (typeof value === 'boolean') return { text: value ? 'TRUE' : 'FALSE' };
  const isDressed = value && /["\\].*@|@.*["\\]/.test(String(cell.z).split(';').at(-1) ?? '');
  return { text: plainCell(String((isDressed && shown) || (value ?? '')).replace(/\r\n?/g, '\n')) };
}
