import type { DocumentDigest } from '../document/digest';
import { lineKey } from '../document/paths';
import type { ContractDocument, Line } from '../document/record';
import { takesOrders } from '../identifiers/contract';
import { withoutFinalZ } from '../identifiers/shipment-number';
import { goesWithGoods } from '../shipping/shipment';
import { calendarDate } from '../values/dates';
import { lookUp } from '../values/text';
import { balancesOf, type Balance } from './balances';
import type { Contract } from './contracts';
import { placeOf } from './ordered-lines';

/** What the file of an award is called, when that award orders nothing. */
export const NO_ORDER_TITLES = { rfq: 'RFQ', basic: 'Basic contract' } as const;

/** What is still to ship of an order to one place by one date. */
export interface DueLines {
  balances: Balance[];
  /** Blank when the order gives no date. */
  due: string;
  /** The ship-to's code, or else its name. */
  to: string;
}

export const dueDateOf = ({ dueDate }: Line): string => (calendarDate(dueDate) ? dueDate.slice(0, 10) : '');

/** The first date on which any of the lines with these keys is due. A bare CLIN stands for all its deliveries. */
export const dueDateAmong = ({ lines }: ContractDocument, keys: string[]): string =>
  lines
    .filter((line) => keys.includes(line.clin) || keys.includes(lineKey(line)))
    .map(dueDateOf)
    .filter(Boolean)
    .sort()[0] ?? '';

function ordersNothing({ terms, files = [] }: Contract): boolean {
  const titles = new Set(files.map(({ title }) => title));
  const needsOrder = !terms.order && takesOrders(terms.contract);
  return (
    !(terms.contract || terms.order) ||
    (!titles.has('Award') &&
      (needsOrder || Object.values(NO_ORDER_TITLES).some((title) => titles.has(title))))
  );
}

/** What no shipment holds yet. A quotation or a basic contract has nothing, unless the clerk ships on it. */
export function dueLinesOf(
  contract: Contract,
  shipments: (DocumentDigest & { updatedAt?: number })[],
): DueLines[] {
  if (!shipments.length && ordersNothing(contract)) return [];
  // A final shipment closes the order even if it is short. The order opens again if its quantities, or another of its
  // shipments, have changed since.
  const final = shipments.find(({ number }) => number !== withoutFinalZ(number));
  const hasGrown = (line: Line): boolean => {
    const known = lookUp(final?.ordered ?? {}, lineKey(line));
    return known ? known !== line.quantity : !!contract.modifications?.length;
  };
  const isOvertaken = shipments.some(({ updatedAt = 0 }) => updatedAt > (final?.updatedAt ?? 0));
  if (final && !isOvertaken && !contract.terms.lines.some(hasGrown)) return [];
  const groups = new Map<string, DueLines>();
  for (const balance of balancesOf(contract, shipments)) {
    const { line, remaining, isFilled } = balance;
    if (!remaining || isFilled || !line.clin) continue;
    const place = { due: dueDateOf(line), to: placeOf(line, contract.terms) };
    const key = `${place.due} ${place.to} ${goesWithGoods(line)}`;
    if (!groups.get(key)?.balances.push(balance)) groups.set(key, { ...place, balances: [balance] });
  }
  return [...groups.values()];
}

/** Of a CLIN's open deliveries, only those that are due first. The others wait for their own dates. */
export function withoutLaterDeliveries(balances: Balance[]): Balance[] {
  const firstDates = new Map<string, string>();
  for (const { line, isFilled } of balances) {
    const due = dueDateOf(line);
    if (!isFilled && due && due < (firstDates.get(line.clin) ?? '~')) firstDates.set(line.clin, due);
  }
  return balances.filter(
    ({ line }) => !line.delivery || dueDateOf(line) <= (firstDates.get(line.clin) ?? '~'),
  );
}
