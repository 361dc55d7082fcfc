import type Big from 'big.js';
import { adjustmentsOf, discountsOf, invoiceTotal } from '../../model/wawf/billing';
import { compactDate } from '../../model/values/dates';
import { decimal, toCents } from '../../model/values/decimal';
import type { ContractDocument } from '../../model/document/record';
import type { Settings } from '../../model/settings';
import { takesNetDays } from '../../model/wawf/sent-values';
import { real } from './line-items';
import { at, type Segment, type Segments } from './segment';

/** X12's type N2. */
const impliedCents = (amount: Big | undefined): string =>
  amount ? toCents(amount).times(100).toFixed() : '';

/** The guide types TDS01 as a decimal, and X12 as implied cents (857 guide, 1.17). */
export function total(shipment: ContractDocument, settings: Settings): Segment {
  const amount = invoiceTotal(shipment);
  return ['TDS', settings.impliedCents ? impliedCents(amount) : toCents(amount).toFixed(2)];
}

/** One ITD for each discount, and the net days in one of their own (857 guide, 1.19). */
export const terms = (shipment: ContractDocument): Segments => [
  discountsOf(shipment).map(({ percent, days, amount, date }) =>
    amount
      ? at('ITD', { 1: '22', 4: compactDate(date), 8: impliedCents(decimal(amount)) })
      : at('ITD', { 1: shipment.termsType === 'CASH' ? '22' : '08', 3: percent, 5: days }),
  ),
  shipment.netDays && takesNetDays(shipment) && at('ITD', { 1: '08', 7: shipment.netDays.padStart(2, '0') }),
];

export const taxes = (shipment: ContractDocument): Segment[] =>
  shipment.taxes.map(({ code, amount }) => ['TXI', code, real(amount)]);

export const adjustments = (shipment: ContractDocument): Segment[] =>
  adjustmentsOf(shipment).map(({ isCharge, code, amount, description }) =>
    at('SAC', { 1: isCharge ? 'C' : 'A', 2: code, 5: impliedCents(decimal(amount)), 15: description }),
  );
