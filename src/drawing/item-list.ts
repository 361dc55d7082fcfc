import { GEOMETRY, code39Size, isCode39, pdf417HeightBound } from './bar-codes';
import { CAPTION_ROOM, CODE39_QUIET, LEAST_TEXT, MARGIN, captionedPdf417, readableCode39 } from './figures';
import { textWidth } from './font';
import { INCH, between, horizontalRule, moved, type Mark } from './page';
import { blockHeight, flowed, textBlock, wrapped } from './text';

export interface ListedItem {
  serial: string;
  uii: string;
}

/** A list with a Code 39 symbol for each serial and, on each page, a PDF417 of that page's items. */
export interface ItemList {
  title: string;
  subtitle: string;
  about: string[];
  items: ListedItem[];
  caption: string;
  encode: (items: ListedItem[]) => string;
  /** A wide page takes as many PDF417s as its items need, two abreast, and does not end when one is full. */
  fillsPage?: boolean;
}

interface Paper {
  width: number;
  height: number;
}

interface Entry {
  item: ListedItem;
  barHeight: number;
  lines: string[];
  x: number;
  y: number;
}

/** The items of one PDF417. */
interface Batch {
  items: ListedItem[];
  bytes: number;
}

interface ListPage {
  entries: Entry[];
  batches: Batch[];
  bottom: number;
}

/** Even as plain bytes, this much stays under the PDF417's greatest height. */
const MOST_BYTES = 600;
const TEXT = { size: LEAST_TEXT };
const GAP = 6;

const marginOf = ({ width }: Paper): number => (width > 4 * INCH ? 36 : 0);

/** A serial that Code 39 cannot carry across this page is printed as text; the PDF417 still holds it. */
export const hasBars = (serial: string, paper: Paper, dpi: number): boolean =>
  isCode39(serial) && code39Size(serial, dpi).width <= paper.width - 2 * marginOf(paper) - 2 * CODE39_QUIET;

const symbolsAbreast = ({ fillsPage }: ItemList, paper: Paper): number =>
  fillsPage && marginOf(paper) ? 2 : 1;

/** The most height that a page's PDF417s can take. */
const symbolsHeight = (batches: Batch[], abreast: number, width: number, dpi: number): number =>
  batches
    .map(({ bytes }) => GAP + CAPTION_ROOM + pdf417HeightBound(bytes, width / abreast - 4, dpi))
    .reduce((sum, _, i, all) => (i % abreast ? sum : sum + Math.max(...all.slice(i, i + abreast))), 0);

function placeEntries(list: ItemList, top: number, paper: Paper, dpi: number): ListPage[] {
  const width = paper.width - 2 * marginOf(paper);
  const height = paper.height - 2 * marginOf(paper);
  const abreast = symbolsAbreast(list, paper);
  const emptyBytes = list.encode([]).length;
  const isOverfull = (bytes: number): boolean =>
    bytes > MOST_BYTES ||
    pdf417HeightBound(bytes, width / abreast - 4, dpi) > GEOMETRY.pdf417.maxHeight * INCH;
  const pages: ListPage[] = [];
  let x = 0;
  let y = 0;

  for (const item of list.items) {
    const bars = hasBars(item.serial, paper, dpi) ? code39Size(item.serial, dpi) : undefined;
    const texts = [!bars && item.serial ? `SER NO ${item.serial}` : '', item.uii && `UII ${item.uii}`].filter(
      Boolean,
    );
    const lines = texts.flatMap((text) => wrapped(text, width - 2 * CODE39_QUIET, TEXT));
    const barHeight = bars ? bars.height + blockHeight(1, LEAST_TEXT) + 4 : 0;
    const entryWidth = Math.max(bars?.width ?? 0, ...lines.map((line) => textWidth(line, LEAST_TEXT)));
    const entryHeight = barHeight + blockHeight(lines.length, LEAST_TEXT);
    const itemBytes = item.serial.length + item.uii.length + 9;

    let page = pages.at(-1);
    if (page && x + entryWidth + CODE39_QUIET > width) {
      x = CODE39_QUIET;
      y = page.bottom + GAP;
    }
    const earlier = page?.batches ?? [];
    const alone = { items: [item], bytes: emptyBytes + itemBytes };
    const last = earlier.at(-1);
    const batches =
      last && !isOverfull(last.bytes + itemBytes)
        ? earlier.with(-1, { items: [...last.items, item], bytes: last.bytes + itemBytes })
        : [...earlier, alone];
    const bottom = Math.max(page?.bottom ?? 0, y + entryHeight) + symbolsHeight(batches, abreast, width, dpi);
    if (page && bottom + MARGIN <= height && (abreast > 1 || batches.length === 1)) page.batches = batches;
    else {
      pages.push((page = { entries: [], batches: [alone], bottom: top }));
      x = CODE39_QUIET;
      y = top;
    }
    page.entries.push({ item, barHeight, lines, x, y });
    page.bottom = Math.max(page.bottom, y + entryHeight);
    // Columns start on quarter inches, so that entries of like length line up.
    x += Math.ceil((entryWidth + CODE39_QUIET) / 18) * 18;
  }
  return pages;
}

function symbolMarks(list: ItemList, batches: Batch[], abreast: number, width: number, dpi: number): Mark[] {
  const marks: Mark[] = [];
  let top = 0;
  let bottom = 0;
  for (const [i, { items }] of batches.entries()) {
    const caption = batches.length > 1 ? `${list.caption}, ${i + 1} OF ${batches.length}` : list.caption;
    const figure = captionedPdf417(caption, list.encode(items), width / abreast, dpi);
    if (i % abreast === 0) top = bottom + GAP;
    marks.push(...moved(figure.marks, (i % abreast) * figure.width, top));
    bottom = Math.max(bottom, top + figure.height);
  }
  return marks;
}

/** The list's pages, each drawn when asked for. */
export function itemListPages(list: ItemList, paper: Paper, dpi: number): (() => Mark[])[] {
  const margin = marginOf(paper);
  const width = paper.width - 2 * margin;
  const about = flowed(list.about, '     ', width - 2 * MARGIN, TEXT).flatMap((line) =>
    wrapped(line, width - 2 * MARGIN, TEXT),
  );
  const top = MARGIN + blockHeight(about.length + 2, LEAST_TEXT) + 2 * GAP;
  const head = between(MARGIN, MARGIN, width, top);

  return placeEntries(list, top, paper, dpi).map(({ entries, batches, bottom }, i, pages) => () => {
    const marks = [
      ...textBlock([`${list.title}, PAGE ${i + 1} OF ${pages.length}`, list.subtitle], head, {
        ...TEXT,
        bold: true,
      }),
      ...textBlock(['', '', ...about], head, TEXT),
      horizontalRule(MARGIN, width - MARGIN, top - GAP, 1),
      ...entries.flatMap(({ item, barHeight, lines, x, y }) => [
        ...(barHeight ? moved(readableCode39(item.serial, dpi, LEAST_TEXT).marks, x, y) : []),
        ...textBlock(lines, between(x, y + barHeight, width, bottom), TEXT),
      ]),
      ...moved(symbolMarks(list, batches, symbolsAbreast(list, paper), width, dpi), 0, bottom),
    ];
    return moved(marks, margin, margin);
  });
}
