import { CONDITIONS } from '../codes/conditions';
import { UII_TYPES } from '../identifiers/uii';
import type { Fields } from './field';
import { readRequisition } from './read-transport';
import { readUnit } from './read-unit';
import { TOOLING_FIELD } from './wawf-rare';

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
  condition: {
    caption: 'Item condition',
    kind: 'choice',
    choices: CONDITIONS,
    help: "When it differs from the line's.",
  },
  isRejected: { caption: 'Rejected on receipt', kind: 'flag', forms: ['DD1149'] },
} as const satisfies Fields;

export const EMBEDDED_FIELDS = {
  uii: ITEM_FIELDS.uii,
  partNumber: { caption: 'Part number', kind: 'code', length: 32 },
  noun: { caption: 'Description', kind: 'text' },
  serial: ITEM_FIELDS.serial,
  tooling: { ...TOOLING_FIELD, help: undefined },
} as const satisfies Fields;

export const ACRN_FIELDS = {
  code: { caption: 'ACRN', kind: 'code', length: 2 },
  amount: { caption: 'ACRN amount', kind: 'money' },
} as const satisfies Fields;

export const MILSTRIP_FIELDS = {
  number: { caption: 'MILSTRIP', read: readRequisition, kind: 'code', length: 22 },
  unit: { caption: 'MILSTRIP unit', read: readUnit, kind: 'code', length: 2 },
  quantity: { caption: 'MILSTRIP quantity', kind: 'number' },
} as const satisfies Fields;

export const PRODUCT_ID_FIELDS = {
  qualifier: {
    caption: 'Qualifier',
    kind: 'code',
    length: 2,
    help: "WAWF's code, as CL for color or MN for model.",
  },
  id: { caption: 'Product ID', kind: 'text', length: 48 },
} as const satisfies Fields;

/** What an imported file said under a keyword or heading that Dockmark does not know. */
export const UNKNOWN_FIELDS = {
  keyword: { caption: 'Keyword', kind: 'text' },
  value: { caption: 'Value', kind: 'text' },
} as const satisfies Fields;
