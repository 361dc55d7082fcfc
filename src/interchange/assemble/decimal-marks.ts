import type { Statement } from './draft';
import { TARGET_BY_ID } from './targets';

const SURELY_COMMA = /\d,(\d{1,2}|\d{4,})$|\.\d{3},\d+$|^0,\d+$/;
const SURELY_POINT = /\d\.(\d{1,2}|\d{4,})$|,\d{3}\.\d+$|^0?\.\d+$|,\d{3},/;
const EITHER = /^[1-9]\d{0,2}[.,]\d{3}$/;

const isNumeric = ({ target = '', value }: Statement): boolean =>
  value.length < 50 && ['number', 'money'].includes(TARGET_BY_ID.get(target)?.kind ?? '');

const digitsOf = ({ value }: Statement): string => value.replace(/[$€\s]|USD|EUR/gi, '');

/**
 * Rewrites decimal commas as points, when the file's own numbers show that it uses them. Where they show
 * nothing (or both), 1,005 in a file of semicolons cannot be read: it is marked with a question mark,
 * which keeps it an error until someone types what was meant.
 */
export function settleDecimalMarks(statements: Statement[], expectCommas: boolean): void {
  const numbers = statements.filter(isNumeric);
  const hasCommas = numbers.some((number) => SURELY_COMMA.test(digitsOf(number)));
  const hasPoints = numbers.some((number) => SURELY_POINT.test(digitsOf(number)));
  if (!hasCommas && (hasPoints || !expectCommas)) return;

  for (const statement of numbers) {
    const digits = digitsOf(statement);
    const isOpen = hasCommas === hasPoints && EITHER.test(digits);
    if (isOpen) statement.value = `${digits} ?`;
    else if (!SURELY_POINT.test(digits) && /^-?(\d{1,3}(\.\d{3})+|\d+)(,\d+)?$/.test(digits)) {
      statement.value = digits.replaceAll('.', '').replace(',', '.');
    }
  }
}
