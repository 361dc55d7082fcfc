import { groupedBy } from '../values/groups';
import type { ContractDocument, Line } from '../document/record';
import { isGoods } from '../shipping/shipment';
import { memoizedWhile } from '../values/memo';
import type { HistoryEvent, NewEvent } from './event';
import type { DocumentState } from './state';

/** The step that prints a part: what goes on the boxes, or what needs the ship date. */
export type PrintingStep = 'label' | 'ship';

/** The form that travels with the goods. Once it is printed, they have shipped. */
export const isShippingPaper = (partId: string): boolean =>
  ['packing-list', 'dd1149', 'dd1348'].includes(partId);

export const stepOfPart = (partId: string): PrintingStep =>
  partId !== 'shipping-labels' && /-(labels|lists|marks)$/.test(partId) ? 'label' : 'ship';

const showsPackDate = (partId: string): boolean =>
  stepOfPart(partId) === 'label' && partId.endsWith('-labels');

const showsShipDate = (partId: string): boolean =>
  ['shipping-labels', 'certificate'].includes(partId) || isShippingPaper(partId);

export const monthOf = (day: string): string => day && `${day.slice(5, 7)}/${day.slice(2, 4)}`;

const lineDated = memoizedWhile((line: Line, packDate: string): Line =>
  line.packDate || !isGoods(line) ? line : { ...line, packDate },
);

const withPackDates = memoizedWhile((shipment: ContractDocument, day: string): ContractDocument => {
  const lines = shipment.lines.map((line) => lineDated(line, monthOf(day)));
  return lines.some((line, i) => line !== shipment.lines[i]) ? { ...shipment, lines } : shipment;
});

const withShipDate = memoizedWhile((shipment: ContractDocument, day: string): ContractDocument =>
  shipment.shipped ? shipment : { ...shipment, shipped: day },
);

/** A shipment as these parts print it on `day`: each date that they show, and that it lacks, is that day's. */
export function datedFor(partIds: string[], shipment: ContractDocument, day: string): ContractDocument {
  const packed = partIds.some(showsPackDate) ? withPackDates(shipment, day) : shipment;
  return partIds.some(showsShipDate) ? withShipDate(packed, day) : packed;
}

/** What a printing does: the dates that it settles, and its events. */
export function afterPrinting(
  shipment: ContractDocument,
  state: DocumentState,
  parts: Record<string, string>,
  day: string,
  isShipping = Object.keys(parts).some(isShippingPaper),
): { document: ContractDocument; events: Omit<NewEvent, 'documentId'>[] } {
  const printed = datedFor(Object.keys(parts), shipment, day);
  const dated = isShipping ? withShipDate(printed, day) : printed;
  const given = {
    ...(dated.shipped !== shipment.shipped && { date: day }),
    ...(dated.lines !== shipment.lines && { packDate: monthOf(day) }),
  };
  const events: Omit<NewEvent, 'documentId'>[] = [];
  // One for each step, so that each can be taken back by itself.
  for (const own of groupedBy(Object.entries(parts), ([id]) => stepOfPart(id))) {
    const { date, packDate } = given;
    const dates = stepOfPart(own[0][0]) === 'label' ? packDate && { packDate } : date && { date };
    events.push({ kind: 'printed', parts: Object.fromEntries(own), ...dates });
  }
  if (isShipping && !state.shipped) events.push({ kind: 'shipped', ...(given.date && { date: day }) });
  return { document: dated, events };
}

/**
 * Clears the ship date and pack dates that the undone events set. A date stays while something that is still printed
 * or in WAWF shows it.
 */
export function withoutDatesOf(
  undone: HistoryEvent[],
  shipment: ContractDocument,
  left: DocumentState,
): ContractDocument {
  const printed = Object.keys(left.printed);
  const isDateFree = !left.entered && !left.shipped && !printed.some(showsShipDate);
  const isOwnDate = undone.some(({ kind, date }) => kind !== 'billed' && date === shipment.shipped);
  const months = printed.some(showsPackDate) ? [] : undone.flatMap(({ packDate }) => packDate ?? []);
  const undated = isDateFree && isOwnDate ? { ...shipment, shipped: '' } : shipment;
  if (!months.length) return undated;
  const lines = undated.lines.map((line) =>
    months.includes(line.packDate) ? { ...line, packDate: '' } : line,
  );
  return { ...undated, lines };
}

/** An earlier release dated a shipment on the day that it was started. Labels that are printed keep their date. */
export const withoutEarlyDates = (shipment: ContractDocument, state: DocumentState): ContractDocument => ({
  ...shipment,
  shipped: '',
  invoiceDate: '',
  lines: Object.keys(state.printed).some(showsPackDate)
    ? shipment.lines
    : shipment.lines.map((line) => ({ ...line, packDate: '' })),
});
