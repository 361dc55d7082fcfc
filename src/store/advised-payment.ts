import Big from 'big.js';
import type { Advice } from '../model/history/advice';
import type { NewEvent, Payment } from '../model/history/event';
import { usDate } from '../model/values/dates';
import { plainMoney, readNumber } from '../model/values/decimal';
import { joined } from '../model/values/text';
import { moneyIn, type WorkRow } from './agenda';
import { dayOfEvent, type Invoice } from './ledger';
import { paymentEvent } from './payments';

/** What would come of one advice. With no `event`, nothing can. */
export interface Verdict {
  event?: NewEvent;
  outcome: string;
  /** It is recorded unless the clerk unticks it. */
  isSure?: boolean;
  /** What to check. */
  doubt?: string;
}

type Posting = Invoice['postings'][number];

/** The same money may be typed, come in a notice, and come again as the rows of an export. */
export const routeOf = (payment?: Payment): string =>
  payment?.source ? (payment.source.includes(' row ') ? 'export' : 'notice') : 'typed';

export const withInterest = ({ amount, interest }: Payment): Big => new Big(amount).plus(interest ?? 0);

const cashOf = ({ event, amount }: Posting): Big => amount.plus(event.payment?.interest ?? 0);

/** What an export's row adds to the notice of the same money: its discount, and that some of it was interest. */
function detailsOf(payment: Payment, { event, amount }: Posting): Payment | undefined {
  const isPlain = !event.payment?.discount && !event.payment?.interest;
  return isPlain && (payment.discount ?? payment.interest)
    ? { ...payment, amount: plainMoney(new Big(payment.amount).minus(amount)) }
    : undefined;
}

/** `dayTotal` is all that was dropped for this invoice and day by the same route. */
export function ofPayment(row: WorkRow, advice: Advice, dayTotal = new Big(0)): Verdict {
  const { invoice, currency } = row;
  const { payment: told, date = '', invoiceAmount = '', note, caution } = advice;
  if (!invoice || !told) return { outcome: 'It has no invoice.' };
  const cash = withInterest(told);
  const others = invoice.postings.filter(
    ({ event, amount }) =>
      event.kind !== 'writtenOff' && routeOf(event.payment) !== routeOf(told) && amount.lt(0) === cash.lt(0),
  );
  const isOfDay = ({ event }: Posting): boolean => dayOfEvent(event) === date;
  const isAlone = routeOf(told) !== 'export' || dayTotal.eq(cash);
  const same = isAlone ? others.find((one) => isOfDay(one) && cashOf(one).eq(cash)) : undefined;
  const payment = same ? detailsOf(told, same) : told;
  if (!payment || invoice.postings.some(({ event }) => event.payment?.source === told.source))
    return { outcome: 'It is recorded already.' };

  const twin = same
    ? undefined
    : others.find((one) => isOfDay(one) || cashOf(one).eq(cash) || cashOf(one).eq(dayTotal));
  const short = invoice.open.minus(payment.amount).minus(payment.discount ?? 0);
  // A late payment of an amount that was written off replaces the write-off, and is not an overpayment.
  const open = short.lt(0) && short.plus(invoice.writtenOff).gte(0) ? new Big(0) : short;
  const doubt =
    caution ||
    (twin &&
      `${moneyIn(currency, twin.amount)} is recorded for ${usDate(dayOfEvent(twin.event))}, which may be this payment.`) ||
    (cash.gte(0) &&
      open.lt(0) &&
      (row.state?.paid ? 'It is paid in full already.' : 'That is more than is owed.')) ||
    (open.gt(invoice.billed) && 'That reverses more than is recorded as paid.');
  const stated = readNumber(invoiceAmount);
  return {
    event: { ...paymentEvent(row, date, payment), ...(note && { note }) },
    isSure: !doubt,
    outcome: open.eq(0)
      ? 'Paid in full.'
      : `${moneyIn(currency, open.abs())} ${open.gt(0) ? 'will still be owed' : 'too much'}.`,
    doubt: joined([
      doubt,
      !!same && 'Its amount is recorded already. This adds its discount and interest.',
      !!stated &&
        !stated.eq(invoice.billed) &&
        `DFAS has the invoice as ${moneyIn(currency, stated)}, and you sent ${moneyIn(currency, invoice.billed)}.`,
    ]),
  };
}
