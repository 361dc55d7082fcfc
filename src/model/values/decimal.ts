import Big from 'big.js';

const PLAIN = /^-?\d{1,20}(\.\d{1,20})?$/;

/** A stored number, or nothing when the field is blank or still holds a typing slip. */
export const decimal = (value: string): Big | undefined => (PLAIN.test(value) ? new Big(value) : undefined);

export const sum = (values: (Big | undefined)[]): Big =>
  values.reduce<Big>((total, value) => (value ? total.plus(value) : total), new Big(0));

export const sumOf = (rows: { amount: string }[]): Big => sum(rows.map(({ amount }) => decimal(amount)));

export const toCents = (amount: Big): Big => amount.round(2, Big.roundHalfUp);

export const decimalPlaces = (value: Big): number => value.toFixed().split('.')[1]?.length ?? 0;

/** Two decimals, or as many more as the amount has: 6150.00, 1.005. */
export const plainMoney = (amount: Big): string => amount.toFixed(Math.max(2, decimalPlaces(amount)));

export const formatMoney = (amount: Big | undefined): string =>
  amount ? plainMoney(amount).replace(/\d+/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, ',')) : '';

/** Weight and cube are marked in whole units, rounded up. */
export const roundedUp = (value: Big | undefined): string => value?.round(0, Big.roundUp).toFixed() ?? '';

/** Reads a number as Americans type it: `$6,150.00`, `1 200`, `.5`, `(12.00)`. */
export function readNumber(typed: string): Big | undefined {
  if (typed.length > 50) return undefined;
  const text = typed
    .replace(/^\((.*)\)$/, '-$1')
    .replace(/^([-+]?)(?:USD|US\$|\\?\$)\s*|\s*(?:USD|\$)$/gi, '$1');
  const parts = /^([-+]?)([1-9]\d{0,2}(?:[, ']\d{3})+|\d*)(?:\.(\d*))?$/.exec(text);
  if (!parts || !/\d/.test(text)) return undefined;
  const [, sign, whole = '', fraction] = parts;
  return decimal(
    `${sign === '-' ? '-' : ''}${whole.replace(/\D/g, '') || '0'}${fraction ? `.${fraction}` : ''}`,
  );
}
