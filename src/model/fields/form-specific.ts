import type { Fields } from './field';

const DD1149 = ['DD1149'] as const;
const DD1348 = ['DD1348'] as const;
const SF1034 = ['SF1034'] as const;

/** Header fields that only the DD 1149, the DD 1348-1A or the SF 1034 has. */
export const FORM_FIELDS = {
  voucherNumber: {
    caption: 'Voucher number',
    kind: 'code',
    length: 15,
    forms: ['DD1149', 'SF1034'],
    common: true,
    keywords: ['VOUCHERNUM', 'VOUCHNUM'],
    headings: ['Voucher No'],
  },
  voucherDate: {
    caption: 'Voucher date',
    kind: 'date',
    forms: ['DD1149', 'SF1034'],
    common: true,
    keywords: ['VOUCHERDATE', 'VOUCHDATE'],
  },

  authority: {
    caption: 'Authority or purpose',
    kind: 'text',
    forms: DD1149,
    common: true,
    keywords: ['AUTHORITY'],
  },
  requisitionDate: { caption: 'Requisition date', kind: 'date', forms: ['DD1149', 'SF1034'], common: DD1149 },
  dateRequired: { caption: 'Date material required', kind: 'date', forms: DD1149 },
  appropriation: { caption: 'Appropriations data', kind: 'text', forms: DD1149 },
  appropriationAmount: { caption: 'Appropriation amount', kind: 'money', forms: DD1149 },
  portReference: { caption: 'Air movement or port reference', kind: 'code', forms: DD1149 },
  chargeableTo: { caption: 'Transport chargeable to', kind: 'text', length: 35, forms: DD1149 },
  specialHandling: { caption: 'Special handling', kind: 'text', forms: DD1149 },
  issuedByName: { caption: 'Person who issued', kind: 'text', length: 30, forms: DD1149 },
  checkedByName: { caption: 'Person who checked', kind: 'text', length: 30, forms: DD1149 },
  packedByName: { caption: 'Person who packed', kind: 'text', length: 30, forms: DD1149 },
  totalContainers: { caption: 'Total containers', kind: 'number', forms: DD1149, keywords: ['TOTAL-CNTRS'] },
  totalWeight: { caption: 'Total weight (lb)', kind: 'number', forms: DD1149, keywords: ['TOTAL-WT'] },
  totalCube: {
    caption: 'Total cube (cu ft)',
    kind: 'number',
    forms: DD1149,
    keywords: ['TOTAL-CU', 'TOTAL-CUBE'],
  },

  documentId: {
    caption: 'Document identifier',
    kind: 'code',
    length: 3,
    forms: DD1348,
    common: true,
    keywords: ['DOC-ID'],
  },
  markForBlock: {
    caption: 'Mark for (block 4)',
    kind: 'code',
    length: 18,
    forms: DD1348,
    common: true,
    keywords: ['1348-BLK4'],
  },

  periodStart: { caption: 'Period from', kind: 'date', forms: SF1034, common: true, keywords: ['PERIODBEG'] },
  periodEnd: { caption: 'Period to', kind: 'date', forms: SF1034, common: true, keywords: ['PERIODEND'] },
  auditOffice: {
    caption: 'Auditor DoDAAC',
    kind: 'location',
    forms: SF1034,
    common: true,
    keywords: ['AUDITOFC'],
  },
  payeeAccount: { caption: "Payee's account number", kind: 'code', length: 20, forms: SF1034 },
  statedTotal: {
    caption: 'Stated total',
    kind: 'money',
    forms: SF1034,
    keywords: ['TOTAL'],
    help: 'Checked against the lines. The form prints their sum.',
  },
} as const satisfies Fields;

/** A row of the DD 1149's recapitulation of containers. */
export const RECAP_FIELDS = {
  containers: { caption: 'Containers', kind: 'number', keywords: ['RCAP-CNTRS'] },
  type: { caption: 'Type', kind: 'code', length: 5, keywords: ['RCAP-TYPE'] },
  description: { caption: 'Description', kind: 'text', length: 35, keywords: ['RCAP-DESC'] },
  weight: { caption: 'Weight (lb)', kind: 'number', keywords: ['RCAP-WT'] },
  cube: { caption: 'Cube (cu ft)', kind: 'number', keywords: ['RCAP-CUBE'] },
} as const satisfies Fields;
