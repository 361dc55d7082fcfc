import { code39Size, isCode39, pdf417HeightBound } from '../drawing/bar-codes';
import { textWidth } from '../drawing/font';
import { INCH, LETTER, between, horizontalRule, moved, type Mark } from '../drawing/page';
import { CODE39_QUIET, readableCode39 } from '../drawing/readable-code39';
import { blockHeight, flowed, textBlock, wrapped } from '../drawing/text';
import type { Shipment } from '../model/document';
import { PACK_LEVELS, type PackLevel } from '../model/fields/pack';
import { allContainers, loadsIn, piecesOf } from '../model/packing/tree';
import type { Settings } from '../model/settings';
import {
  impliedUnitLoads,
  markedContainers,
  markedUnits,
  unitPackSize,
  type Marked,
} from './container-labels';
import { CAPTION_ROOM, LEAST_TEXT, MARGIN, captionedPdf417, pdf417Caption } from './id-label';
import { MOST_ON_LABEL, identificationMessage, type MarkedItem } from './identification';
import type { Label } from './label';
import type { Stock } from './stocks';

export const LIST_PAPER: Stock = { name: 'Letter paper', ...LETTER };

/** Even as plain bytes, this much stays under the PDF417's greatest height. */
const MOST_BYTES = 600;
const TEXT = { size: LEAST_TEXT };
const GAP = 6;

/** Whether any container of a level has more items than its label can name. */
export function hasLists(level: PackLevel, shipment: Shipment): boolean {
  const inUnits =
    level === 'unit' &&
    impliedUnitLoads(shipment).some(
      (load) => load.items.length > MOST_ON_LABEL && unitPackSize(load).gt(MOST_ON_LABEL),
    );
  const itemCounts = allContainers(piecesOf(shipment))
    .filter((container) => container.level === level)
    .map((container) => loadsIn(container).reduce((count, { items }) => count + items.length, 0));
  return inUnits || itemCounts.some((count) => count > MOST_ON_LABEL);
}

export const LEVELS = Object.keys(PACK_LEVELS) as PackLevel[];

const marginOf = ({ width }: Stock): number => (width > 4 * INCH ? 36 : 0);

/** A serial that Code 39 cannot carry across this page is printed as text; the PDF417 still holds it. */
export const hasBars = (serial: string, stock: Stock, dpi: number): boolean =>
  isCode39(serial) && code39Size(serial, dpi).width <= stock.width - 2 * marginOf(stock) - 2 * CODE39_QUIET;

interface Entry {
  item: MarkedItem;
  barHeight: number;
  lines: string[];
  x: number;
  y: number;
}

function listPages(
  { name, identification: { lines, data, items } }: Marked,
  stock: Stock,
  dpi: number,
): Label[] {
  const margin = marginOf(stock);
  const [width, height] = [stock.width - 2 * margin, stock.height - 2 * margin];
  const hasUiis = items.some(({ uii }) => uii);
  const about = flowed(lines, '     ', width - 2 * MARGIN, TEXT).flatMap((line) =>
    wrapped(line, width - 2 * MARGIN, TEXT),
  );
  const top = MARGIN + blockHeight(about.length + 2, LEAST_TEXT) + 2 * GAP;
  const symbolHeight = (bytes: number): number => pdf417HeightBound(bytes, width - 4, dpi) + CAPTION_ROOM;

  const pages: { entries: Entry[]; bottom: number }[] = [];
  let [x, y, bytes] = [0, 0, Infinity];
  for (const item of items) {
    const bars = hasBars(item.serial, stock, dpi) ? code39Size(item.serial, dpi) : undefined;
    const texts = [!bars && item.serial ? `SER NO ${item.serial}` : '', item.uii && `UII ${item.uii}`].filter(
      Boolean,
    );
    const own = texts.flatMap((text) => wrapped(text, width - 2 * CODE39_QUIET, TEXT));
    const barHeight = bars ? bars.height + blockHeight(1, LEAST_TEXT) + 4 : 0;
    const size = {
      width: Math.max(bars?.width ?? 0, ...own.map((line) => textWidth(line, LEAST_TEXT))),
      height: barHeight + blockHeight(own.length, LEAST_TEXT),
    };
    const itemBytes = item.serial.length + item.uii.length + 9;

    let page = pages.at(-1);
    if (page && x + size.width + CODE39_QUIET > width) [x, y] = [CODE39_QUIET, page.bottom + GAP];
    const bottom = Math.max(page?.bottom ?? 0, y + size.height);
    if (
      !page ||
      bytes + itemBytes > MOST_BYTES ||
      bottom + GAP + symbolHeight(bytes + itemBytes) + MARGIN > height
    ) {
      pages.push((page = { entries: [], bottom: top }));
      [x, y, bytes] = [CODE39_QUIET, top, identificationMessage(data, []).length];
    }
    page.entries.push({ item, barHeight, lines: own, x, y });
    page.bottom = Math.max(page.bottom, y + size.height);
    // Columns start on half inches, so that entries of like length line up.
    x += Math.ceil((size.width + CODE39_QUIET) / 36) * 36;
    bytes += itemBytes;
  }

  return pages.map(({ entries, bottom }, i) => {
    const titles = [
      `${hasUiis ? 'UII' : 'SERIAL NUMBER'} LIST, PAGE ${i + 1} OF ${pages.length}`,
      name.toUpperCase().split(', SERIAL')[0] ?? '',
    ];
    const draw = (): Mark[] => {
      const symbol = captionedPdf417(
        pdf417Caption(hasUiis),
        identificationMessage(
          data,
          entries.map(({ item }) => item),
        ),
        width,
        dpi,
      );
      const marks = [
        ...textBlock(titles, between(MARGIN, MARGIN, width, top), { ...TEXT, bold: true }),
        ...textBlock(['', '', ...about], between(MARGIN, MARGIN, width, top), TEXT),
        horizontalRule(MARGIN, width - MARGIN, top - GAP, 1),
        ...entries.flatMap((entry) => [
          ...(entry.barHeight
            ? moved(readableCode39(entry.item.serial, dpi, LEAST_TEXT).marks, entry.x, entry.y)
            : []),
          ...textBlock(entry.lines, between(entry.x, entry.y + entry.barHeight, width, height), TEXT),
        ]),
        ...moved(symbol.marks, 0, bottom + GAP),
      ];
      return moved(marks, margin, margin);
    };
    return { name: `${name}, list page ${i + 1}`, fullness: entries.length, draw };
  });
}

/** The bar-coded list of each container that holds more than its label can name. */
export function serialLists(shipment: Shipment, settings: Settings, stock: Stock): Label[] {
  const units = impliedUnitLoads(shipment).filter(
    (load) => load.items.length > MOST_ON_LABEL && unitPackSize(load).gt(MOST_ON_LABEL),
  );
  const marked = [
    ...LEVELS.flatMap((level) => markedContainers(level, shipment, settings)),
    ...units.flatMap((load) => markedUnits(load, shipment, settings)),
  ];
  return marked
    .filter(({ identification }) => identification.items.length > MOST_ON_LABEL)
    .flatMap((container) => listPages(container, stock, settings.dpi));
}
