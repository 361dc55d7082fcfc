import { CARRIERS } from '../../model/codes/carriers';
import { MODES } from '../../model/codes/modes';
import { UNITS } from '../../model/codes/units';
import type { Party } from '../../model/document/record';
import { linesOf, lookUp } from '../../model/values/text';
import type { Entry } from '../../model/wawf/worksheet';

/** A code with its name from a list. */
export const coded = (label: string, code: string, names: Readonly<Record<string, string>> = {}): Entry => [
  label,
  code,
  lookUp(names, code),
];

const byWawfCode = (table: Record<string, { name: string; x12?: string }>): Record<string, string> =>
  Object.fromEntries(Object.values(table).flatMap(({ name, x12 }) => (x12 ? [[x12, name]] : [])));

export const UNIT_WORDS = {
  ...byWawfCode(UNITS),
  DA: 'Day',
  HR: 'Hour',
  LH: 'Labor hour',
  LS: 'Lump sum',
  MO: 'Month',
  WK: 'Week',
  YR: 'Year',
};
export const MODE_WORDS = byWawfCode(MODES);
export const CARRIER_WORDS = Object.fromEntries(CARRIERS.map(({ scac, name }) => [scac, name]));
export const FOB_WORDS = { S: 'Source (origin)', D: 'Destination', O: 'Other' };
export const AGENCY_WORDS = { D: 'CAGE', UN: 'DUNS', LD: 'DoDAAC' };
export const TOOLING_WORDS = {
  ST: 'Special Tooling',
  STE: 'Special Test Equipment',
  NS: 'Not Special Tooling or Test Equipment',
};
export const QUALIFIER_WORDS = {
  FS: 'National stock number',
  VP: "Vendor's part number",
  MG: "Manufacturer's part number",
  VC: 'Catalog number',
  SW: 'Stock number',
  SV: 'Service rendered',
  CN: 'Commodity name',
  MN: 'Model number',
  CL: 'Color',
  SZ: 'Size',
};

export const partyName = ({ name }: Party): string | undefined => linesOf(name)[0];
