import { FORM_TYPES, type Fields, type FormType, type Values } from './fields/field';
import { FORM_FIELDS, RECAP_FIELDS } from './fields/form-specific';
import { CONTRACT_FIELDS } from './fields/contract';
import { INVOICE_FIELDS } from './fields/invoice';
import { NOTE_FIELDS } from './fields/notes';
import { SHIPMENT_FIELDS, TRANSPORT_FIELDS } from './fields/shipment';
import { LINE_FIELDS } from './fields/line';
import {
  ACRN_FIELDS,
  EMBEDDED_FIELDS,
  ITEM_FIELDS,
  MILSTRIP_FIELDS,
  PRODUCT_ID_FIELDS,
  UNKNOWN_FIELDS,
} from './fields/line-lists';
import { CONTENT_FIELDS, PACK_FIELDS } from './fields/pack';
import { PARTY_FIELDS, ROLE_NAMES, type RoleName } from './fields/party';

export const HEADER_FIELDS = {
  ...CONTRACT_FIELDS,
  ...SHIPMENT_FIELDS,
  ...TRANSPORT_FIELDS,
  ...INVOICE_FIELDS,
  ...FORM_FIELDS,
  ...NOTE_FIELDS,
};

export type Party = Values<typeof PARTY_FIELDS>;
export type Embedded = Values<typeof EMBEDDED_FIELDS>;
export type Content = Values<typeof CONTENT_FIELDS>;
export type Unknown = Values<typeof UNKNOWN_FIELDS>;

export interface Item extends Values<typeof ITEM_FIELDS> {
  embedded: Embedded[];
}

export interface Line extends Values<typeof LINE_FIELDS> {
  items: Item[];
  acrns: Values<typeof ACRN_FIELDS>[];
  milstrips: Values<typeof MILSTRIP_FIELDS>[];
  productIds: Values<typeof PRODUCT_ID_FIELDS>[];
  unknown: Unknown[];
}

export interface Pack extends Values<typeof PACK_FIELDS> {
  contents: Content[];
  packs: Pack[];
}

/** The one record behind every form, label and WAWF file. As in M12, a cost voucher is one too. */
export interface Shipment extends Values<typeof HEADER_FIELDS> {
  kind: 'shipment';
  parties: Record<RoleName, Party>;
  lines: Line[];
  /** Empty means the default: one exterior container for each line. */
  packs: Pack[];
  recap: Values<typeof RECAP_FIELDS>[];
  unknown: Unknown[];
}

interface Rows {
  lines: Line;
  items: Item;
  embedded: Embedded;
  acrns: Line['acrns'][number];
  milstrips: Line['milstrips'][number];
  productIds: Line['productIds'][number];
  packs: Pack;
  contents: Content;
  recap: Shipment['recap'][number];
  unknown: Unknown;
}
export type ListName = keyof Rows;

/** The values and lists that one kind of row has. */
export interface Shape {
  fields: Fields;
  lists: readonly ListName[];
}

export const HEADER_SHAPE: Shape = { fields: HEADER_FIELDS, lists: ['lines', 'packs', 'recap', 'unknown'] };
export const PARTY_SHAPE: Shape = { fields: PARTY_FIELDS, lists: [] };

export const SHAPES: Record<ListName, Shape> = {
  lines: { fields: LINE_FIELDS, lists: ['items', 'acrns', 'milstrips', 'productIds', 'unknown'] },
  items: { fields: ITEM_FIELDS, lists: ['embedded'] },
  embedded: { fields: EMBEDDED_FIELDS, lists: [] },
  acrns: { fields: ACRN_FIELDS, lists: [] },
  milstrips: { fields: MILSTRIP_FIELDS, lists: [] },
  productIds: { fields: PRODUCT_ID_FIELDS, lists: [] },
  packs: { fields: PACK_FIELDS, lists: ['contents', 'packs'] },
  contents: { fields: CONTENT_FIELDS, lists: [] },
  recap: { fields: RECAP_FIELDS, lists: [] },
  unknown: { fields: UNKNOWN_FIELDS, lists: [] },
};

/** A part of a document, for code that works from the catalogue and not from field names. */
export type Row = Record<string, unknown>;

export const asRow = (value: unknown): Row =>
  typeof value === 'object' && value !== null ? (value as Row) : {};

const blanks = new Map<Shape, Row>();

function restoreRow(stored: unknown, shape: Shape): Row {
  if (!blanks.has(shape))
    blanks.set(shape, Object.fromEntries(Object.keys(shape.fields).map((key) => [key, ''])));
  const row = { ...blanks.get(shape), ...asRow(stored) };
  for (const key in asRow(stored)) {
    if (Object.hasOwn(shape.fields, key) && typeof row[key] !== 'string') row[key] = String(row[key] ?? '');
  }
  for (const name of shape.lists) {
    const list = row[name];
    row[name] = Array.isArray(list) ? list.map((entry) => restoreRow(entry, SHAPES[name])) : [];
  }
  return row;
}

export const newRow = <Name extends ListName>(list: Name, values: Partial<Rows[Name]> = {}): Rows[Name] =>
  restoreRow(values, SHAPES[list]) as unknown as Rows[Name];

export const newParty = (values: Partial<Party> = {}): Party => restoreRow(values, PARTY_SHAPE) as Party;

/** The one way in for stored data: fields added since are blank, and fields it does not know are kept. */
export function restoreShipment(stored: unknown): Shipment {
  const row = restoreRow(stored, HEADER_SHAPE);
  const parties = { ...asRow(row.parties) };
  for (const role of ROLE_NAMES) parties[role] = restoreRow(parties[role], PARTY_SHAPE);
  return { ...row, kind: 'shipment', form: row.form || 'DD250', parties } as Shipment;
}

export const newShipment = (values: Partial<Shipment> = {}): Shipment => restoreShipment(values);

export const formOf = ({ form }: Shipment): FormType =>
  Object.hasOwn(FORM_TYPES, form) ? (form as FormType) : 'DD250';
