import { ALLOWANCES, CHARGES, TAXES } from '../codes/billing';
import { PAY_SYSTEMS } from '../codes/pay-systems';
import { HANDLING, TRACKING_TYPES } from '../codes/transport';
import { CONTRACT_TYPES } from './contract';
import { RECEIVING, type Fields } from './field';
import { readPercent } from './read-figures';
import { readX12Unit } from './read-unit';
import { RARE_WAWF_FIELDS, RARE_WAWF_LINE_FIELDS } from './wawf-rare';

const DD1149 = ['DD1149'] as const;
const SENT = ['DD250', 'DD1149'] as const;

export const TRANSFER_TYPES = {
  VG: 'Ship to the Government',
  VV: 'Ship to another contractor',
  CC: 'Move between own contracts',
  RGV: 'Receive from the Government',
  RVV: 'Receive from a contractor',
  RSV: 'Receive what a receiving report sent',
  VRD: 'Receive from the Government, no shipment in WAWF',
  VRC: 'Receive from a contractor, no shipment in WAWF',
} as const;

/** What only WAWF asks of a document. */
export const WAWF_FIELDS = {
  paySystem: {
    caption: 'Pay system',
    kind: 'choice',
    forms: ['DD250', 'SF1034'],
    common: true,
    choices: PAY_SYSTEMS,
    help: 'Each has its own rules. Blank goes by the pay office, where Dockmark knows it.',
  },
  repair: {
    caption: 'Repair of Government property',
    kind: 'flag',
    forms: RECEIVING,
    help: 'For repaired items whose UIIs are in the IUID Registry. Offers the reparables combo.',
  },
  transferType: {
    caption: 'Kind of transfer',
    kind: 'choice',
    forms: DD1149,
    common: true,
    choices: TRANSFER_TYPES,
    help: 'Blank goes by the ship-to code.',
  },
  transferDate: {
    caption: 'Received or effective date',
    kind: 'date',
    forms: SENT,
    common: DD1149,
    help: 'For a receipt, or a move between your own contracts.',
  },
  receiver: {
    caption: 'Property receiver',
    kind: 'location',
    forms: SENT,
    help: 'A CAGE or DoDAAC, when it is not the ship-to.',
  },
  aco: {
    caption: 'ACO DoDAAC',
    kind: 'location',
    forms: SENT,
    common: DD1149,
    keywords: ['ACO'],
    help: 'Administrative contracting officer.',
  },
  pco: {
    caption: 'PCO DoDAAC',
    kind: 'location',
    forms: SENT,
    common: DD1149,
    keywords: ['PCO'],
    help: 'Procuring contracting officer.',
  },
  gainingContract: {
    caption: 'Gaining contract',
    kind: 'code',
    length: 19,
    forms: SENT,
    help: 'The contract that the property goes to.',
  },
  gainingOrder: { caption: 'Gaining order', kind: 'code', length: 19, forms: SENT },
  gainingType: { caption: 'Gaining contract type', kind: 'choice', choices: CONTRACT_TYPES, forms: SENT },
  gainingDate: { caption: 'Gaining contract date', kind: 'date', forms: SENT },
  gainingAco: { caption: 'Gaining ACO DoDAAC', kind: 'location', forms: SENT },
  gainingPco: { caption: 'Gaining PCO DoDAAC', kind: 'location', forms: SENT },
  transportLater: { caption: 'Transport data follows later', kind: 'flag', forms: RECEIVING },
  containerCode: { caption: 'Serial shipping container code', kind: 'code', length: 18, forms: SENT },
  estimatedDelivery: { caption: 'Estimated delivery', kind: 'date', forms: SENT },
  cube: { caption: 'Gross cube (cu ft)', kind: 'number', forms: RECEIVING },
  ...RARE_WAWF_FIELDS,
} as const satisfies Fields;

export const WAWF_LINE_FIELDS = {
  wawfUnit: {
    caption: 'Unit for WAWF',
    read: readX12Unit,
    kind: 'code',
    length: 2,
    help: "WAWF's own code, when the converted unit is not the one the contract shows.",
  },
  propertyCategory: {
    caption: 'Property category',
    kind: 'choice',
    forms: DD1149,
    common: true,
    choices: { E: 'Equipment', M: 'Material' },
  },
  itemsRepaired: {
    caption: 'Items repaired',
    kind: 'number',
    forms: RECEIVING,
    help: 'Blank means the number of UIIs.',
  },
  actualQuantity: {
    caption: 'Actual quantity',
    kind: 'number',
    forms: RECEIVING,
    help: 'Of a zero lot: quantity 0 and unit LO, billed at the unit price.',
  },
  multiBox: { caption: 'One item in several boxes', kind: 'flag', forms: RECEIVING },
  handling: {
    caption: 'Handling codes',
    kind: 'code',
    forms: RECEIVING,
    choices: HANDLING,
    help: 'Up to three, with spaces between.',
  },
  otherHandling: { caption: 'Other handling', kind: 'text', length: 80, forms: RECEIVING },
  accountingId: {
    caption: 'AAI',
    kind: 'code',
    length: 6,
    forms: ['DD250', 'SF1034'],
    help: 'Agency accounting identifier.',
  },
  standardDocument: {
    caption: 'SDN',
    kind: 'code',
    length: 30,
    forms: ['DD250', 'SF1034'],
    help: 'Standard document number.',
  },
  purchaseRequest: { caption: 'Purchase request', kind: 'code', length: 30, forms: ['DD250', 'SF1034'] },
  ...RARE_WAWF_LINE_FIELDS,
} as const satisfies Fields;

export const TRACKING_FIELDS = {
  type: { caption: 'Kind of number', kind: 'choice', choices: TRACKING_TYPES },
  number: { caption: 'Tracking number', kind: 'code', length: 30 },
  description: { caption: 'What it is, if other', kind: 'text', length: 30 },
} as const satisfies Fields;

/** A discount beyond the document's own: a percent within some days, or an amount by a date. */
export const DISCOUNT_FIELDS = {
  percent: { caption: 'Percent', read: readPercent, kind: 'number' },
  days: { caption: 'Within days', kind: 'number' },
  amount: { caption: 'Or an amount', kind: 'money' },
  date: { caption: 'By date', kind: 'date' },
} as const satisfies Fields;

const adjustment = (
  caption: string,
  choices: Record<string, string>,
): Record<'code' | 'amount' | 'description', Fields[string]> => ({
  code: { caption, kind: 'choice', choices },
  amount: { caption: `${caption} amount`, kind: 'money' },
  description: { caption: `${caption} description`, kind: 'text', length: 75 },
});

export const CHARGE_FIELDS = adjustment('Charge', CHARGES);
export const ALLOWANCE_FIELDS = adjustment('Allowance', ALLOWANCES);

export const TAX_FIELDS = {
  code: { caption: 'Tax', kind: 'choice', choices: TAXES },
  amount: { caption: 'Tax amount', kind: 'money' },
} as const satisfies Fields;

/** The store keeps the file itself, under `id`. */
export const ATTACHMENT_FIELDS = {
  name: { caption: 'Attachment name', kind: 'text' },
  size: { caption: 'Attachment size', kind: 'number' },
  id: { caption: 'Attached file', kind: 'text' },
  cdrlLine: { caption: 'CDRL line of the attachment', kind: 'clin' },
} as const satisfies Fields;
