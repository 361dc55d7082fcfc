import { code39Size, isCode39, pdf417HeightBound } from './bar-codes';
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

/** Even as plain bytes, this much stays under the PDF417's greatest height. */
const MOST_BYTES = 600;
const TEXT = { size: LEAST_TEXT };
const GAP = 6;

const marginOf = ({ width }: Paper): number => (width > 4 * INCH ? 36 : 0);

/** A serial that Code 39 cannot carry across this page is printed as text; the PDF417 still holds it. */
export const hasBars = (serial: string, paper: Paper, dpi: number): boolean =>
  isCode39(serial) && code39Size(serial, dpi).width <= paper.width - 2 * marginOf(paper) - 2 * CODE39_QUIET;

function placeEntries(
  { items, encode }: ItemList,
  top: number,
  paper: Paper,
  dpi: number,
): { entries: Entry[]; bottom: number }[] {
  const [width, height] = [paper.width - 2 * marginOf(paper), paper.height - 2 * marginOf(paper)];
  const pages: { entries: Entry[]; bottom: number }[] = [];
  let [x, y, bytes] = [0, 0, 0];

  for (const item of items) {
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
    if (page && x + entryWidth + CODE39_QUIET > width) [x, y] = [CODE39_QUIET, page.bottom + GAP];
    const symbolTop = Math.max(page?.bottom ?? 0, y + entryHeight) + GAP + CAPTION_ROOM;
    if (
      !page ||
      bytes + itemBytes > MOST_BYTES ||
      symbolTop + pdf417HeightBound(bytes + itemBytes, width - 4, dpi) + MARGIN > height
    ) {
      pages.push((page = { entries: [], bottom: top }));
      [x, y, bytes] = [CODE39_QUIET, top, encode([]).length];
    }
    page.entries.push({ item, barHeight, lines, x, y });
    page.bottom = Math.max(page.bottom, y + entryHeight);
    // Columns start on quarter inches, so that entries of like length line up.
    x += Math.ceil((entryWidth + CODE39_QUIET) / 18) * 18;
    bytes += itemBytes;
  }
  return pages;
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

  return placeEntries(list, top, paper, dpi).map(({ entries, bottom }, i, pages) => () => {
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
      ...moved(
        captionedPdf417(list.caption, list.encode(entries.map(({ item }) => item)), width, dpi).marks,
        0,
        bottom + GAP,
      ),
    ];
    return moved(marks, margin, margin);
  });
}
