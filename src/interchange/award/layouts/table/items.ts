import { readUnit } from '../../../../model/fields/read-unit';
import type { SourceLine } from '../../award';
import { isCut, partedAt, xOf, type CellRow } from '../../cells';
import { find, type Found } from '../../search';
import { refuseTooManyLines } from '../checks';
import { kindOtherThanGoods } from '../not-goods';
import {
  CAPTIONED,
  FIGURES,
  foundIn,
  newItem,
  newParticulars,
  setFigures,
  take,
  takeValues,
  without,
  type ScheduleItem,
  type Schedule,
} from '../schedule';
import { column, hasColumns, inColumns, type TableRow } from './columns';

export const ITEM_HEADING = /^Item Supplies ?\/ ?Services? Quantity/;

const LAST_CAPTION = /^Pricing Arrangement ?:/;
const CAPTIONED_LINE = /^[A-Z][\w'/(). -]{1,45}:/;
const STANDARD = /^Pricing Arrangement ?: ?Firm Fixed Price$|^Option Line( Item)?$/;
const PRICE_CAPTIONS = /\b(Firm Price|Total Price|Unit Price):? ?/g;
const FUNDED = /\bFunded Amount:? ?(USD |\$)[\d,.]+/;
const ALL_FIGURES = new RegExp(`^${FIGURES}$`);
const TRAILING_FIGURES = new RegExp(`(?:^| )(?=\\d)${FIGURES}$`);
/** In lines: more than this parts two paragraphs, or two rows of the table. */
const PARAGRAPH_GAP = 1.5;
const LONGEST_NAME = 120;

const DESCRIPTION = 0;
/** Quantity, unit, unit price and amount. */
const FIGURE_COLUMNS = [1, 2, 3, 4];

/**
 * The place of the row that starts the next item, between two line numbers. A number is centred in its row, so
 * the item's name may stand above it. `closing` is the place of the upper item's last caption, if it has one.
 */
function boundary(rows: TableRow[], upper: number, lower: number, closing = upper): number {
  const places = rows
    .slice(0, lower + 1)
    .map((_, i) => i)
    .slice(Math.max(upper, closing) + 1);
  const gapAt = (i: number): number => rows[i]?.row.gap ?? 0;
  const names = places.filter((i) => {
    const text = rows[i]?.columns[DESCRIPTION]?.[0]?.text;
    return text && !CAPTIONED_LINE.test(text) && !ALL_FIGURES.test(text) && !FUNDED.test(text);
  });
  const widest = places.reduce((best, i) => (gapAt(i) > gapAt(best) ? i : best), places[0] ?? lower);
  if (closing === upper) return gapAt(widest) > PARAGRAPH_GAP ? widest : lower;
  return (
    names.find((i) => gapAt(i) > PARAGRAPH_GAP) ??
    (gapAt(widest) > PARAGRAPH_GAP ? widest : (names[0] ?? lower))
  );
}

function itemRows(rows: TableRow[]): TableRow[][] {
  const placesOf = (test: (row: TableRow) => unknown): number[] =>
    rows.flatMap((row, i) => (test(row) ? i : []));
  const numbers = placesOf(({ clin }) => clin);
  refuseTooManyLines(numbers.length);
  const closings = placesOf(({ columns }) => LAST_CAPTION.test(columns[DESCRIPTION]?.[0]?.text ?? ''));
  const starts = new Set(
    numbers.slice(1).map((lower, i) => {
      const upper = numbers[i] ?? 0;
      const closing =
        closings.length === numbers.length ? closings[i] : closings.find((at) => at > upper && at < lower);
      return boundary(rows, upper, lower, closing);
    }),
  );
  return numbers.length ? partedAt(rows, (_, i) => starts.has(i)) : [];
}

/** In text with no columns, the figures end one of the description's lines. */
function takeFigures(description: SourceLine[]): Found | undefined {
  const hasUnit = ({ text }: SourceLine): boolean => {
    const unit = TRAILING_FIGURES.exec(text)?.[2];
    return (
      !!unit &&
      !!readUnit(unit) &&
      !CAPTIONED_LINE.test(text.replace(TRAILING_FIGURES, '').replace(/: \w+$/, ''))
    );
  };
  const index = description.findLastIndex(hasUnit);
  const own = description.slice(index, index + 1);
  const figures = take(own, TRAILING_FIGURES);
  if (figures) description.splice(index, 1, ...own);
  return figures;
}

function readFigures(item: ScheduleItem, rows: TableRow[]): void {
  const lines = FIGURE_COLUMNS.flatMap((index) => column(rows, index));
  const { value = '', source = item.clin.source } = foundIn(lines) ?? {};
  const groups = ALL_FIGURES.exec(value.replace(FUNDED, '').replace(PRICE_CAPTIONS, '').trim())?.slice(1);
  // What follows the quantity and the unit may be a cost line's sums.
  setFigures(item, source, groups ?? /^([\d,.]+) ([A-Za-z]+)/.exec(value)?.slice(1) ?? []);
  if (!groups || FUNDED.test(value)) item.onItem.push({ ...source, text: value });
}

function readItem(rows: TableRow[], isPositioned: boolean): ScheduleItem[] {
  const clin = rows.find((row) => row.clin)?.clin;
  if (!clin) return [];
  const item = newItem(clin);
  const description = without(column(rows, DESCRIPTION), STANDARD);
  if (isPositioned) readFigures(item, rows);
  else {
    const figures = takeFigures(description);
    if (figures) setFigures(item, figures.source, figures.groups);
  }
  const end = description.findIndex(
    ({ text, gap }, i) => i > 0 && (CAPTIONED_LINE.test(text) || (gap > PARAGRAPH_GAP && gap < Infinity)),
  );
  const paragraph = description.slice(0, end < 0 ? undefined : end);
  const isName = (foundIn(paragraph)?.value.length ?? 0) <= LONGEST_NAME;
  const isUnnamed = /^(Product Service Code|Pricing Arrangement)/.test(description[0]?.text ?? '');
  item.values.noun = foundIn(description.splice(0, isUnnamed ? 0 : isName ? paragraph.length : 1));
  takeValues(description, CAPTIONED, item);
  // A product service code that starts with a letter is a service's.
  const service = find(description, /^Product Service Code ?: ?([A-Z])\w{3}$/);
  if (rows.some(({ isOption }) => isOption)) item.values.notGoods = { ...clin, value: 'OPTION' };
  else if (service)
    item.values.notGoods = { ...service, value: kindOtherThanGoods(item.values) ?? 'SERVICE' };
  item.onItem.unshift(...description);
  return [item];
}

/** `rows` start at the table's heading. */
export function readItems(rows: CellRow[]): Schedule {
  const [heading] = rows;
  const edges =
    heading && hasColumns(heading)
      ? [/Supplies/, /Quantity/, /Unit(?! Price)/, /Unit Price|Price/, /Amount/].map(
          (words) => xOf(heading, words) ?? Infinity,
        )
      : undefined;
  const body = without(rows, ITEM_HEADING).filter((row) => !isCut(row));
  const table = inColumns(body, edges, [LAST_CAPTION]);
  return {
    items: itemRows(table).flatMap((own) => readItem(own, !!edges)),
    general: newParticulars(),
    unread: [],
  };
}
