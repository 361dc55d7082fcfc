import { RECEIVING, type Fields, SHIPPING } from './field';
import { readTcn } from './read-transport';
import { readUnit } from './read-unit';

const DD1348 = ['DD1348'] as const;

/** A line's fields that fill one form's blocks, and that M12 has no keyword for. */
export const LINE_FORM_FIELDS = {
  priceIsEstimate: { caption: 'The price is an estimate', kind: 'flag', forms: RECEIVING },
  secondQuantity: {
    caption: 'Quantity in a second unit',
    kind: 'number',
    forms: RECEIVING,
    help: 'Printed in parentheses, when the contract has a unit that is not for payment.',
  },
  secondUnit: { caption: 'Second unit', read: readUnit, kind: 'code', length: 2, forms: RECEIVING },
  ownTcn: {
    caption: "The line's own TCN",
    kind: 'code',
    read: readTcn,
    length: 17,
    forms: SHIPPING,
    headings: ['Line TCN'],
    help: "When the line is on a requisition of its own. Its boxes carry this TCN, not the shipment's.",
  },

  containerType: {
    caption: 'Container type',
    kind: 'code',
    length: 5,
    forms: ['DD1149', 'DD1348'],
    common: ['DD1149'],
  },
  containerNumbers: {
    caption: 'Container numbers',
    kind: 'code',
    length: 20,
    forms: ['DD1149'],
    common: true,
  },

  routingFrom: { caption: 'Routing ID, from (4-6)', kind: 'code', length: 3, forms: DD1348, common: true },
  media: { caption: 'Media and status (7)', kind: 'code', length: 1, forms: DD1348 },
  signal: { caption: 'Signal (51)', kind: 'code', length: 1, forms: DD1348 },
  fund: { caption: 'Fund (52-53)', kind: 'code', length: 2, forms: DD1348 },
  distribution: { caption: 'Distribution (54-56)', kind: 'code', length: 3, forms: DD1348 },
  supplyAdvice: { caption: 'Advice (65-66)', kind: 'code', length: 2, forms: DD1348 },
  routingTo: { caption: 'Routing ID (67-69)', kind: 'code', length: 3, forms: DD1348 },
  purpose: { caption: 'Ownership or purpose (70)', kind: 'code', length: 1, forms: DD1348 },
  management: { caption: 'Management (72-73)', kind: 'code', length: 2, forms: DD1348 },
  freightClass: {
    caption: 'NMFC',
    kind: 'code',
    length: 9,
    forms: DD1348,
    help: 'National motor freight classification.',
  },
  freightRate: { caption: 'Freight rate', kind: 'code', length: 8, forms: DD1348 },
  cargoType: { caption: 'Type of cargo', kind: 'code', length: 10, forms: DD1348 },
  security: { caption: 'Physical security code', kind: 'code', length: 4, forms: DD1348 },
  unitWeight: { caption: 'Unit weight (lb)', kind: 'number', forms: DD1348 },
  unitCube: { caption: 'Unit cube (cu ft)', kind: 'number', forms: DD1348 },
  railClass: {
    caption: 'UFC',
    kind: 'code',
    length: 6,
    forms: DD1348,
    help: 'Uniform freight classification.',
  },
  shelfCode: { caption: 'Shelf life code', kind: 'code', length: 1, forms: SHIPPING },
  freightName: { caption: 'Freight nomenclature', kind: 'text', length: 36, forms: DD1348 },
} as const satisfies Fields;
