import { UNITS } from '../codes/units';
import type { Field, Fields } from './field';
import { readPercent, readRequestNumber } from './read-figures';
import { readX12Unit } from './read-unit';

/** No M12 form has these. */
const own = (kind: Field['kind'], caption: string, rest: Partial<Field> = {}): Field => ({
  caption,
  kind,
  forms: [],
  ...rest,
});

const dollars = (caption: string, help?: string): Field => own('money', caption, { help });

/** SF 1443's entries, in the form's order. */
const PROGRESS_FIELDS = {
  smallBusiness: own('flag', 'Small business'),
  contractPrice: dollars('Contract price'),
  progressRate: own('number', 'Progress payment rate (%)', {
    read: readPercent,
    help: 'From the contract. Usually 80, or 90 for a small business.',
  }),
  liquidationRate: own('number', 'Liquidation rate (%)', { read: readPercent }),
  costsThrough: own('date', 'Costs through'),
  eligibleCosts: dollars('Costs eligible for progress payments'),
  incurredCosts: dollars('Total contract costs incurred to date'),
  costToComplete: dollars('Estimated cost to complete'),
  paidToSubcontractors: dollars('Financing paid to subcontractors'),
  liquidatedBySubcontractors: dollars('Liquidated financing to subcontractors'),
  approvedForSubcontractors: dollars('Subcontract financing approved for current payment'),
  previouslyRequested: dollars('Previous progress payments requested'),
  hasDeliveries: own('flag', 'Deliveries have been accepted', { help: 'Brings in Section III, the limits.' }),
  deliveredCosts: dollars('Costs of items delivered, invoiced and accepted'),
  deliveredPrice: dollars('Price of items delivered, accepted and invoiced'),
  advancePayments: dollars('Unliquidated advance payments and interest'),
  liquidations: dollars('Liquidations applied and to be applied'),
  encumberedRequest: own('code', 'Earlier request with encumbrances', { length: 8, read: readRequestNumber }),
};

const GRANT_FIELDS = {
  paymentType: own('choice', 'Type of payment', {
    choices: { R: 'Reimbursement', A: 'Advance', B: 'Advance and reimbursement' },
  }),
  basis: own('choice', 'Basis of request', { choices: { C: 'Cash', A: 'Accrual' } }),
  employerId: own('code', 'Employer identification number', { length: 10 }),
  estimatedOutlays: dollars('Estimated Federal cash outlays for the period'),
  cashOnHand: dollars('Federal cash on hand at its start'),
};

export const REQUEST_FIELDS = {
  requestNumber: own('code', 'Request number', { length: 22, read: readRequestNumber }),
  isFms: own('flag', 'Foreign military sales'),
  lastCommunication: own('date', 'Date of last communication'),
  encumbranceDate: own('date', 'Date of encumbrance'),
  financialInfoDate: own('date', 'Financial data dated', {
    help: 'The date of the latest written financial information that you gave the Government.',
  }),
  certified: own('flag', "WAWF's PBP certificate applies", {
    help: 'Read its text in WAWF, under FTP/EDI Guides and Supporting Documents.',
  }),
  primeExtension: own('code', 'CAGE extension', { length: 6 }),
  fileAction: own('choice', 'Action of the imported file', {
    choices: { V: 'Void', VR: 'Void and replace' },
  }),
  submitter: own('text', 'User ID of the imported file', { length: 30 }),
  collectionBill: own('code', 'Bill of collection', { length: 14 }),
  referenceShipments: own('code', 'Reference shipment numbers', {
    help: 'One Pay only. With spaces between.',
  }),
  ...PROGRESS_FIELDS,
  ...GRANT_FIELDS,
} satisfies Fields;

export const REQUEST_LINE_FIELDS = {
  billedBefore: {
    caption: 'Billed before',
    kind: 'money',
    forms: ['SF1034'],
    common: true,
    help: 'On earlier vouchers. With this one, it gives the cumulative amount.',
  },
  lineAcrn: own('code', 'Line ACRN', { length: 2, help: 'When one ACRN pays the whole line.' }),
  lineAcrnAmount: dollars('Line ACRN amount'),
} satisfies Fields;

export const EVENT_FIELDS = {
  id: own('code', 'Event ID', {
    length: 10,
    help: 'As the contract numbers it. For financing without one: NONE, or CF01, CF02.',
  }),
  code: own('choice', 'Event type', { choices: { S: 'Separable', C: 'Cumulative' } }),
  price: dollars('Event price'),
  quantity: own('number', 'Event quantity'),
  unit: own('code', 'Event unit', {
    read: readX12Unit,
    length: 2,
    help: "As WAWF's list of units has it.",
    choices: Object.fromEntries(Object.values(UNITS).flatMap(({ x12, name }) => (x12 ? [[x12, name]] : []))),
  }),
  acrn: own('code', 'Event ACRN', { length: 2 }),
  description: own('lines', 'Event description', { length: 75 }),
} satisfies Fields;

export const FMS_SHARE_FIELDS = {
  code: own('code', 'FMS country code', { length: 2 }),
  amount: dollars('Associated dollars'),
} satisfies Fields;

export const ACRN_SHARE_FIELDS = {
  code: own('code', 'Worksheet ACRN', { length: 2 }),
  amount: dollars('Associated dollars'),
} satisfies Fields;

/** One column of the SF 270's line 11. */
export const PROGRAM_FIELDS = {
  name: own('text', 'Program, function or activity', { length: 80 }),
  outlays: dollars('Total program outlays to date'),
  income: dollars('Cumulative program income'),
  advanceOutlays: dollars('Estimated net cash outlays for the advance period'),
  nonFederal: dollars('Non-Federal share'),
  requestedBefore: dollars('Federal payments previously requested'),
  month1: dollars('Advance for the 1st month'),
  month2: dollars('Advance for the 2nd month'),
  month3: dollars('Advance for the 3rd month'),
} satisfies Fields;
