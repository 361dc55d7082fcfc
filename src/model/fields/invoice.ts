import { isFinalShipment } from '../identifiers/shipment-number';
import { RECEIVING, type Fields } from './field';
import { readPercent } from './read-figures';

export const INVOICE_FIELDS = {
  invoiceNumber: {
    caption: 'Invoice number',
    kind: 'code',
    length: 22,
    forms: RECEIVING,
    common: true,
    keywords: ['INV-NUM'],
    headings: ['Invoice No'],
    looseHeadings: ['Invoice'],
  },
  invoiceDate: {
    caption: 'Invoice date',
    kind: 'date',
    forms: RECEIVING,
    common: true,
    keywords: ['INV-DATE'],
    headings: ['Invoice Date'],
  },
  finalInvoice: {
    caption: 'Final invoice',
    kind: 'flag',
    forms: ['DD250', 'SF1034'],
    keywords: ['INV-FINAL'],
    help: 'Unless set, it follows the final shipment.',
    whenBlank: isFinalShipment,
  },
  twoInOne: { caption: '2-in-1 invoice', kind: 'flag', forms: RECEIVING, keywords: ['INV-2IN1'] },
  termsType: {
    caption: 'Terms',
    kind: 'choice',
    forms: RECEIVING,
    choices: { BASIC: 'Basic discount', CASH: 'Cash discount', FSTPAY: 'Fast pay' },
    keywords: ['TRMS-TYPE'],
  },
  discountPercent: {
    caption: 'Discount percent',
    read: readPercent,
    kind: 'number',
    forms: ['DD250', 'SF1034'],
    keywords: ['TRMS-DSCPERC'],
  },
  discountDays: {
    caption: 'Discount days',
    kind: 'number',
    forms: ['DD250', 'SF1034'],
    keywords: ['TRMS-DSCDAYS'],
  },
  netDays: { caption: 'Net days', kind: 'number', forms: ['DD250', 'SF1034'], keywords: ['TRMS-NETDAYS'] },
  terms: {
    caption: 'Terms in words',
    kind: 'text',
    length: 20,
    forms: ['DD250', 'SF1034'],
    keywords: ['TERMS'],
  },
  liquidated: { caption: 'Amount liquidated', kind: 'money', forms: RECEIVING, keywords: ['LIQDPAID'] },
  paymentDue: { caption: 'Amount due', kind: 'money', forms: RECEIVING, keywords: ['PAYMTDUE'] },
} as const satisfies Fields;
