// A schedule's headings, sublines and deliveries, as the lines of an order.
import type Big from 'big.js';
import { readNumber, sum } from '../../../model/values/decimal';
import { groupedBy } from '../../../model/values/groups';
import type { AwardDraft } from '../draft';
import { kindOtherThanGoods } from './not-goods';
import { foundAt, type ScheduleItem, type Particulars, type Schedule } from './schedule';

const given = (values: Particulars['values']): Particulars['values'] =>
  Object.fromEntries(Object.entries(values).filter(([, found]) => found));

/** Where both give a value, `own` wins over `general`. */
const merged = (general: Particulars, own: Particulars): Particulars => ({
  values: { ...given(general.values), ...given(own.values) },
  onItem: [...general.onItem, ...own.onItem],
  onPacking: [...general.onPacking, ...own.onPacking],
  onShipping: [...general.onShipping, ...own.onShipping],
});

const quantityOf = ({ values }: Particulars): Big | undefined => readNumber(values.quantity?.value ?? '');

/** A subline of six digits only tells of its line, such as how it is funded (DFARS 204.7104-1(a)). */
const isInformational = ({ clin }: ScheduleItem): boolean => /^\d{6}$/.test(clin.value);

function underHeading(heading: ScheduleItem, subline: ScheduleItem): ScheduleItem {
  const { noun } = heading.values;
  // A report or a charge under an item is not that item.
  if (subline.values.noun && kindOtherThanGoods(subline.values)) return subline;
  const isRenamed = noun && subline.values.noun && subline.values.noun.value !== noun.value;
  const shared = {
    ...heading,
    values: { ...heading.values, quantity: undefined, unitPrice: undefined, statedAmount: undefined },
    onItem: isRenamed ? [{ ...noun.source, text: noun.value }, ...heading.onItem] : heading.onItem,
  };
  return {
    ...subline,
    ...merged(shared, subline),
    parts: subline.parts.length ? subline.parts : heading.parts,
  };
}

/** The items that are ordered. A line that only heads sublines is left out, and passes its values down to them. */
export function orderedItems(draft: AwardDraft, { items, general }: Schedule): ScheduleItem[] {
  const families = groupedBy(items, ({ clin }) => clin.value.slice(0, 4)).flatMap(([first, ...others]) => {
    if (first.clin.value.length > 4) return [first, ...others];
    const notes = others.filter(isInformational);
    const sublines = others.filter((item) => !isInformational(item));
    const said = notes.flatMap(({ clin, values, onItem }) => [
      clin.source,
      ...[values.noun?.source ?? []].flat(),
      ...onItem,
    ]);
    const line = { ...first, onItem: [...first.onItem, ...new Set(said)] };
    const isUnpricedSum =
      !line.values.statedAmount &&
      quantityOf(line)?.eq(sum(sublines.filter(({ values }) => !values.notGoods).map(quantityOf)));
    const isRepeated = sublines.some(({ clin }) => clin.value === line.clin.value);
    if (!sublines.length || isRepeated || (line.values.quantity && !isUnpricedSum))
      return [line, ...sublines];
    draft.note('', `Line ${line.clin.value} is a heading. What it says is kept with its sublines.`);
    return sublines.map((subline) => underHeading(line, subline));
  });
  return families.map((item) => ({
    ...item,
    ...merged({ ...general, onItem: [] }, item),
    onItem: [...item.onItem, ...general.onItem],
  }));
}

/** One for each of an item's deliveries, and one more for what they leave over. */
export function deliveriesIn(draft: AwardDraft, item: ScheduleItem): Particulars[] {
  const { clin, deliveries } = item;
  const ordered = quantityOf(item);
  const delivered = sum(deliveries.map(quantityOf));
  const isCounted = deliveries.length > 1 || deliveries.some(quantityOf);
  if (ordered && isCounted && !delivered.eq(ordered))
    draft.warn(
      '',
      `Line ${clin.value} orders ${ordered.toFixed()}, but its deliveries add up to ${delivered.toFixed()}. Check them against the contract.`,
    );
  if (deliveries.length < 2) {
    const only = deliveries[0] ? merged(item, deliveries[0]) : item;
    return [{ ...only, values: { ...only.values, quantity: item.values.quantity ?? only.values.quantity } }];
  }
  const shared = { ...item, values: { ...item.values, quantity: undefined } };
  const left =
    ordered?.gt(delivered) && deliveries.every(quantityOf) ? ordered.minus(delivered).toFixed() : '';
  return [
    ...deliveries.map((delivery) => merged(shared, delivery)),
    ...(left ? [{ ...item, values: { ...item.values, quantity: foundAt(clin.source, left) } }] : []),
  ];
}
