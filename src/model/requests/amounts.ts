import type Big from 'big.js';
import { invoiceTotal } from '../wawf/billing';
import { decimal, sum } from '../values/decimal';
import { formOf, type Line, type ContractDocument } from '../document/record';
import { lineAmount, linesTotal } from '../shipping/shipment';
import { grantRequested } from './grant';
import { progressOf } from './progress';

/** What a document of any kind comes to. Nothing when it has no prices. */
export function documentTotal(document: ContractDocument): Big | undefined {
  const form = formOf(document);
  if (form === 'SF1443') return progressOf(document).requested;
  if (form === 'SF270') return grantRequested(document);
  return linesTotal(document.lines) && invoiceTotal(document);
}

/** A cost voucher's line, with what earlier vouchers billed for it. */
export const cumulativeAmount = (line: Line): Big => sum([decimal(line.billedBefore), lineAmount(line)]);

/** The number that a request goes by, and the field that holds it. */
export function numberKey({ form }: ContractDocument): 'requestNumber' | 'voucherNumber' | 'invoiceNumber' {
  return form === 'SF1443'
    ? 'requestNumber'
    : form === 'SF1034' || form === 'SF270'
      ? 'voucherNumber'
      : 'invoiceNumber';
}
