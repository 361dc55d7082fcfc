import * as v from 'valibot';

const LABEL_STOCKS = ['4x6', '4x4', '4x3', '4x2', '3x2', 'letter-2', 'letter-6', 'letter-10'] as const;
const MARK_STOCKS = ['2x1', '3x2', '4x2', 'letter-30'] as const;
const LIST_STOCKS = ['letter', '4x6'] as const;
export const RESOLUTIONS = [203, 300, 600] as const;
export const FORMATS = ['pdf', 'zpl'] as const;

/** In inches. The widest label printers take 8.5. */
export const ROLL_LIMITS = { width: [2, 8.5], height: [1, 12] } as const;
export const ROLL_RULE = `${ROLL_LIMITS.width.join(' to ')} in wide and ${ROLL_LIMITS.height.join(' to ')} in high`;

/** In dots, either way: as far as a Zebra's own Label Top goes. */
export const MOST_OFFSET = 120;

/** The inches in a roll's id, such as `3.5x2.25`. Nothing for any other id, or past the limits. */
export function rollSize(id: string): { width: number; height: number } | undefined {
  const [, width = NaN, height = NaN] =
    /^(\d+(?:\.\d{1,4})?)x(\d+(?:\.\d{1,4})?)$/.exec(id)?.map(Number) ?? [];
  const isWithin = (inches: number, [least, most]: readonly [number, number]): boolean =>
    inches >= least && inches <= most;
  return isWithin(width, ROLL_LIMITS.width) && isWithin(height, ROLL_LIMITS.height)
    ? { width, height }
    : undefined;
}

const stockOf = (listed: readonly string[]): v.GenericSchema<string> =>
  v.custom<string>(
    (id) => typeof id === 'string' && (listed.includes(id) || !!rollSize(id)),
    `${listed.join(', ')}, or a size such as 3.5x2.25 that is ${ROLL_RULE}`,
  );

export const LABEL_STOCK = stockOf(LABEL_STOCKS);
export const MARK_STOCK = stockOf(MARK_STOCKS);
export const OFFSET = v.custom<number>(
  (dots) => Number.isInteger(dots) && Math.abs(Number(dots)) <= MOST_OFFSET,
  `whole dots from -${MOST_OFFSET} to ${MOST_OFFSET}`,
);

/** How one kind of label is printed. */
export interface Printer {
  stock: string;
  dpi: (typeof RESOLUTIONS)[number];
  format: (typeof FORMATS)[number];
  /** A quarter turn, for a roll that feeds the label sideways. */
  isTurned: boolean;
  /** Dots to the right and down, as the page leaves the printer. */
  offsetX: number;
  offsetY: number;
}

const own = (
  stock: v.GenericSchema<string>,
): v.OptionalSchema<v.GenericSchema<Partial<Printer>>, undefined> =>
  v.optional(
    v.partial(
      v.strictObject({
        stock,
        dpi: v.picklist(RESOLUTIONS),
        format: v.picklist(FORMATS),
        isTurned: v.boolean(),
        offsetX: OFFSET,
        offsetY: OFFSET,
      }),
    ),
  );

/** By output id, where a kind differs from the shop's label printer. */
export const PRINTERS = v.strictObject({
  'unit-labels': own(LABEL_STOCK),
  'intermediate-labels': own(LABEL_STOCK),
  'exterior-labels': own(LABEL_STOCK),
  'pallet-labels': own(LABEL_STOCK),
  'shipping-labels': own(LABEL_STOCK),
  'serial-lists': own(v.picklist(LIST_STOCKS)),
  'iuid-marks': own(MARK_STOCK),
});

export type KindId = keyof typeof PRINTERS.entries;
export const KIND_IDS = Object.keys(PRINTERS.entries) as KindId[];

/** The kinds that go on `labelStock` unless they have their own. */
export const SET_KIND_IDS = KIND_IDS.filter((id) => id.endsWith('-labels'));

export const stocksFor = (kind?: KindId): readonly string[] =>
  kind === 'serial-lists' ? LIST_STOCKS : kind === 'iuid-marks' ? MARK_STOCKS : LABEL_STOCKS;

export const isSheet = (stock: string): boolean => stock.startsWith('letter');

/** Names one roll in one printer. Bars are drawn for a resolution, so that is part of it. */
export const rollKey = ({ stock, dpi }: { stock: string; dpi: number }): string => `${stock} ${dpi}`;

/** A printer as Zebra's Browser Print lists it. Unknown keys are kept, since the agent needs the whole entry back. */
export const ZEBRA = v.looseObject({ uid: v.string(), name: v.fallback(v.string(), '') });
export type Zebra = v.InferOutput<typeof ZEBRA>;
