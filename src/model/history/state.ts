import { accountOf, isMoney } from './account';
import { standingEvents, type HistoryEvent } from './event';

/** What a document's history comes to. It is worked out each time, and never stored. */
export interface DocumentState {
  /** By part, a fingerprint of what was last printed. */
  printed: Record<string, string>;
  shipped?: HistoryEvent;
  /** The last time that it went to WAWF, unless it was voided since. */
  entered?: HistoryEvent;
  /** The latest answer to `entered`: accepted, rejected, failed or paid. */
  answer?: HistoryEvent;
  /** The entry that asks for payment. */
  invoice?: HistoryEvent;
  /** Its payments and write-offs. */
  money: HistoryEvent[];
  /** The last payment or write-off, once nothing is owed. */
  paid?: HistoryEvent;
  reopened?: HistoryEvent;
  /** It went in again as a new document, while the first still stood. */
  isEnteredTwice: boolean;
  /** WAWF has it, so it is read-only. */
  isLocked: boolean;
  /** All that has not been taken back, the oldest first. */
  events: HistoryEvent[];
}

const isAnswer = ({ kind }: HistoryEvent): boolean =>
  ['accepted', 'rejected', 'failed', 'paid'].includes(kind);

export const isRefusal = (answer?: HistoryEvent): boolean =>
  answer?.kind === 'rejected' || answer?.kind === 'failed';

export function stateOf(history: HistoryEvent[]): DocumentState {
  const standing = standingEvents(history);
  const isReset = (event: HistoryEvent): boolean =>
    isAnswer(event) &&
    standing.some(({ kind, entryId, at }) => kind === 'reset' && entryId === event.entryId && at > event.at);
  const events = standing.filter((event) => !isReset(event));
  const answerTo = ({ entryId }: HistoryEvent): HistoryEvent | undefined =>
    events.findLast((event) => !!entryId && event.entryId === entryId && isAnswer(event));
  const last = (kind: HistoryEvent['kind']): HistoryEvent | undefined =>
    events.findLast((event) => event.kind === kind);

  // A void that WAWF refused changed nothing.
  const voidedAt = events.findLastIndex((event) => event.kind === 'voided' && !isRefusal(answerTo(event)));
  const sent = events.slice(voidedAt + 1).filter(({ kind }) => kind === 'entered');
  const repeats = (later: HistoryEvent, earlier: HistoryEvent): boolean =>
    earlier.at < later.at &&
    !later.sent?.isReplacement &&
    later.sent?.isInvoice === earlier.sent?.isInvoice &&
    !isRefusal(answerTo(earlier)) &&
    !events.some(({ kind, at }) => kind === 'reopened' && at > earlier.at && at < later.at);
  const isRepeat = (entry: HistoryEvent): boolean => sent.some((earlier) => repeats(entry, earlier));
  // A duplicate that WAWF refused is ignored, since the first entry still stands.
  const entries = sent.filter((entry) => !isRefusal(answerTo(entry)) || !isRepeat(entry));
  const entered = entries.at(-1);
  const answer = entered && answerTo(entered);
  // A payment keeps its entry as the invoice, even if a rejection is recorded later.
  const entryOf = (event?: HistoryEvent): HistoryEvent | undefined =>
    event && entries.find(({ entryId }) => entryId === event.entryId);
  // Money that came stays with a document that was voided and entered again.
  const money = events.filter((event) => isMoney(event) && (event.payment || entryOf(event)));
  // An entry whose file failed to import is skipped, so the one before it still counts.
  const billed = entries.findLast((entry) => entry.sent?.isInvoice && answerTo(entry)?.kind !== 'failed');
  const unpaid = billed && !isRefusal(answerTo(billed)) ? billed : undefined;
  const invoice = unpaid ?? entryOf(money.at(-1));
  const total = invoice?.sent?.total ?? money.findLast(({ payment }) => payment?.billed)?.payment?.billed;
  const account = invoice && money.length ? accountOf(money, total) : undefined;
  const reopening = last('reopened');
  const reopened = entered && reopening && reopening.at > entered.at ? reopening : undefined;
  return {
    printed: Object.assign({}, ...events.map(({ parts }) => parts)),
    shipped: last('shipped'),
    entered,
    answer,
    invoice,
    money,
    paid: account?.open.lte(0) ? account.postings.at(-1)?.event : undefined,
    reopened,
    isEnteredTwice: entries.some(isRepeat),
    isLocked: !!entered && !isRefusal(answer) && !reopened,
    events,
  };
}

export const lastOf = ({ events }: DocumentState, kind: HistoryEvent['kind']): HistoryEvent | undefined =>
  events.findLast((event) => event.kind === kind);

/** The reason that was given for WAWF's last answer, then or since. */
export const reasonOf = ({ events, entered }: DocumentState): string =>
  events.findLast(({ entryId, note }) => !!entryId && entryId === entered?.entryId && note !== undefined)
    ?.note ?? '';
