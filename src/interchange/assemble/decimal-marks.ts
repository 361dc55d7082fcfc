import type { Statement } from './draft';
import { TARGET_BY_ID } from './targets';

const SURELY_COMMA = /\d,(\d{1,2}|\d{4,})$|\.\d{3},\d+$|^0,\d+$/;
const SURELY_POINT = /\d\.(\d{1,2}|\d{4,})$|,\d{3}\.\d+$|^0?\.\d+$|,\d{3},/;
const BOTH_MARKS = /\.\d{3},\d+$/;
const EITHER = /^[1-9]\d{0,2}[.,]\d{3}$/;

const isNumeric = ({ target = '', value }: Statement): boolean =>
  value.length < 50 && ['number', 'money'].includes(TARGET_BY_ID.get(target)?.kind ?? '');

const digitsOf = ({ value }: Statement): string => value.replace(/[$€\s]|USD|EUR/gi, '');

/**
 * Rewrites decimal commas as points. 1,005 can be read only where the file's kind and its other numbers
 * agree on the mark: one stray comma must not divide the rest by a thousand. Elsewhere it gets a
 * question mark, which keeps it an error until someone types what was meant.
 */
export function settleDecimalMarks(statements: Statement[], expectCommas: boolean): void {
  const numbers = statements.filter(isNumeric);
  const commaCount = numbers.filter((number) => SURELY_COMMA.test(digitsOf(number))).length;
  const hasCommas = commaCount > 0;
  const mayBeSlip = commaCount < 2 && !numbers.some((number) => BOTH_MARKS.test(digitsOf(number)));
  const hasPoints = numbers.some((number) => SURELY_POINT.test(digitsOf(number)));
  if (!hasCommas && (hasPoints || !expectCommas)) return;

  for (const statement of numbers) {
    const digits = digitsOf(statement);
    const isOpen = (hasCommas === hasPoints || (!expectCommas && mayBeSlip)) && EITHER.test(digits);
    if (isOpen) statement.value = `${digits} ?`;
    else if (!SURELY_POINT.test(digits) && /^-?(\d{1,3}(\.\d{3})+|\d+)(,\d+)?$/.test(digits)) {
      const value = digits.replaceAll('.', '').replace(',', '.');
      if (!expectCommas && value !== digits) statement.note = `"${digits}" was read as ${value}.`;
      statement.value = value;
    }
  }
}
