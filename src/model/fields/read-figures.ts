import Big from 'big.js';
import { readNumber } from '../values/decimal';
import { quoted, squashed } from '../values/text';
import { unreadable, type Reading } from './field';

export const NOT_SEPARATELY_PRICED = 'NSP';

/** A QUP that leaves the goods in one pack. */
export const BULK = 'BLK';

export function readPercent(typed: string): Reading | undefined {
  const text = typed.replace(/ ?(%|PCT|PER ?CENT)$/i, '');
  const [, whole = '0', over, under = '1'] = /^(?:(\d\d?)[ -])?(\d)\/([248])$/.exec(text) ?? [];
  const number = over ? new Big(over).div(under).plus(whole) : readNumber(text);
  return number?.gte(0) ? { value: number.toFixed() } : undefined;
}

export const readPrice = (typed: string): Reading | undefined =>
  /^(NSP|NOTSEPARATELYPRICED)$/.test(squashed(typed)) ? { value: NOT_SEPARATELY_PRICED } : undefined;

export function readUnitPack(typed: string): Reading | undefined {
  if (/^BU?LK$/i.test(typed)) return { value: BULK };
  const each = /^(\d{1,6}) ?(?:EA|EACH|PCS?)\.?$/i.exec(typed)?.[1];
  if (each) return { value: String(Number(each)) };
  return /^ZZZ$/i.test(typed)
    ? unreadable(typed, "ZZZ means that the contract's packaging text gives the number. Type that number.")
    : undefined;
}

/** Three digits, and a letter on a correction, as WAWF's progress payment guide has it. */
export function readRequestNumber(typed: string): Reading | undefined {
  const [, digits, letter = ''] = /^(\d\d?)([A-Z]?)$/.exec(typed.toUpperCase()) ?? [];
  const value = digits && digits.padStart(3, '0') + letter;
  return value ? { value, note: `${quoted(typed)} became ${value}, with its leading zeros.` } : undefined;
}
