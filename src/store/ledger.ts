import { accountOf, type Account } from '../model/history/account';
import type { HistoryEvent } from '../model/history/event';
import { lastOf, type DocumentState } from '../model/history/state';
import { daysAfter, momentOf } from '../model/values/dates';
import type { Summary } from './documents/summary';

export const dayOf = (at: number): string => momentOf(new Date(at)).today;

/** The day that a payment or an acceptance names, or else the day that it was recorded. */
export const dayOfEvent = ({ date, at }: HistoryEvent): string => date ?? dayOf(at);

export interface Invoice extends Account {
  number: string;
  sentOn: string;
  dueOn: string;
  /** No acceptance is recorded, so it may be due later. */
  isDueEstimated: boolean;
}

/** FAR 52.232-25. */
const USUAL_DAYS = 30;
const FAST_PAY_DAYS = 15;

export function invoiceOf(summary: Summary, state: DocumentState): Invoice | undefined {
  const { invoice, money } = state;
  if (!invoice) return undefined;
  const sentOn = dayOf(invoice.at);
  const last = lastOf(state, 'accepted');
  const accepted = last && last.at > (lastOf(state, 'voided')?.at ?? 0) ? last : undefined;
  const acceptedOn = accepted ? dayOfEvent(accepted) : '';
  return {
    ...accountOf(money, invoice.sent?.total ?? summary.total),
    number: invoice.sent?.invoiceNumber || invoice.sent?.number || summary.number,
    sentOn,
    dueOn: summary.isFastPay
      ? daysAfter(sentOn, FAST_PAY_DAYS)
      : daysAfter(acceptedOn > sentOn ? acceptedOn : sentOn, USUAL_DAYS),
    isDueEstimated: !summary.isFastPay && !accepted,
  };
}
