import type { Advice } from '../model/history/advice';
import type { HistoryEvent, NewEvent } from '../model/history/event';
import { isRefusal, stateOf } from '../model/history/state';
import { withoutFinalZ } from '../model/identifiers/shipment-number';
import { sum } from '../model/values/decimal';
import { groupedBy } from '../model/values/groups';
import { listed, lookUp, quoted, squashed } from '../model/values/text';
import { ofPayment, routeOf, withInterest, type Verdict } from './advised-payment';
import type { WorkRow } from './agenda';
import { dayOfEvent, invoiceOf } from './ledger';

export interface Proposal extends Omit<Verdict, 'isSure'> {
  advice: Advice;
  row?: WorkRow;
  /** It will be recorded. */
  isChosen: boolean;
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
  const isOtherInvoice =
    !!invoiceNumber && squashed(invoice?.number ?? sent?.invoiceNumber ?? '') !== squashed(invoiceNumber);
  if (!payment && shipmentNumber && !isOtherInvoice)
    return withoutFinalZ(squashed(sent?.number ?? '')) === withoutFinalZ(squashed(shipmentNumber));
  return !!invoice && squashed(invoice.number) === squashed(invoiceNumber);
}

/** The event that each WAWF status suggests. Processed does not mean paid. */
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
  // WAWF's own day is better than the day that Accepted was pressed.
  const isSame = answer?.kind === kind && !(kind === 'accepted' && date && !answer.date);
  if (isSame || isSeen || (paid && (kind === 'paid' || kind === 'accepted')))
    return { outcome: 'It is recorded already.' };
  const doubt =
    (isOld && 'It may be about an earlier entry of this document.') ||
    (kind === 'paid' && "It gives no amount. DFAS's notice does.") ||
    (!!paid && 'It is recorded as paid.') ||
    (answer?.kind === 'accepted' && kind !== 'accepted' && 'It is recorded as accepted.') ||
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
  const dayKey = ({ contract, order, invoiceNumber, date, payment }: Advice): string =>
    [contract, order, invoiceNumber, date, routeOf(payment)].join();
  const dayTotals = new Map(
    groupedBy(advices, dayKey).map((group) => [
      dayKey(group[0]),
      sum(group.map(({ payment }) => payment && withInterest(payment))),
    ]),
  );
  const inOrder = advices.toSorted((a, b) => (a.date ?? '~').localeCompare(b.date ?? '~', 'en'));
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
    const { isSure, ...verdict } = advice.payment
      ? ofPayment(row, advice, dayTotals.get(dayKey(advice)))
      : ofStatus(row, advice);
    const isChosen = !!verdict.event && (choices.get(advice) ?? !!isSure);
    if (isChosen && verdict.event) changed.set(row.id, after(row, verdict.event, `proposed ${i}`));
    return { advice, row, isChosen, ...verdict };
  });
}
