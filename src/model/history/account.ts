import Big from 'big.js';
import { readNumber } from '../values/decimal';
import type { HistoryEvent } from './event';

/** An invoice's money. What is open is negative when too much was paid. */
export interface Account extends Record<
  'billed' | 'paid' | 'discount' | 'interest' | 'writtenOff' | 'open',
  Big
> {
  /** The events that were counted, leaving out repeats, with the amount of each. */
  postings: { event: HistoryEvent; amount: Big }[];
}

export const isMoney = ({ kind }: HistoryEvent): boolean =>
  kind === 'paid' || kind === 'payment' || kind === 'writtenOff';

const ZERO = new Big(0);
const amountIn = (text = ''): Big => readNumber(text) ?? ZERO;

/** `events` are an invoice's payments and write-offs, the oldest first. */
export function accountOf(events: HistoryEvent[], total: string | undefined): Account {
  const billed = amountIn(total);
  const account: Account = {
    billed,
    open: billed,
    paid: ZERO,
    discount: ZERO,
    interest: ZERO,
    writtenOff: ZERO,
    postings: [],
  };
  const sources = new Set<string>();
  for (const event of events) {
    const { kind, payment } = event;
    // Two computers may each have recorded the same notice, or closed the same invoice.
    const isRepeat = payment?.source
      ? sources.size === sources.add(payment.source).size
      : kind !== 'payment' && account.postings.length > 0 && account.open.lte(0);
    if (isRepeat) continue;
    // An earlier release recorded no amount: it was paid in full.
    const amount = payment ? amountIn(payment.amount) : account.open;
    const key = kind === 'writtenOff' ? kind : 'paid';
    account[key] = account[key].plus(amount);
    account.discount = account.discount.plus(amountIn(payment?.discount));
    account.interest = account.interest.plus(amountIn(payment?.interest));
    account.open = account.open.minus(amount).minus(amountIn(payment?.discount));
    // A payment that arrives after a write-off reduces the write-off before it counts as an overpayment.
    const over = account.open.lt(0) ? account.open.abs() : ZERO;
    const released = over.lt(account.writtenOff) ? over : account.writtenOff;
    account.writtenOff = account.writtenOff.minus(released);
    account.open = account.open.plus(released);
    account.postings.push({ event, amount });
  }
  return account;
}
