import { newRow, type Line } from '../document/record';
import { nsnDigits } from '../identifiers/nsn';
import { filled, picked } from './fill-blanks';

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
] as const;

export type Part = Pick<Line, (typeof PART_KEYS)[number]>;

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
  // After a mistyped number, the line still holds the part that it named before that.
  const other = key === 'nsn' ? 'partNumber' : 'nsn';
  return filled(
    open,
    PART_KEYS,
    entry,
    named(before) ?? parts.find((part) => part.noun === line.noun && part[other] === line[other]),
  );
}
