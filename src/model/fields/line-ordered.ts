import { SHELF_EVENTS } from '../codes/shelf-life';
import { SPECIAL_MARKINGS } from '../codes/special-marking';
import { SHIPPING, type Fields } from './field';
import { AWARD_WORD_FIELDS, PACKAGING_CODE_FIELDS } from './line-packaging';
import { readPercent } from './read-figures';
import { readSpecialMarking } from './read-marking';
import { readRequisition } from './read-transport';
import { SHIPMENT_FIELDS, TRANSPORT_FIELDS } from './shipment';

const { inspectionPoint, acceptancePoint, fob } = SHIPMENT_FIELDS;
const onContract = {
  forms: [],
  common: undefined,
  keywords: undefined,
  headings: undefined,
  looseHeadings: undefined,
} as const;

/**
 * Fields that only a contract's line has. Where one is blank, the contract's general value applies. A new shipment
 * takes what it needs of them into its own fields.
 */
export const ORDERED_LINE_FIELDS = {
  destination: {
    ...onContract,
    caption: 'Ship to',
    kind: 'lines',
    help: 'The DoDAAC, then the address as the contract prints it.',
  },
  markFor: { ...onContract, caption: 'Mark for', kind: 'lines', help: 'The DoDAAC, then the address.' },
  dueDate: { ...onContract, caption: 'Due date', kind: 'date' },
  requisition: { ...onContract, caption: 'Requisition', kind: 'code', length: 17, read: readRequisition },
  transportPriority: { ...TRANSPORT_FIELDS.priority, ...onContract },
  inspectionPoint: { ...inspectionPoint, ...onContract },
  acceptancePoint: { ...acceptancePoint, ...onContract },
  fob: { ...fob, ...onContract },
  inspectBy: { ...onContract, caption: 'Inspect by', kind: 'location' },
  varianceOver: { ...onContract, caption: 'Allowed over (%)', kind: 'number', read: readPercent },
  varianceUnder: { ...onContract, caption: 'Allowed under (%)', kind: 'number', read: readPercent },
} as const satisfies Fields;

/** What a contract asks of a line's packs and their marking. */
export const PACKAGING_FIELDS = {
  intermediatePack: {
    caption: 'Intermediate quantity',
    kind: 'code',
    length: 3,
    forms: SHIPPING,
    headings: ['ICQ', 'INTRMDTE CONT QTY'],
    help: 'Unit packs to an intermediate container (ICQ). AAA leaves it to the packer.',
  },
  specialMarking: {
    caption: 'Special marking code',
    kind: 'code',
    read: readSpecialMarking,
    forms: SHIPPING,
    choices: SPECIAL_MARKINGS,
    headings: ['Special Marking'],
    help: 'MIL-STD-2073 code, as 01 for fragile. Put a space between several.',
  },
  shelfType: {
    caption: 'Shelf life type',
    kind: 'choice',
    forms: SHIPPING,
    choices: { I: 'Type I, not extendable', II: 'Type II, extendable' },
    aliases: { '1': 'I', '2': 'II', TYPEI: 'I', TYPEII: 'II' },
  },
  shelfMonths: { caption: 'Shelf life (months)', kind: 'number', forms: SHIPPING },
  shelfEvent: {
    caption: 'Shelf life runs from',
    kind: 'choice',
    forms: SHIPPING,
    choices: SHELF_EVENTS,
    aliases: { MFG: 'MFD', MANUFACTURED: 'MFD', CURE: 'CURED', PACK: 'PACKED', PACKING: 'PACKED' },
    help: 'Blank means manufacture, or cure when the date is a quarter.',
  },
  markingText: {
    caption: "The contract's words on marking",
    kind: 'lines',
    forms: SHIPPING,
    help: 'Shown when you print labels. It is not printed itself.',
  },
  ...PACKAGING_CODE_FIELDS,
  ...AWARD_WORD_FIELDS,
  isTest: { caption: 'A test, with nothing to pack', kind: 'flag', forms: SHIPPING },
  notGoods: {
    caption: 'Not goods, but',
    kind: 'choice',
    forms: SHIPPING,
    choices: {
      CHARGE: 'A charge',
      DATA: 'A data item',
      SERVICE: 'A service',
      OPTION: 'An option, not exercised',
    },
    help: 'Such a line gets no labels. An option is not shipped until this is cleared.',
  },
} as const satisfies Fields;
