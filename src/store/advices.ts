import type { Advice } from '../model/history/advice';
import type { HistoryEvent, NewEvent } from '../model/history/event';
import { isRefusal, stateOf } from '../model/history/state';
import { withoutFinalZ } from '../model/identifiers/shipment-number';
import { usDate } from '../model/values/dates';
import { readNumber } from '../model/values/decimal';
import { groupedBy } from '../model/values/groups';
import { joined, listed, lookUp, quoted, squashed } from '../model/values/text';
import { moneyIn, type WorkRow } from './agenda';
import { dayOfEvent, invoiceOf } from './ledger';
import { paymentEvent } from './payments';

/** What would come of one advice. With no `event`, nothing can. */
export interface Proposal {
  advice: Advice;
  row?: WorkRow;
  event?: NewEvent;
  /** It will be recorded. */
  isChosen: boolean;
  outcome: string;
  /** Why it is not recorded unless the clerk says so, or what to check. */
  doubt?: string;
}

/** DFAS may join a modification's number to a contract's or a call's. */
const bare = (number: string): string => squashed(number).replace(/(?<=.{4})[PA]\d{5}$/, '');

function isOnContract({ summary }: WorkRow, advice: Advice): boolean {
  const [own, said] = [summary, advice].map((one) =>
    [bare(one?.contract ?? ''), bare(one?.order ?? '')].filter(Boolean),
  );
  const [last = ''] = said?.slice(-1) ?? [];
  // An order's own number of 13 characters names it without its contract.
  return (
    own?.join() === said?.join() ||
    (last.length === 13 && own?.at(-1) === last && own.length !== said?.length)
  );
}

function isNamed({ invoice, state }: WorkRow, { payment, invoiceNumber, shipmentNumber }: Advice): boolean {
  const sent = state?.entered?.sent;
  if (!payment && shipmentNumber)
    return withoutFinalZ(squashed(sent?.number ?? '')) === withoutFinalZ(squashed(shipmentNumber));
  return !!invoice && squashed(invoice.number) === squashed(invoiceNumber);
}

type Verdict = Pick<Proposal, 'event' | 'outcome' | 'doubt'> & { isSure?: boolean };

function ofPayment(row: WorkRow, { payment, date = '', invoiceAmount = '', note }: Advice): Verdict {
  const { invoice, currency } = row;
  if (!invoice || !payment) return { outcome: 'It has no invoice.' };
  const isRow = (source = ''): boolean => source.includes(' row ');
  const sameDay = invoice.postings.filter(
    ({ event }) => event.kind !== 'writtenOff' && dayOfEvent(event) === date,
  );
  // The rows of an export are told apart by their marks. Anything else of that day may be the same money.
  const alike = sameDay.filter(({ event }) => !(isRow(event.payment?.source) && isRow(payment.source)));
  const withInterest = readNumber(payment.amount)?.plus(payment.interest ?? 0) ?? 0;
  const isRecorded =
    invoice.postings.some(({ event }) => event.payment?.source === payment.source) ||
    alike.some(({ event, amount }) => amount.plus(event.payment?.interest ?? 0).eq(withInterest));
  if (isRecorded) return { outcome: 'It is recorded already.' };
  const open = invoice.open.minus(payment.amount).minus(payment.discount ?? 0);
  const isReversal = payment.amount.startsWith('-');
  const isOtherRoute = ({ event }: (typeof alike)[number]): boolean =>
    !event.payment?.source || isRow(event.payment.source) !== isRow(payment.source);
  const twin = invoice.postings.find(
    ({ event, amount }) => !event.payment?.source && amount.eq(payment.amount),
  );
  const other = twin ?? (isReversal ? undefined : alike.find(isOtherRoute));
  const stated = readNumber(invoiceAmount);
  const doubt =
    (other &&
      `${moneyIn(currency, other.amount)} is recorded for ${usDate(dayOfEvent(other.event))}, which may be this payment.`) ||
    (!isReversal &&
      open.lt(0) &&
      (row.state?.paid ? 'It is paid in full already.' : 'That is more than is owed.')) ||
    (open.gt(invoice.billed) && 'That reverses more than is recorded as paid.');
  return {
    event: { ...paymentEvent(row, date, payment), ...(note && { note }) },
    isSure: !doubt,
    outcome: open.eq(0)
      ? 'Paid in full.'
      : `${moneyIn(currency, open.abs())} ${open.gt(0) ? 'will still be owed' : 'too much'}.`,
    doubt: joined([
      doubt,
      !!stated &&
        !stated.eq(invoice.billed) &&
        `DFAS has the invoice as ${moneyIn(currency, stated)}, and you sent ${moneyIn(currency, invoice.billed)}.`,
    ]),
  };
}

