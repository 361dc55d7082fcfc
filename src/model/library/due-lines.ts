import { calendarDate } from '../values/dates';
import { bareNumber } from '../identifiers/contract';
import { withoutFinalZ } from '../identifiers/shipment-number';
import type { Line } from '../document/record';
import { lookUp } from '../values/text';
import { balancesOf, type Contract } from './contracts';

/** What the file of an award is called, when that award orders nothing. */
export const NO_ORDER_TITLES = { rfq: 'RFQ', basic: 'Basic contract' } as const;

export interface Delivery {
  id: string;
  number: string;
  quantities: Record<string, string>;
  /** It was printed, or is in WAWF. Until then it is a draft. */
  hasGone: boolean;
}

export interface DueLine {
  contract: Contract;
  line: Line;
  remaining: string;
  /** Blank when the contract gives no date. */
  due: string;
  /** The shipment that has been started for it. */
  draftId?: string;
}

function ordersNothing({ terms, files = [] }: Contract): boolean {
  const titles = new Set(files.map(({ title }) => title));
  // A, D and G in the ninth place mark agreements and indefinite-delivery contracts (FAR 4.1603(a)(3)).
  const needsOrder = !terms.order && /^\w{6}\d\d[ADG]\w{4}$/.test(bareNumber(terms.contract));
  return (
    !(terms.contract || terms.order) ||
    (!titles.has('Award') &&
      (needsOrder || Object.values(NO_ORDER_TITLES).some((title) => titles.has(title))))
  );
}

/** What is still to ship on a contract. A quotation or a basic contract has nothing, unless the clerk ships on it. */
export function dueLinesOf(contract: Contract, deliveries: Delivery[]): DueLine[] {
  if (!deliveries.length && ordersNothing(contract)) return [];
  const gone = deliveries.filter(({ hasGone }) => hasGone);
  const drafts = deliveries.filter(({ hasGone }) => !hasGone);
  const isClosed = gone.some(({ number }) => number !== withoutFinalZ(number));
  const shipped = gone.map(({ quantities }) => quantities);
  return balancesOf(contract, shipped).flatMap(({ line, remaining, isFilled }) => {
    if (!remaining || isFilled || !line.clin) return [];
    const draftId = drafts.find(({ quantities }) => lookUp(quantities, line.clin))?.id;
    const due = calendarDate(line.dueDate) ? line.dueDate.slice(0, 10) : '';
    return isClosed && !draftId ? [] : { contract, line, remaining: remaining.toFixed(), due, draftId };
  });
}
