import { FORM_TYPES, type Fields, type FormType, type Values } from '../fields/field';
import { FORM_FIELDS, RECAP_FIELDS } from '../fields/form-specific';
import { CONTRACT_FIELDS } from '../fields/contract';
import { INVOICE_FIELDS } from '../fields/invoice';
import { NOTE_FIELDS } from '../fields/notes';
import { SHIPMENT_FIELDS, TRANSPORT_FIELDS } from '../fields/shipment';
import { LINE_FIELDS } from '../fields/line';
import {
  ACRN_FIELDS,
  EMBEDDED_FIELDS,
  ITEM_FIELDS,
  MILSTRIP_FIELDS,
  PRODUCT_ID_FIELDS,
  UNKNOWN_FIELDS,
} from '../fields/line-lists';
import { CONTENT_FIELDS, PACK_FIELDS } from '../fields/pack';
import { PARTY_FIELDS, ROLE_NAMES, type RoleName } from '../fields/party';
import {
  ACRN_SHARE_FIELDS,
  EVENT_FIELDS,
  FMS_SHARE_FIELDS,
  PROGRAM_FIELDS,
  REQUEST_FIELDS,
} from '../fields/requests';
import {
  ALLOWANCE_FIELDS,
  ATTACHMENT_FIELDS,
  CHARGE_FIELDS,
  DISCOUNT_FIELDS,
  TAX_FIELDS,
  TRACKING_FIELDS,
  WAWF_FIELDS,
} from '../fields/wawf';
import { BATCH_FIELDS, SIGNATURE_FIELDS, SIGNED_CONTENT_FIELDS } from '../fields/wawf-rare';
import { memoized } from '../values/memo';

export const HEADER_FIELDS = {
  ...CONTRACT_FIELDS,
  ...SHIPMENT_FIELDS,
  ...TRANSPORT_FIELDS,
  ...INVOICE_FIELDS,
  ...FORM_FIELDS,
  ...WAWF_FIELDS,
  ...SIGNATURE_FIELDS,
  ...SIGNED_CONTENT_FIELDS,
  ...REQUEST_FIELDS,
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
  batches: Values<typeof BATCH_FIELDS>[];
  events: Values<typeof EVENT_FIELDS>[];
  unknown: Unknown[];
}

export interface Pack extends Values<typeof PACK_FIELDS> {
  contents: Content[];
  packs: Pack[];
}

/** The one record behind every form, label and WAWF file. A payment request is one too: `form` is the tag. */
export interface ContractDocument extends Values<typeof HEADER_FIELDS> {
  kind: 'shipment';
  parties: Record<RoleName, Party>;
  lines: Line[];
  /** Empty means the default: one exterior container for each line. */
  packs: Pack[];
  recap: Values<typeof RECAP_FIELDS>[];
  tracking: Values<typeof TRACKING_FIELDS>[];
  discounts: Values<typeof DISCOUNT_FIELDS>[];
  charges: Values<typeof CHARGE_FIELDS>[];
  allowances: Values<typeof ALLOWANCE_FIELDS>[];
  taxes: Values<typeof TAX_FIELDS>[];
  attachments: Values<typeof ATTACHMENT_FIELDS>[];
  fmsShares: Values<typeof FMS_SHARE_FIELDS>[];
  acrnShares: Values<typeof ACRN_SHARE_FIELDS>[];
  programs: Values<typeof PROGRAM_FIELDS>[];
  unknown: Unknown[];
}

type RowsOf<Owner> = {
  [Key in keyof Owner as Owner[Key] extends unknown[] ? Key : never]: Owner[Key] extends (infer Entry)[]
    ? Entry
    : never;
};

/** The row type of every list, by the list's name. */
export type Rows = RowsOf<ContractDocument> & RowsOf<Line> & RowsOf<Item> & RowsOf<Pack>;

export type ListName = keyof Rows;

