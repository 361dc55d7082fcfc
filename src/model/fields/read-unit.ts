import { UNITS } from '../codes/units';
import { lookUp, quoted, squashed } from '../values/text';
import type { Reading } from './field';

// prettier-ignore
const SHORT_FORMS: Record<string, string> = {
  ASSY: 'AY', BBL: 'BL', BDL: 'BD', BTL: 'BT', CTN: 'CT', CUFT: 'CF', CUIN: 'CI', CUYD: 'CD', CYL: 'CY', DOZ: 'DZ',
  GAL: 'GL', GRAM: 'GM', KILO: 'KG', LITRE: 'LI', LINEARFOOT: 'FT', METRE: 'MR', MTR: 'MR', PCE: 'PC', PKG: 'PG', PKT: 'PZ',
  SHT: 'SH', SQFT: 'SF', SQYD: 'SY',
  // X12's units of time and work, which service lines use.
  HOUR: 'HR', HR: 'HR', DAY: 'DA', WEEK: 'WK', MONTH: 'MO', YEAR: 'YR', JOB: 'JB',
};

/** Where two codes have one name, the first is meant. */
const BY_NAME = new Map(
  Object.entries(UNITS)
    .map(([code, { name }]) => [squashed(name), code] as const)
    .reverse(),
);

/** The code of a unit that is written in words, short or long, singular or plural. */
function unitCode(words: string): string | undefined {
  const key = squashed(words).replace('FEET', 'FOOT');
  if (key.length <= 2) return key.length === 2 ? key : undefined;
  return [key, key.replace(/S$/, ''), key.replace(/ES$/, ''), key.replace(/IES$/, 'Y')]
    .map((form) => BY_NAME.get(form) ?? lookUp(SHORT_FORMS, form) ?? (lookUp(UNITS, form) && form))
    .find(Boolean);
}

export function readUnit(typed: string): Reading | undefined {
  const value = /^[A-Z .()-]+$/i.test(typed) ? unitCode(typed.replace(/\(E?S\)$/i, '')) : undefined;
  if (!value) return undefined;
  return { value, note: squashed(typed) === value ? undefined : `${quoted(typed)} became ${value}.` };
}

/** `RO (100 FT)`, `BOX OF 12`, `PG/100`, `PG (1 PG = 100 EA)`, `SH (4 X 8 FT)`. */
const WITH_MEASURE = /^([A-Z .]{2,20}?) ?(?:[(/=,-]| OF)? ?(?:1 ?[A-Z]+ ?= ?)?(\.?\d[^()]{0,30})\)?$/;

/** With its unit as a code, and no thousands marks. */
const plainMeasure = (text: string): string =>
  text
    .trim()
    .replace(/(?<=\d),(?=\d{3})/g, '')
    .replace(
      /(?<=\d) ?([A-Z][A-Z .]*|['"])$/,
      (_, words: string) => ` ${words === "'" ? 'FT' : words === '"' ? 'IN' : (unitCode(words) ?? words)}`,
    );

/** A unit of issue, with the measure that says how much one holds. */
export function readUnitOfIssue(typed: string): Reading | undefined {
  const [, words, measure = ''] = WITH_MEASURE.exec(typed.toUpperCase().replace(/ +/g, ' ')) ?? [];
  const reading = readUnit(words ?? typed);
  if (!reading || (words && !lookUp(UNITS, reading.value))) return undefined;
  const unitMeasure = plainMeasure(measure);
  return {
    value: reading.value,
    note: words
      ? `${quoted(typed)} became ${reading.value}, each of which holds ${unitMeasure}.`
      : reading.note,
    also: unitMeasure ? { unitMeasure } : undefined,
  };
}

/** For a field that holds X12's code: two letters stand as typed, and a word is converted. */
export function readX12Unit(typed: string): Reading | undefined {
  const code = typed.length > 2 ? readUnit(typed)?.value : undefined;
  const value = code && (lookUp(UNITS, code)?.x12 ?? code);
  return value ? { value, note: `${quoted(typed)} became ${value}.` } : undefined;
}
