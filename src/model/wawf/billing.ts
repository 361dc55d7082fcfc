import type Big from 'big.js';
import { ALLOWANCES, CHARGES } from '../codes/billing';
import { PAY_OFFICES, PAY_SYSTEMS, type PaySystem } from '../codes/pay-systems';
import { sum, sumOf } from '../values/decimal';
import { newRow, type Rows, type ContractDocument } from '../document/record';
import { linesTotal } from '../shipping/shipment';
import { lookUp } from '../values/text';

export const suggestedPaySystem = ({ parties }: ContractDocument): PaySystem | undefined =>
  lookUp(PAY_OFFICES, parties.payOffice.code);

export const paySystemOf = (document: ContractDocument): PaySystem | undefined =>
  lookUp(PAY_SYSTEMS, document.paySystem) ? (document.paySystem as PaySystem) : suggestedPaySystem(document);

/** DCMA's offices have codes such as S0512A. */
export const isDcmaAdministered = ({ parties }: ContractDocument): boolean =>
  /^S\d{4}A$/.test(parties.admin.code);

/** WAWF's guides apply the same edits to contracts that MOCAS pays and to those that DCMA administers. */
export const isMocasOrDcma = (document: ContractDocument): boolean =>
  paySystemOf(document) === 'MOCAS' || isDcmaAdministered(document);

/** Lines, charges and taxes, less allowances (857 guide, 1.17). */
export const invoiceTotal = ({ lines, charges, taxes, allowances }: ContractDocument): Big =>
  sum([linesTotal(lines), sumOf(charges), sumOf(taxes)]).minus(sumOf(allowances));

export type Discount = Rows['discounts'] & { /** Where a finding about it belongs. */ path: string };

/** The document's own discount, then the further ones. */
export function discountsOf({ discountPercent, discountDays, discounts }: ContractDocument): Discount[] {
  const own = {
    ...newRow('discounts', { percent: discountPercent, days: discountDays }),
    path: 'discountPercent',
  };
  return [own, ...discounts.map((row, i) => ({ ...row, path: `discounts.${i}` }))].filter(
    ({ percent, days, amount, date }) => percent || days || amount || date,
  );
}

export type Adjustment = Rows['charges'] & { isCharge: boolean; path: string };

/** Charges, then allowances. A blank description is the code's name. */
export const adjustmentsOf = (document: ContractDocument): Adjustment[] =>
  (['charges', 'allowances'] as const).flatMap((list) =>
    document[list].map((row, i) => ({
      ...row,
      description: row.description || (lookUp(list === 'charges' ? CHARGES : ALLOWANCES, row.code) ?? ''),
      isCharge: list === 'charges',
      path: `${list}.${i}`,
    })),
  );

/** The decimals that a currency has, or nothing for a code that is none. */
export function currencyPlaces(code: string): number | undefined {
  if (!code) return 2;
  if (!Intl.supportedValuesOf('currency').includes(code)) return undefined;
  return new Intl.NumberFormat('en-US', { style: 'currency', currency: code }).resolvedOptions()
    .maximumFractionDigits;
}
