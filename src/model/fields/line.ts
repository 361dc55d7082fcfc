import { CONDITIONS } from '../codes/conditions';
import { UNITS } from '../codes/units';
import { UII_TYPES } from '../identifiers/uii';
import { namesOf, type Fields } from './field';

const SHIPPING = ['DD250', 'DD1149', 'DD1348'] as const;
const DD1348 = ['DD1348'] as const;

const ADVICE = {
  A: 'Components missing',
  B: 'Missing components furnished',
  C: 'Quantity increase',
  D: 'Quantity decrease',
  E: 'Replacement',
  F: 'Held in bond at the plant',
  G: 'Shipped and held as GFP',
  H: 'Shipped or performed as required',
  Z: 'Underrun',
};

export const LINE_FIELDS = {
  clin: {
    caption: 'CLIN',
    kind: 'clin',
    common: true,
    keywords: ['CLIN'],
    headings: ['Line', 'Line No', 'Line Item', 'Line Item No', 'CLIN No', 'SLIN'],
    help: 'The line number in the contract.',
  },
  nsn: {
    caption: 'NSN',
    kind: 'nsn',
    forms: SHIPPING,
    common: true,
    keywords: ['NSN'],
    headings: ['Stock No', 'National Stock No', 'NSN No'],
  },
  partNumber: {
    caption: 'Part number',
    kind: 'code',
    length: 32,
    forms: SHIPPING,
    common: true,
    keywords: ['PN'],
    headings: ['Part', 'Part No', 'Mfr Part No', 'MPN'],
    help: 'The one the contract cites.',
  },
  noun: {
    caption: 'Description',
    kind: 'text',
    length: 48,
    common: true,
    keywords: ['NOUN'],
    headings: ['Description', 'Desc', 'Item Description', 'Part Description', 'Nomenclature', 'Item Name'],
    help: 'As the contract words it.',
  },
  quantity: {
    caption: 'Quantity',
    kind: 'number',
    common: true,
    keywords: ['QTY'],
    headings: ['Quantity', 'Qty Shipped', 'Quantity Shipped', 'Ship Qty'],
  },
  unit: {
    caption: 'Unit',
    kind: 'code',
    length: 2,
    common: true,
    choices: namesOf(UNITS),
    keywords: ['UI'],
    headings: ['Unit', 'UOM', 'U/M', 'Unit of Issue', 'Unit of Measure'],
  },
  unitPrice: {
    caption: 'Unit price',
    kind: 'money',
    common: true,
    keywords: ['UNITPRC'],
    headings: ['Unit Price', 'Price', 'Price Each', 'Unit Cost', 'AcqCost'],
  },
  preservation: {
    caption: 'Preservation',
    kind: 'code',
    length: 5,
    forms: SHIPPING,
    common: true,
    keywords: ['PRESMETH'],
    headings: ['Preservation', 'Preservation Method', 'MOP'],
    help: 'MIL-STD-2073 method, as M41, or COM for commercial.',
  },
  packDate: {
    caption: 'Packed (MM/YY)',
    kind: 'month',
    forms: SHIPPING,
    common: true,
    keywords: ['PKGDATE'],
    headings: ['Pack Date', 'Packing Date', 'Date Packed', 'Packaging Date'],
  },
  weight: {
    caption: 'Box weight (lb)',
    kind: 'number',
    forms: SHIPPING,
    common: true,
    keywords: ['WEIGHT'],
    headings: ['Wt', 'Weight lb', 'Weight lbs', 'Gross Weight'],
    help: 'Of each exterior container of this item.',
  },
  cube: {
    caption: 'Box cube (cu ft)',
    kind: 'number',
    forms: SHIPPING,
    common: true,
    keywords: ['CUBE'],
    headings: ['Volume'],
  },
  unitPack: {
    caption: 'Quantity per unit pack',
    kind: 'number',
    forms: SHIPPING,
    headings: ['QUP'],
    help: "The contract's QUP. Blank means 1.",
  },
  notes: {
    caption: 'Notes',
    kind: 'lines',
    length: 48,
    keywords: ['NOTE'],
    headings: ['Notes', 'Remarks'],
    help: 'More description, for the form and WAWF.',
  },
  labelNote: {
    caption: 'Extra label line',
    kind: 'text',
    length: 35,
    forms: SHIPPING,
    keywords: ['ADDLINFO'],
  },
  lot: {
    caption: 'Lot',
    kind: 'code',
    length: 25,
    forms: SHIPPING,
    keywords: ['LOT'],
    headings: ['Lot No', 'Batch', 'Batch No'],
  },
  manufacturer: {
    caption: 'Manufacturer CAGE',
    kind: 'location',
    forms: SHIPPING,
    keywords: ['MFRCAGE'],
    headings: ['Manufacturer CAGE'],
    help: 'When it is not the prime contractor.',
  },
  shelfStart: {
    caption: 'Shelf life starts',
    kind: 'code',
    forms: SHIPPING,
    keywords: ['SHELF'],
    help: 'Event and date, as MFD DATE 11/26 or CURED DATE 4Q26.',
  },
  shelfEnd: {
    caption: 'Shelf life ends',
    kind: 'code',
    forms: SHIPPING,
    keywords: ['SHELF-END'],
    help: 'As EXP DATE 11/28 or INSP/TEST DATE 11/28.',
  },
  shippingName: {
    caption: 'Hazmat shipping name',
    kind: 'code',
    length: 60,
    forms: SHIPPING,
    headings: ['Proper Shipping Name'],
  },
  unNumber: {
    caption: 'UN number',
    kind: 'code',
    length: 6,
    forms: SHIPPING,
    keywords: ['UNID'],
    headings: ['UN No'],
  },
  dodic: { caption: 'DODIC', kind: 'code', length: 4, forms: SHIPPING, keywords: ['DODIC'] },
  packagingCode: {
    caption: 'MIL-STD-2073 code',
    kind: 'code',
    length: 53,
    forms: SHIPPING,
    keywords: ['MS2073'],
  },
  packagingRequirements: {
    caption: 'Packaging requirements',
    kind: 'code',
    length: 80,
    forms: SHIPPING,
    keywords: ['PKGPRC'],
  },
  uiisRequired: {
    caption: 'UIIs required',
    kind: 'choice',
    forms: SHIPPING,
    choices: { YES: 'Yes', NO: 'No', EXEMPT: 'Exempt' },
    aliases: { Y: 'YES', X: 'YES', '1': 'YES', N: 'NO', '0': 'NO' },
    keywords: ['UIDS-REQD'],
  },
  uiiEnterprise: {
    caption: 'UII issuer',
    kind: 'code',
    length: 13,
    forms: SHIPPING,
    keywords: ['MFR-ID'],
    help: 'The CAGE or DUNS in the UIIs, when it is not the prime contractor.',
  },
  uiiPartNumber: {
    caption: 'UII part number',
    kind: 'code',
    length: 32,
    forms: SHIPPING,
    keywords: ['UID-PN'],
    help: 'The original part number in the UIIs, when it differs.',
  },
  governmentProperty: {
    caption: 'Government furnished property',
    kind: 'flag',
    forms: SHIPPING,
    keywords: ['GFP'],
  },
  advice: {
    caption: 'Shipment advice',
    kind: 'choice',
    forms: SHIPPING,
    choices: ADVICE,
    keywords: ['SHIP-ADV'],
  },
  milstripCard: {
    caption: 'MILSTRIP record',
    kind: 'code',
    length: 80,
    forms: SHIPPING,
    keywords: ['MILSDATA'],
    help: 'All 80 positions.',
  },
  quantityRequested: {
    caption: 'Quantity requisitioned',
    kind: 'number',
    forms: ['DD1149', 'DD1348'],
    keywords: ['QTY-REQN'],
  },
  supplementaryAddress: {
    caption: 'Supplementary address',
    kind: 'code',
    length: 6,
    forms: DD1348,
    common: true,
    keywords: ['SUPLADDR'],
  },
  project: {
    caption: 'Project code',
    kind: 'code',
    length: 3,
    forms: SHIPPING,
    common: DD1348,
    keywords: ['PROJ-CODE'],
  },
  priority: {
    caption: 'Priority designator',
    kind: 'code',
    length: 2,
    forms: DD1348,
    common: true,
    keywords: ['MILPRIORITY'],
  },
  requiredDelivery: {
    caption: 'Required delivery (RDD)',
    kind: 'code',
    forms: SHIPPING,
    common: DD1348,
    keywords: ['RDD'],
  },
  condition: {
    caption: 'Condition',
    kind: 'choice',
    forms: SHIPPING,
    common: ['DD1149', 'DD1348'],
    choices: CONDITIONS,
    keywords: ['CONDCODE'],
    headings: ['Condition', 'Condition Code'],
  },
  wawfUnit: {
    caption: 'Unit for WAWF',
    kind: 'code',
    length: 2,
    help: 'An X12 code, when the converted unit is not the one the contract shows.',
  },
  statedAmount: {
    caption: 'Stated amount',
    kind: 'money',
    keywords: ['EXTDPRC'],
    headings: ['Amount', 'Extended Price', 'Ext Price', 'Line Total'],
    help: 'Checked against quantity times price.',
  },
  pageBreak: { caption: 'Start a new page', kind: 'flag', keywords: ['PAGE-BREAK'] },
  printNotes: { caption: 'Print the notes', kind: 'flag', keywords: ['PRINTADDL'] },
  sendNotes: { caption: 'Send the notes to WAWF', kind: 'flag', keywords: ['SENDADDL'] },
} as const satisfies Fields;

