import Big from 'big.js';
import { plainMoney, readNumber } from '../values/decimal';
import { readEmails, writeEmails } from '../values/emails';
import { parseNsn, printedNsn } from '../identifiers/nsn';
import { lookUp, quoted, squashed } from '../values/text';
import { doubtful, unreadable, type Field, type Kind, type Reading } from './field';
import { readDate, readMonth } from './read-date';

type Reader = (typed: string, field: Field, today: string) => Reading;

/** Excel's form of a long number. The plus sign sets it apart from a CAGE such as 12E34. */
const SCIENTIFIC = /^\d(?:[.,](\d{1,20}))?E\+(\d{1,3})$/i;

const readChoice: Reader = (typed, { choices = {}, aliases = {} }) => {
  const key = squashed(typed.replace(/^(F\.?O\.?B\.?|AT)[ :]+(?=\w)/i, ''));
  const match = Object.entries(choices).find(
    ([code, name]) => squashed(code) === key || squashed(name) === key,
  );
  const value = match?.[0] ?? lookUp(aliases, key);
  if (value !== undefined) return { value };
  const list = Object.entries(choices).map(([code, name]) => `${code} (${name})`);
  return unreadable(typed, `${quoted(typed)} is not one of ${list.join(', ')}.`);
};

const readFlag: Reader = (typed) => {
  if (/^(Y|YES|X|1)$/i.test(typed)) return { value: 'Y' };
  const note = /^(N|NO|0)$/i.test(typed)
    ? undefined
    : `${quoted(typed)} counts as No. Only Yes, Y, X and 1 mean yes.`;
  return { value: 'N', note };
};

const readAmount: Reader = (typed, { kind }) => {
  const number = readNumber(typed);
  if (number && kind === 'money') return { value: plainMoney(number) };
  if (number)
    return number.lt(0) ? unreadable(typed, `${quoted(typed)} is below zero.`) : { value: number.toFixed() };
  const [, whole, fraction] = /^(\d{1,3})[.,](\d{3}) \?$/.exec(typed) ?? [];
  if (whole) {
    return unreadable(
      typed,
      `the file does not show whether ${typed.slice(0, -2)} has a decimal mark or a thousands mark. Type ${whole}.${fraction} or ${whole}${fraction}.`,
    );
  }
  return unreadable(
    typed,
    `${quoted(typed)} is not a number. Type it like ${kind === 'money' ? '6150.00' : '25'}.`,
  );
};

const readClin: Reader = (typed) => {
  const text = typed.toUpperCase();
  const short = /^(\d{1,3})([A-Z]{2})?$/.exec(text);
  if (short) {
    const value = `${short[1]?.padStart(4, '0')}${short[2] ?? ''}`;
    return { value, note: `${quoted(typed)} became ${value}, with its leading zeros.` };
  }
  return /^[A-Z0-9]{4}([A-Z0-9]{2})?$/.test(text)
    ? { value: text }
    : doubtful(text, `${quoted(typed)} is not 4 or 6 letters and digits, like 0001 or 0001AA.`);
};

const readNsn: Reader = (typed) => {
  const nsn = parseNsn(typed.toUpperCase().replace(/^NSN\b[ :#]*/, ''));
  if (nsn) return { value: printedNsn(nsn) };
  if (/^(NONE|N\/?A)$/i.test(typed)) return { value: 'NONE' };
  // Digits alone are a mistyped NSN; anything else may be the contract's own stock number.
  const report = /^[\d -]+$/.test(typed) ? unreadable : doubtful;
  return report(
    typed,
    `${quoted(typed)} is not 13 digits, like 5310-00-012-3456. Check it against the contract.`,
  );
};

const readLocation: Reader = (typed) => {
  const value = typed.toUpperCase();
  return /^[A-Z0-9]{5,19}$/.test(value)
    ? { value }
    : doubtful(value, `${quoted(typed)} is not a CAGE (5 letters and digits) or a DoDAAC (6).`);
};

const readEmailList: Reader = (typed) => {
  const emails = readEmails(typed);
  const wrong = emails.find(({ address }) => !/^[^\s@]{1,64}@[^\s@.]+(\.[^\s@.]+)+$/.test(address));
  const value = writeEmails(emails);
  return wrong ? unreadable(value, `${quoted(wrong.address)} is not an e-mail address.`) : { value };
};

const inCapitals: Reader = (typed) => ({ value: typed.toUpperCase() });

const READERS: Record<Kind, Reader> = {
  text: (value) => ({ value }),
  lines: (typed) => ({
    value: typed
      .split('\n')
      .map((line) => line.trim())
      .join('\n'),
  }),
  code: inCapitals,
  postal: inCapitals,
  choice: readChoice,
  flag: readFlag,
  number: readAmount,
  money: readAmount,
  date: (typed, _, today) => readDate(typed, today),
  month: (typed, _, today) => readMonth(typed, today),
  clin: readClin,
  nsn: readNsn,
  location: readLocation,
  emails: readEmailList,
};

export const isMultiline = ({ kind }: Field): boolean => kind === 'lines' || kind === 'emails';

/** The one way from typed text to a stored value. Reading a stored value gives it back unchanged. */
export function readValue(text: string, field: Field, today: string): Reading {
  const typed = (isMultiline(field) ? text : text.replaceAll('\n', ' ')).trim();
  if (!typed) return { value: '' };
  const [, fraction = '', exponent] = SCIENTIFIC.exec(typed) ?? [];
  // An amount has lost nothing while its digits reach the decimal point.
  const isWhole = (field.kind === 'number' || field.kind === 'money') && Number(exponent) <= fraction.length;
  if (isWhole) return readAmount(new Big(typed.replace(',', '.')).toFixed(), field, today);
  if (exponent) {
    return unreadable(
      typed,
      `Excel turned this into ${typed} and lost its digits. Format the column as Text, then type the value again.`,
    );
  }
  if (/^#(REF!|VALUE!|NAME\?|DIV\/0!|N\/A|NUM!|NULL!|SPILL!|CALC!|#{2,})$/.test(typed)) {
    return unreadable(
      typed,
      `${typed} is an error from Excel, not a value. Correct the cell, or type the value here.`,
    );
  }
  const reading = field.read?.(typed) ?? READERS[field.kind](typed, field, today);
  // Lines are wrapped wherever they are used, so their length is no problem.
  if (reading.problem || !field.length || field.kind === 'lines' || reading.value.length <= field.length)
    return reading;
  return doubtful(
    reading.value,
    `${quoted(reading.value)} has ${reading.value.length} characters; ${field.length} is the most expected.${field.choices ? ' Choose from its list.' : ''}`,
  );
}