/** The values and lists that one kind of row has. */
export interface Shape {
  /** What a message calls several of its rows. */
  name?: string;
  fields: Fields;
  lists: readonly ListName[];
}

export const HEADER_SHAPE: Shape = {
  fields: HEADER_FIELDS,
  lists: [
    'lines',
    'packs',
    'recap',
    'tracking',
    'discounts',
    'charges',
    'allowances',
    'taxes',
    'attachments',
    'fmsShares',
    'acrnShares',
    'programs',
    'unknown',
  ],
};
export const PARTY_SHAPE: Shape = { fields: PARTY_FIELDS, lists: [] };

const rows = (name: string, fields: Fields, ...lists: ListName[]): Shape => ({ name, fields, lists });

export const SHAPES: Record<ListName, Shape> = {
  lines: rows(
    'lines',
    LINE_FIELDS,
    'items',
    'acrns',
    'milstrips',
    'productIds',
    'batches',
    'events',
    'unknown',
  ),
  events: rows('events', EVENT_FIELDS),
  fmsShares: rows('FMS countries', FMS_SHARE_FIELDS),
  acrnShares: rows('worksheet ACRNs', ACRN_SHARE_FIELDS),
  programs: rows('programs', PROGRAM_FIELDS),
  items: rows('UIIs and serials', ITEM_FIELDS, 'embedded'),
  embedded: rows('embedded items', EMBEDDED_FIELDS),
  acrns: rows('ACRNs', ACRN_FIELDS),
  milstrips: rows('MILSTRIPs', MILSTRIP_FIELDS),
  productIds: rows('product IDs', PRODUCT_ID_FIELDS),
  batches: rows('batches', BATCH_FIELDS),
  packs: rows('containers', PACK_FIELDS, 'contents', 'packs'),
  contents: rows('entries in a container', CONTENT_FIELDS),
  recap: rows('container summary rows', RECAP_FIELDS),
  tracking: rows('tracking numbers', TRACKING_FIELDS),
  discounts: rows('discounts', DISCOUNT_FIELDS),
  charges: rows('charges', CHARGE_FIELDS),
  allowances: rows('allowances', ALLOWANCE_FIELDS),
  taxes: rows('taxes', TAX_FIELDS),
  attachments: rows('attachments', ATTACHMENT_FIELDS),
  unknown: rows('entries not understood', UNKNOWN_FIELDS),
};

/** A part of a document, for code that works from the catalogue and not from field names. */
export type Row = Record<string, unknown>;

export const asRow = (value: unknown): Row =>
  typeof value === 'object' && value !== null ? (value as Row) : {};

/** It has every key from the start, since a wide object that gains keys becomes slow to read. */
const blankOf = memoized((shape: Shape): Row =>
  Object.fromEntries([...Object.keys(shape.fields), ...shape.lists].map((key) => [key, ''])),
);

function restoreRow(stored: unknown, shape: Shape): Row {
  const row = { ...blankOf(shape), ...asRow(stored) };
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

/** A stored document is JSON text, or in a backup the object itself. What is damaged gives an empty row. */
export function storedRow(stored: unknown): Row {
  try {
    return asRow(typeof stored === 'string' ? JSON.parse(stored) : stored);
  } catch {
    return {};
  }
}

/** The one way in for stored data: fields added since are blank, and fields it does not know are kept. */
export function restoreDocument(stored: unknown): ContractDocument {
  const row = restoreRow(storedRow(stored), HEADER_SHAPE);
  const parties = { ...asRow(row.parties) };
  for (const role of ROLE_NAMES) parties[role] = restoreRow(parties[role], PARTY_SHAPE);
  return { ...row, kind: 'shipment', form: row.form || 'DD250', parties } as ContractDocument;
}

export const newDocument = (values: Partial<ContractDocument> = {}): ContractDocument =>
  restoreDocument(values);

export const formOf = ({ form }: ContractDocument): FormType =>
  Object.hasOwn(FORM_TYPES, form) ? (form as FormType) : 'DD250';