/** By WAWF's word: what it suggests. Processed does not mean paid. */
const SUGGESTED: Record<string, [kind: HistoryEvent['kind'], words: string]> = {
  ACCEPTED: ['accepted', 'accepted'],
  PROCESSED: ['accepted', 'accepted'],
  EXTRACTED: ['accepted', 'accepted'],
  REJECTED: ['rejected', 'rejected'],
  CORRECTIONREQUIRED: ['rejected', 'rejected'],
  FAILED: ['failed', 'failed to import'],
  PAID: ['paid', 'paid in full'],
};

function ofStatus({ id, state }: WorkRow, { status = '', date, note }: Advice): Verdict {
  const [kind, words] = lookUp(SUGGESTED, squashed(status)) ?? [];
  if (!kind || !state?.entered) return { outcome: `WAWF's ${quoted(status)} changes nothing here.` };
  const { entered, answer, paid, events } = state;
  // The same notice must not reject a document again once it is corrected.
  const isOld =
    (!!date && date < dayOfEvent(entered)) ||
    (!date && events.some((one) => one.kind === kind && one.entryId !== entered.entryId));
  const isSeen = !!date && events.some((one) => one.kind === kind && one.date === date);
  if (answer?.kind === kind || isSeen || (paid && (kind === 'paid' || kind === 'accepted')))
    return { outcome: 'It is recorded already.' };
  const doubt =
    (isOld && 'It may be about an earlier entry of this document.') ||
    (kind === 'paid' && "It gives no amount. DFAS's notice does.") ||
    (!!paid && 'It is recorded as paid.') ||
    (isRefusal(answer) && 'It is recorded as refused.');
  return {
    event: { documentId: id, entryId: entered.entryId, kind, ...(date && { date }), ...(note && { note }) },
    isSure: !doubt,
    outcome: `It will be recorded as ${words}.`,
    doubt: doubt || undefined,
  };
}

/** The row as it will be, so that a second advice for one invoice counts the first. */
function after(row: WorkRow, event: NewEvent, id: string): WorkRow {
  const { events = [] } = row.state ?? {};
  const state = stateOf([...events, { ...event, id, at: (events.at(-1)?.at ?? 0) + 1 }]);
  return { ...row, state, invoice: row.summary && invoiceOf(row.summary, state) };
}

/** Finds each advice's document, the earliest first. `choices` are the clerk's own ticks. */
export function proposalsFor(
  advices: Advice[],
  rows: WorkRow[],
  choices: ReadonlyMap<Advice, boolean> = new Map(),
): Proposal[] {
  const inWawf = rows.filter(({ state, isTrashed }) => state?.entered && !isTrashed);
  const byNumber = new Map(
    groupedBy(inWawf, ({ summary }) => bare(summary?.order || (summary?.contract ?? ''))).map((group) => [
      bare(group[0].summary?.order || (group[0].summary?.contract ?? '')),
      group,
    ]),
  );
  const changed = new Map<string, WorkRow>();
  const isBack = ({ payment }: Advice): number => Number(!!payment?.amount.startsWith('-'));
  const inOrder = advices.toSorted(
    (a, b) => (a.date ?? '~').localeCompare(b.date ?? '~', 'en') || isBack(a) - isBack(b),
  );
  return inOrder.map((advice, i): Proposal => {
    if (advice.fault) return { advice, isChosen: false, outcome: advice.fault };
    const fits = (byNumber.get(bare(advice.order || advice.contract)) ?? []).filter(
      (row) => isOnContract(row, advice) && isNamed(row, advice),
    );
    const [only, other] = fits;
    if (!only)
      return {
        advice,
        isChosen: false,
        outcome: `It fits no ${advice.payment ? 'invoice' : 'document'} that went into WAWF from here.`,
      };
    if (other)
      return {
        advice,
        isChosen: false,
        outcome: `It fits ${listed(fits.slice(0, 4).map(({ title }) => title))}. Record it on the right one yourself.`,
      };
    const row = changed.get(only.id) ?? only;
    const { isSure, ...verdict } = advice.payment ? ofPayment(row, advice) : ofStatus(row, advice);
    const isChosen = !!verdict.event && (choices.get(advice) ?? !!isSure);
    if (isChosen && verdict.event) changed.set(row.id, after(row, verdict.event, `proposed ${i}`));
    return { advice, row, isChosen, ...verdict };
  });
}
