import { SHIPPING, type Fields } from './field';

import { readShelfDate } from './read-marking';

/** What a line's labels say beyond the item and its quantity. */
export const LINE_MARKING_FIELDS = {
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
    headings: ['Lot No'],
    looseHeadings: ['Batch No', 'Batch'],
  },
  manufacturer: {
    caption: 'Manufacturer CAGE',
    kind: 'location',
    forms: SHIPPING,
    keywords: ['MFRCAGE'],
    headings: ['Manufacturer CAGE'],
    help: 'When it is not the prime contractor.',
  },
  shelfDate: {
    caption: 'Shelf life start date',
    kind: 'month',
    read: readShelfDate,
    forms: SHIPPING,
    headings: ['Mfg Date', 'Mfd Date', 'Manufacture Date', 'Date of Manufacture', 'Date Manufactured'],
    help: 'The month it was made, as 11/26, or the quarter it was cured, as 4Q26.',
  },
  shelfStart: {
    caption: 'Shelf life starts',
    kind: 'code',
    forms: SHIPPING,
    keywords: ['SHELF'],
    help: 'The label line in your own words, as MFD DATE 11/26 or CURED DATE 4Q26.',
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
} as const satisfies Fields;
