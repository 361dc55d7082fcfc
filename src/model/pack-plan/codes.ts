import { BOXES } from '../codes/packaging/containers';
import { COMMERCIAL, METHODS, type Method, type MethodBag } from '../codes/packaging/methods';
import { PACKAGING_TABLES } from '../fields/packaging-tables';
import { markedMethod } from '../codes/preservation';
import type { Line } from '../document/record';
import type { Field } from '../fields/field';
import { PACKAGING_CODE_FIELDS } from '../fields/line-packaging';
import { lookUp, quoted } from '../values/text';

export type CodeKey = Exclude<keyof typeof PACKAGING_CODE_FIELDS, 'specialInstruction'>;
export const CODE_KEYS = Object.keys(PACKAGING_CODE_FIELDS).filter(
  (key) => key !== 'specialInstruction',
) as CodeKey[];

/** It stands for any bag of MIL-DTL-117, so the method chooses. */
export const ANY_BAG = 'BD';

/** One of a line's codes, looked up. */
export interface Material {
  code: string;
  /** `special` points to the award's own words. */
  standing: 'blank' | 'none' | 'known' | 'special' | 'unknown';
  meaning: string;
  specification?: string;
}

export function materialOf(line: Line, key: CodeKey): Material {
  const code = line[key];
  const { table, choices = {} }: Field = PACKAGING_CODE_FIELDS[key];
  const [meaning = lookUp(choices, code), specification] =
    (table && lookUp(PACKAGING_TABLES[table], code)) || [];
  if (!code) return { code, standing: 'blank', meaning: '' };
  if (!meaning) return { code: quoted(code), standing: 'unknown', meaning: 'Not a current code' };
  const isNone = /^0+$/.test(code) && key !== 'packCode';
  return {
    code,
    standing: isNone ? 'none' : /^Z+$/.test(code) ? 'special' : 'known',
    meaning,
    specification,
  };
}

/** As MIL-STD-2073 writes it: 41, GX. Blank for commercial packaging. */
export const methodCodeOf = ({ preservation }: Line): string =>
  markedMethod(preservation).replace(/^M(?=..$)/, '');

export const methodOf = (line: Line): Method | undefined =>
  line.preservation.startsWith('COM') ? COMMERCIAL : lookUp(METHODS, methodCodeOf(line));

/** The method's bag goes inside a unit box, so both get a unit label. */
export function isBagBoxed(line: Line): boolean {
  const when = methodOf(line)?.isBagBoxed;
  return when === 'always' || (!!when && !!lookUp(BOXES, line.unitContainer));
}

/** The line's own bag, unless it is too light for the method, or says too little to tell. */
export function isBagFit({ unitContainer }: Line, { codes, stronger = [] }: MethodBag): boolean {
  return [...codes, ...stronger].includes(unitContainer);
}
