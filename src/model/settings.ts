import * as v from 'valibot';
import { LAYOUT } from './udf/layout';

const text = (fallback = ''): v.OptionalSchema<v.StringSchema<undefined>, string> =>
  v.optional(v.string(), fallback);
const flag = (fallback: boolean): v.OptionalSchema<v.BooleanSchema<undefined>, boolean> =>
  v.optional(v.boolean(), fallback);

export const LABEL_STOCKS = ['4x6', '4x4', '4x3', '4x2', 'letter-2', 'letter-6', 'letter-10'] as const;
export const MARK_STOCKS = ['2x1', '4x2', 'letter-30'] as const;
export const RESOLUTIONS = [203, 300, 600] as const;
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
  /** The ids of the parts that the Print step leaves out. */
  skippedParts: v.optional(v.array(v.string())),

  dpi: v.optional(v.picklist(RESOLUTIONS), 203),
  labelFormat: v.optional(v.picklist(['pdf', 'zpl']), 'pdf'),
  labelStock: v.optional(v.picklist(LABEL_STOCKS), '4x6'),
  markStock: v.optional(v.picklist(MARK_STOCKS), '2x1'),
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

/** Stored settings, with the default in place of any entry that is missing or damaged. */
export function restoreSettings(stored: Record<string, unknown>): Settings {
  const entries = Object.entries(SETTINGS.entries).filter(([key, shape]) => v.is(shape, stored[key]));
  return v.parse(SETTINGS, Object.fromEntries(entries.map(([key]) => [key, stored[key]])));
}
