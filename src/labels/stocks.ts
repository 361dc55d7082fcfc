import { INCH, LETTER } from '../drawing/page';
import { rollSize, type Printer } from '../model/marking/printers';
import { joined } from '../model/values/text';

/** Sizes are in points. */
export interface Stock {
  id: string;
  name: string;
  width: number;
  height: number;
  /** Where the labels lie on a Letter sheet; none for a roll. */
  sheet?: { columns: number; rows: number; gap: number };
}

const sheet = (
  id: string,
  size: string,
  width: number,
  height: number,
  layout: Required<Stock>['sheet'],
): Stock => ({
  id,
  name: `Letter, ${layout.columns * layout.rows} of ${size} in`,
  width: width * INCH,
  height: height * INCH,
  sheet: layout,
});

export const LIST_PAPER: Stock = { id: 'letter', name: 'Letter paper', ...LETTER };

const PAPERS = [
  LIST_PAPER,
  sheet('letter-2', '4 x 6', 4, 6, { columns: 2, rows: 1, gap: 13.5 }),
  sheet('letter-6', '4 x 3 1/3', 4, 10 / 3, { columns: 2, rows: 3, gap: 13.5 }),
  sheet('letter-10', '4 x 2', 4, 2, { columns: 2, rows: 5, gap: 13.5 }),
  sheet('letter-30', '2 5/8 x 1', 2.625, 1, { columns: 3, rows: 10, gap: 9 }),
];

export function stockOf(id: string): Stock {
  const size = rollSize(id);
  if (size) {
    const { width, height } = size;
    return { id, name: `${width} x ${height} in`, width: width * INCH, height: height * INCH };
  }
  const paper = PAPERS.find((one) => one.id === id);
  if (!paper) throw new Error(`There is no stock "${id}".`);
  return paper;
}

/** The stock's name, with any turn, and the resolution and offset where they differ from the shop's printer. */
export function printerName({ stock, dpi, isTurned, offsetX, offsetY }: Printer, shop: Printer): string {
  if (stock === LIST_PAPER.id) return LIST_PAPER.name;
  const isMoved = offsetX !== shop.offsetX || offsetY !== shop.offsetY;
  return joined(
    [
      stockOf(stock).name,
      isTurned && 'turned',
      dpi !== shop.dpi && `${dpi} dpi`,
      isMoved && (offsetX || offsetY ? `offset ${offsetX}, ${offsetY}` : 'no offset'),
    ],
    ', ',
  );
}

export const labelsPerPage = ({ sheet }: Stock): number => (sheet ? sheet.columns * sheet.rows : 1);
