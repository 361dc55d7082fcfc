import { markedMethod } from '../codes/preservation';
import { newRow, type Line } from '../document/record';
import { PACKAGING_CODE_FIELDS } from '../fields/line-packaging';
import { nsnDigits } from '../identifiers/nsn';
import { isGoods } from '../shipping/shipment';
import { filled, picked } from '../values/fill-blanks';

const CODES = Object.keys(PACKAGING_CODE_FIELDS) as (keyof typeof PACKAGING_CODE_FIELDS)[];
const CODE_SET = [...CODES, 'intermediatePack'] as const;
const isCode = (key: string): boolean => CODE_SET.some((code) => code === key);

/** What stays the same from one shipment of a part to the next. */
export const PART_KEYS = [
  'partNumber',
  'nsn',
  'noun',
  'unit',
  'unitMeasure',
  'unitPrice',
  'preservation',
  'unitPack',
  'manufacturer',
  'uiisRequired',
  'uiiEnterprise',
  'uiiPartNumber',
  'shippingName',
  'unNumber',
  'packagingCode',
  'wawfUnit',
  ...CODE_SET,
] as const;

export type Part = Pick<Line, (typeof PART_KEYS)[number]>;

/**
 * The keys that a line may take from a library part. Packaging codes belong together with their method, so a line
 * with a different method or different codes of its own takes none of the part's.
 */
export function keysFitting<Key extends string>(
  keys: readonly Key[],
  line: Part,
  entry: Part | undefined,
  former?: Part,
): Key[] {
  const isOwn = (key: 'preservation' | (typeof CODES)[number]): boolean =>
    !!line[key] && line[key] !== former?.[key];
  const isOtherMethod =
    isOwn('preservation') && markedMethod(line.preservation) !== markedMethod(entry?.preservation ?? '');
  const isApart = isOtherMethod || CODES.some((key) => isOwn(key) && line[key] !== entry?.[key]);
  return keys.filter((key) => !isApart || !isCode(key));
}

/** What the library holds once it has seen `part`. Codes replace the remembered ones as a whole. */
export function partLearned(part: Part, known: Part | undefined): Part {
  const hasCodes = CODES.some((key) => part[key]);
  const keys = keysFitting(PART_KEYS, part, known).filter((key) => !hasCodes || !isCode(key));
  return filled(part, keys, known);
}

/** A line whose order says nothing of its packaging, with the part's. */
export function withPartPackaging(line: Line, parts: Part[]): Line {
  const part =
    !line.preservation &&
    isGoods(line) &&
    parts.find((one) => partKey(one) === partKey(line) && one.unit === line.unit);
  return part && part.preservation
    ? filled(line, keysFitting(['preservation', 'unitPack', ...CODE_SET] as const, line, part), part)
    : line;
}

export const newPart = (values: Partial<Line> = {}): Part => picked(newRow('lines', values), PART_KEYS);

export const partKey = ({ partNumber, nsn }: Part): string => partNumber || nsnDigits(nsn);

export const partsIn = (lines: Line[]): Part[] =>
  lines.filter((line) => partKey(line) && line.noun).map((line) => picked(line, PART_KEYS));

/** A line whose part number or NSN has just changed from `before`, with the rest of that part. */
export function withPart(line: Line, key: 'partNumber' | 'nsn', before: string, parts: Part[]): Line {
  const named = (value: string): Part | undefined =>
    value && value !== 'NONE' ? parts.find((part) => part[key] === value) : undefined;
  const entry = named(line[key]);
  // A new line's unit is only a default.
  const open = entry?.unit && !line.noun && line.unit === 'EA' ? { ...line, unit: '' } : line;
  // If `before` was a mistyped number, the line still holds an earlier part, found by its noun and other number.
  const other = key === 'nsn' ? 'partNumber' : 'nsn';
  const former =
    named(before) ?? parts.find((part) => part.noun === line.noun && part[other] === line[other]);
  return filled(open, keysFitting(PART_KEYS, open, entry, former), entry, former);
}