/** One serialized item: a UII, a serial number, or both. */
export const ITEM_FIELDS = {
  uii: { caption: 'UII', kind: 'code' },
  serial: {
    caption: 'Serial number',
    kind: 'code',
    length: 48,
    help: 'Needed only when it is not the end of the UII.',
  },
  type: {
    caption: 'UII type',
    kind: 'choice',
    choices: UII_TYPES,
    aliases: { '1': 'UID1', '2': 'UID2' },
    help: 'Worked out from the part number when blank.',
  },
  partNumber: {
    caption: 'Original part number',
    kind: 'code',
    length: 32,
    help: "When it differs from the line's.",
  },
} as const satisfies Fields;

export const EMBEDDED_FIELDS = {
  uii: ITEM_FIELDS.uii,
  partNumber: { caption: 'Part number', kind: 'code', length: 32 },
  noun: { caption: 'Description', kind: 'text' },
  serial: ITEM_FIELDS.serial,
} as const satisfies Fields;

export const ACRN_FIELDS = {
  code: { caption: 'ACRN', kind: 'code', length: 2 },
  amount: { caption: 'ACRN amount', kind: 'money' },
} as const satisfies Fields;

export const MILSTRIP_FIELDS = {
  number: { caption: 'MILSTRIP', kind: 'code', length: 22 },
  unit: { caption: 'MILSTRIP unit', kind: 'code', length: 2 },
  quantity: { caption: 'MILSTRIP quantity', kind: 'number' },
} as const satisfies Fields;

export const PRODUCT_ID_FIELDS = {
  qualifier: {
    caption: 'Qualifier',
    kind: 'code',
    length: 2,
    help: 'The X12 code, as CL for color or MN for model.',
  },
  id: { caption: 'Product ID', kind: 'text', length: 48 },
} as const satisfies Fields;

/** What an imported file said under a keyword or heading that Dockmark does not know. */
export const UNKNOWN_FIELDS = {
  keyword: { caption: 'Keyword', kind: 'text' },
  value: { caption: 'Value', kind: 'text' },
} as const satisfies Fields;
