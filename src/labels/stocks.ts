import { INCH } from '../drawing/page';
import type { Settings } from '../model/settings';

export type StockId = Settings['labelStock'] | Settings['markStock'];

/** Sizes are in points. */
export interface Stock {
  name: string;
  width: number;
  height: number;
  /** Where the labels lie on a Letter sheet; none for a roll. */
  sheet?: { columns: number; rows: number; gap: number };
}

const roll = (width: number, height: number): Stock => ({
  name: `${width} x ${height} in`,
  width: width * INCH,
  height: height * INCH,
});

export const STOCKS: Record<StockId, Stock> = {
  '4x6': roll(4, 6),
  '4x4': roll(4, 4),
  '4x3': roll(4, 3),
  '4x2': roll(4, 2),
  '2x1': roll(2, 1),
  'letter-2': { ...roll(4, 6), name: 'Letter, 2 of 4 x 6 in', sheet: { columns: 2, rows: 1, gap: 13.5 } },
  'letter-6': {
    ...roll(4, 10 / 3),
    name: 'Letter, 6 of 4 x 3 1/3 in',
    sheet: { columns: 2, rows: 3, gap: 13.5 },
  },
  'letter-10': { ...roll(4, 2), name: 'Letter, 10 of 4 x 2 in', sheet: { columns: 2, rows: 5, gap: 13.5 } },
  'letter-30': {
    ...roll(2.625, 1),
    name: 'Letter, 30 of 2 5/8 x 1 in',
    sheet: { columns: 3, rows: 10, gap: 9 },
  },
};

export const labelsPerPage = ({ sheet }: Stock): number => (sheet ? sheet.columns * sheet.rows : 1);
