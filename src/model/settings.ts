import * as v from 'valibot';
import {
  FORMATS,
  LABEL_STOCK,
  MARK_STOCK,
  OFFSET,
  PRINTERS,
  RESOLUTIONS,
  ZEBRA,
  isSheet,
  type KindId,
  type Printer,
  type Zebra,
} from './marking/printers';
import { lookUp } from './values/text';
import { LAYOUT } from './wawf/sftp/layout';

const text = (fallback = ''): v.OptionalSchema<v.StringSchema<undefined>, string> =>
  v.optional(v.string(), fallback);
const flag = (fallback: boolean): v.OptionalSchema<v.BooleanSchema<undefined>, boolean> =>
  v.optional(v.boolean(), fallback);

export const REFERENCE_METHODS = ['COS', 'PIID', 'PIIDS', 'REQN', 'REQNS'] as const;

/** One shape for the app's settings and the command's `--settings` file. Every entry has a default. */
export const SETTINGS = v.object({
  /** What `XREF: AUTO` and a blank reference use. */
  referenceMethod: v.optional(v.picklist(REFERENCE_METHODS), 'COS'),

  companyCode: text(),
  companyName: text(),
  companyStreet: text(),
  companyCity: text(),
  companyState: text(),
  companyPostal: text(),
  shipmentPrefix: text(),

  /** How the shop works. Each is absent until it has been asked. */
  wawfRoute: v.optional(v.picklist(['web', 'edi', 'sftp'])),
  shippingLabelSource: v.optional(v.picklist(['vsm', 'dockmark'])),
  /** The ids of the parts that the steps leave out. */
  skippedParts: v.optional(v.array(v.string())),

  /** The shop's label printer. */
  dpi: v.optional(v.picklist(RESOLUTIONS), 203),
  labelFormat: v.optional(v.picklist(FORMATS), 'pdf'),
  labelStock: v.optional(LABEL_STOCK, '4x6'),
  markStock: v.optional(MARK_STOCK, '2x1'),
  isTurned: flag(false),
  offsetX: v.optional(OFFSET, 0),
  offsetY: v.optional(OFFSET, 0),
  printers: v.optional(PRINTERS, {}),
  /** Whether Print uses Zebra's Browser Print agent, and by `rollKey` the printers that it sends to. */
  usesBrowserPrint: v.optional(v.boolean()),
  zebras: v.optional(v.record(v.string(), ZEBRA)),
  barCodes: v.optional(v.picklist(['pdf417', 'code39', 'both']), 'pdf417'),
  describeExterior: flag(true),
  rfid: flag(false),

  wawfUserId: text(),
  senderId: text(),
  senderQualifier: text('ZZ'),
  receiverId: v.optional(v.picklist(['DMCOGDEN', 'DMCCOLUMBUS']), 'DMCOGDEN'),
  production: flag(false),
  /** ISA14. */
  requestAcknowledgment: flag(false),
  elementSeparator: text('*'),
  componentSeparator: text('>'),
  segmentTerminator: text('~'),
  /** Whether TDS01 is 1847513 or 18475.13. */
  impliedCents: flag(true),
  /** The user's own layout of the SFTP receiving report. */
  udfLayout: v.optional(LAYOUT),
});

export type Settings = v.InferOutput<typeof SETTINGS>;

export type WawfRoute = NonNullable<Settings['wawfRoute']>;
export type LabelSource = NonNullable<Settings['shippingLabelSource']>;

/** Items are mostly marked when they are made, long before they are packed. */
export const skippedPartsOf = ({ skippedParts }: Settings): string[] => skippedParts ?? ['iuid-marks'];

export const DEFAULT_SETTINGS: Settings = v.parse(SETTINGS, {});

/**
 * The app's settings while none are stored. These are not schema defaults, because stored settings that lack
 * `printers` must go on meaning one stock for every kind of label.
 */
export const NEW_SHOP: Partial<Settings> = { printers: { 'unit-labels': { stock: '4x2' } } };

/** The printer for a kind of label: the shop's label printer, overridden by the kind's own settings. */
export function printerOf(settings: Settings, kind?: KindId): Printer {
  const own = (kind && settings.printers[kind]) ?? {};
  const format = own.format ?? (own.stock && isSheet(own.stock) ? 'pdf' : settings.labelFormat);
  const listStock = format === 'zpl' ? '4x6' : 'letter';
  const stock =
    own.stock ??
    (kind === 'serial-lists' ? listStock : kind === 'iuid-marks' ? settings.markStock : settings.labelStock);
  const dpi = own.dpi ?? settings.dpi;
  // The shop's offset and turn are inherited only where they still apply: on the same printer, or the same roll.
  const isSamePrinter = dpi === settings.dpi && isSheet(stock) === isSheet(settings.labelStock);
  const offset = (axis: 'offsetX' | 'offsetY'): number =>
    stock === 'letter' ? 0 : (own[axis] ?? (isSamePrinter ? settings[axis] : 0));
  return {
    stock,
    dpi,
    format,
    isTurned: !isSheet(stock) && (own.isTurned ?? (settings.isTurned && stock === settings.labelStock)),
    offsetX: offset('offsetX'),
    offsetY: offset('offsetY'),
  };
}

export const zebraOf = ({ usesBrowserPrint, zebras = {} }: Settings, roll = ''): Zebra | undefined =>
  usesBrowserPrint ? lookUp(zebras, roll) : undefined;

const withoutBlanks = (entries: object): object =>
  Object.fromEntries(Object.entries(entries).filter(([, value]) => value !== undefined));

/** What to store to change one kind's printer, or else the shop's. An undefined value follows the shop's again. */
export function printerChange(
  { printers }: Settings,
  kind: KindId | undefined,
  changes: Partial<Printer>,
): Partial<Settings> {
  if (kind) return { printers: { ...printers, [kind]: withoutBlanks({ ...printers[kind], ...changes }) } };
  const { stock: labelStock, format: labelFormat, ...rest } = changes;
  return withoutBlanks({ labelStock, labelFormat, ...rest });
}

export const withPrinter = (
  settings: Settings,
  kind: KindId | undefined,
  changes: Partial<Printer>,
): Settings => ({
  ...settings,
  ...printerChange(settings, kind, changes),
});

/** Stored settings, with the default in place of any entry that is missing or damaged. */
export function restoreSettings(stored: Record<string, unknown>): Settings {
  const entries = Object.entries(SETTINGS.entries).filter(([key, shape]) => v.is(shape, stored[key]));
  return v.parse(SETTINGS, Object.fromEntries(entries.map(([key]) => [key, stored[key]])));
}
