import { RECEIVING, type Fields } from './field';

const DD1149 = ['DD1149'] as const;
const SENT = ['DD250', 'DD1149'] as const;

/** 857 guide, 1.25. */
const DESIGNATION_METHODS = {
  A: 'Aerospace engines, air-breathing',
  B: 'Aerospace engines, not air-breathing',
  C: 'Aerospace and support equipment',
  D: 'Army nomenclature system',
  E: 'Groups and units',
  F: 'Joint electronics (AN) system',
  G: 'Naval vessel registration',
  H: 'Navy Mark/Mod system',
  I: 'Photographic equipment',
  J: 'Military aircraft',
  K: 'Missiles, rockets, probes and satellites',
};

export const TOOLING_FIELD = {
  caption: 'Special tooling',
  kind: 'choice',
  forms: SENT,
  choices: { ST: 'Special tooling', STE: 'Special test equipment', NS: 'Neither' },
  help: 'Of items with UIIs. Blank means neither.',
} as const;

/** What WAWF's guides provide for, and few shipments need. */
export const RARE_WAWF_FIELDS = {
  wawfDocument: {
    caption: 'Document to create in WAWF',
    kind: 'choice',
    forms: RECEIVING,
    choices: {
      COMBO: 'Invoice and receiving report (combo)',
      REPORT: 'Receiving report alone',
      INVOICE: 'Invoice alone',
      PACK: 'Pack update',
    },
    help: 'For the copy sheet. Blank means the combo when the lines have prices.',
  },
  sendAddresses: {
    caption: 'Send names and addresses',
    kind: 'flag',
    forms: SENT,
    help: 'Otherwise WAWF fills them in from the codes.',
  },
  markForSecondary: { caption: 'Second mark-for comment', kind: 'lines', length: 45, forms: RECEIVING },
  propertyShipFrom: {
    caption: 'Property ships from',
    kind: 'location',
    forms: RECEIVING,
    help: 'Of repaired property, when it is not your CAGE.',
  },
  propertyShipTo: {
    caption: 'Property ships to',
    kind: 'location',
    forms: RECEIVING,
    help: 'Of repaired property, when it is not the receiver.',
  },
  programManager: { caption: 'Program manager DoDAAC', kind: 'location', forms: SENT },
  contractorManager: { caption: 'Program manager CAGE', kind: 'location', forms: SENT },
  gainingProgramManager: { caption: 'Gaining program manager DoDAAC', kind: 'location', forms: SENT },
  gainingContractorManager: { caption: 'Gaining program manager CAGE', kind: 'location', forms: SENT },
} as const satisfies Fields;

/** Who signed the report in WAWF, for the contractor's own copy of it (DFARS F-306). */
export const SIGNATURE_FIELDS = {
  signedBy: {
    caption: 'Signed in WAWF by',
    kind: 'text',
    length: 35,
    forms: RECEIVING,
    help: "The Government's inspector or acceptor, as WAWF shows the name.",
  },
  signedOn: { caption: 'Signed on', kind: 'date', forms: RECEIVING },
  signerTitle: { caption: "Signer's title", kind: 'text', length: 35, forms: RECEIVING },
  signedFor: {
    caption: 'Signed for',
    kind: 'choice',
    forms: RECEIVING,
    choices: { I: 'Inspection', A: 'Acceptance', B: 'Both' },
    help: 'Blank means both when they are at one place, or else inspection.',
  },
} as const satisfies Fields;

/** Kept by the editor, and never typed. */
export const SIGNED_CONTENT_FIELDS = {
  signedContent: { caption: 'Fingerprint of what was signed', kind: 'text', forms: RECEIVING },
} as const satisfies Fields;

export const RARE_WAWF_LINE_FIELDS = {
  isCdrl: {
    caption: 'A CDRL (data) line',
    kind: 'flag',
    forms: RECEIVING,
    help: 'Attach its file under WAWF, and name this line beside the file.',
  },
  systemId: {
    caption: 'CDRL system ID',
    kind: 'code',
    length: 45,
    forms: RECEIVING,
    help: 'The SYSUID that the contract gives.',
  },
  secondSystemId: { caption: 'Second CDRL system ID', kind: 'code', length: 45, forms: RECEIVING },
  designationMethod: {
    caption: 'Type designation method',
    kind: 'choice',
    forms: SENT,
    choices: DESIGNATION_METHODS,
  },
  designation: {
    caption: 'Type designation',
    kind: 'code',
    length: 80,
    forms: SENT,
    help: 'As AN/PRC-117G.',
  },
  tooling: TOOLING_FIELD,
  warranty: {
    caption: 'Under warranty',
    kind: 'choice',
    forms: RECEIVING,
    choices: { Y: 'Yes', N: 'No' },
    help: 'Of items with UIIs.',
  },
  currentPartNumber: {
    caption: 'Current part number',
    kind: 'code',
    length: 32,
    forms: DD1149,
    help: 'When it has changed since the UIIs were made.',
  },
  currentPartCost: { caption: 'Current part cost', kind: 'money', forms: DD1149 },
  currentPartDate: { caption: 'Current part number since', kind: 'date', forms: DD1149 },
} as const satisfies Fields;

/** Receiving Report guide, 2.16. */
export const BATCH_FIELDS = {
  lot: { caption: 'Batch or lot', kind: 'code', length: 20 },
  quantity: { caption: 'Batch quantity', kind: 'number' },
  expires: { caption: 'Batch expires', kind: 'date' },
  manufacturer: { caption: 'Batch maker CAGE', kind: 'location' },
} as const satisfies Fields;
