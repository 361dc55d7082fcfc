import type Big from 'big.js';
import { STATUSES } from '../model/document/digest';
import { lineKey } from '../model/document/paths';
import { FORM_TYPES, isShipping, type FormType } from '../model/fields/field';
import { titleFrom } from '../model/filing/title';
import { byDocument, type HistoryEvent } from '../model/history/event';
import { isRefusal, lastOf, reasonOf, stateOf, type DocumentState } from '../model/history/state';
import { contractKey, orderTitle, type Contract } from '../model/library/contracts';
import { dueDateAmong, dueLinesOf, type DueLines } from '../model/library/due-lines';
import { modificationName, openModification } from '../model/library/modifications';
import { placeOf } from '../model/library/ordered-lines';
import { openQuestions } from '../model/library/questions';
import { lineAmount } from '../model/shipping/shipment';
import { DAY_MS } from '../model/values/dates';
import { formatMoney, readNumber, sum } from '../model/values/decimal';
import { counted, joined } from '../model/values/text';
import { repeatedNumbers } from './documents/repeated-numbers';
import { searchable, type Summary } from './documents/summary';
import { dayOf, invoiceOf, type Invoice } from './ledger';
import { isInUse } from './library/filing';

export const STAGES = {
  ship: 'To ship',
  packing: 'Packing',
  wawf: 'For WAWF',
  unpaid: 'Unpaid',
  all: 'All',
} as const;
export type StageName = keyof typeof STAGES;

/** One row of the home screen: what is still to ship of an order, or a document. */
export interface WorkRow {
  key: string;
  /** The id of its order or of its document. */
  id: string;
  /** It may be in two: an invoice that is being corrected is unpaid too. */
  stages: StageName[];
  title: string;
  item: string;
  quantity: string;
  to: string;
  /** When it is due, or else when it shipped or went to WAWF. */
  date: string;
  dateKind: 'Due' | 'Due, estimated' | 'Shipped' | 'Sent' | 'Dated';
  /** Of an unpaid invoice, what is still owed. */
  amount?: Big;
  currency: string;
  /** Where it stands, in a word or two, and what is wrong. */
  status: string;
  trouble: string;
  isTrashed: boolean;
  /** In the form that `searchable` gives. */
  words: string;
  order?: Contract;
  /** For an order's row: the lines that it would ship. */
  clins?: string[];
  summary?: Summary;
  state?: DocumentState;
  invoice?: Invoice;
}

export const daysBetween = (from: string, to: string): number =>
  Math.round((Date.parse(to) - Date.parse(from)) / DAY_MS);

export const moneyIn = (currency: string, amount: Big): string =>
  !currency || currency === 'USD'
    ? `${amount.lt(0) ? '-' : ''}$${formatMoney(amount.abs())}`
    : `${currency} ${formatMoney(amount)}`;

/** Currencies are never added to each other. */
export const totalOf = (rows: Pick<WorkRow, 'currency' | 'amount'>[]): string =>
  [...new Set(rows.map(({ currency }) => currency || 'USD'))]
    .map((code) =>
      moneyIn(
        code,
        sum(rows.map(({ currency, amount }) => ((currency || 'USD') === code ? amount : undefined))),
      ),
    )
    .join(' and ') || '$0.00';

function stagesOf(summary: Summary, state: DocumentState): StageName[] {
  const { entered, answer, shipped, invoice, paid, reopened } = state;
  const stages: StageName[] = [];
  // Inspection at source puts it in WAWF before it leaves.
  const isAtDock =
    summary.hasBoxes && !shipped && (!entered || (summary.isSignedAtSource && !paid && !isRefusal(answer)));
  if (isAtDock) stages.push('packing');
  // WAWF has no document for a DD 1348-1A.
  if (entered ? isRefusal(answer) || reopened : !isAtDock && summary.form !== 'DD1348') stages.push('wawf');
  if (invoice && !paid) stages.push('unpaid');
  return stages;
}

function statusOf(summary: Summary, state: DocumentState, invoice?: Invoice): string {
  const { entered, answer, paid, reopened, shipped, printed } = state;
  if (isRefusal(answer)) return answer?.kind === 'failed' ? 'Failed to import' : 'Rejected';
  if (reopened) return 'Being corrected';
  if (paid) return invoice?.writtenOff.gt(0) ? 'Written off' : 'Paid';
  if (invoice?.paid.gt(0)) return 'Part paid';
  if (entered) return answer ? 'Accepted' : entered.sent?.outputId === 'copy-sheet' ? 'Entered' : 'Exported';
  if (summary.status === 'errors') return STATUSES.errors;
  if (lastOf(state, 'voided')) return 'Voided';
  if (shipped) return 'Shipped';
  if (!summary.hasBoxes) return STATUSES[summary.status];
  return Object.keys(printed).length ? 'Labelled' : 'Started';
}

export const needsDatesConfirmed = (
  { hasEarlyDates }: Pick<Summary, 'hasEarlyDates'>,
  state: DocumentState,
): boolean => !!hasEarlyDates && !state.entered && !lastOf(state, 'dated');

function documentRow(
  summary: Summary,
  state: DocumentState,
  order: Contract | undefined,
  isRepeated: boolean,
): WorkRow {
  const { id, lineCount, trashedAt } = summary;
  const { entered, invoice, shipped } = state;
  // What WAWF was told, whatever the document has come to say.
  const sent = (invoice ?? (state.isLocked ? entered : undefined))?.sent;
  const due = order && !shipped ? dueDateAmong(order.terms, Object.keys(summary.quantities)) : '';
  const account = invoiceOf(summary, state);
  const owed = state.paid ? undefined : account;
  const dated: Pick<WorkRow, 'date' | 'dateKind'> = entered
    ? { date: dayOf((invoice ?? entered).at), dateKind: 'Sent' }
    : due
      ? { date: due, dateKind: 'Due' }
      : { date: summary.date.replace(/E$/, ''), dateKind: shipped ? 'Shipped' : 'Dated' };
  return {
    key: id,
    id,
    stages: trashedAt ? [] : stagesOf(summary, state),
    title: titleFrom(summary) || 'Untitled',
    item:
      summary.form === 'DD250'
        ? andMore(summary.item, lineCount)
        : joined([shortName(summary.form), summary.item], ': '),
    quantity: lineCount > 1 ? counted(lineCount, 'line') : summary.quantity,
    to: summary.shipTo,
    ...(owed ? { date: owed.dueOn, dateKind: owed.isDueEstimated ? 'Due, estimated' : 'Due' } : dated),
    amount: owed?.open ?? readNumber(sent?.total ?? summary.total),
    currency: sent?.currency ?? summary.currency,
    status: statusOf(summary, state, account),
    trouble: joined(
      [
        isRefusal(state.answer) && reasonOf(state),
        !!account?.open.lt(0) && `${formatMoney(account?.open.abs())} too much was paid`,
        !account && state.money.length > 0 && 'It has a payment, but no invoice stands',
        isRepeated && 'Its number is used twice',
        state.isEnteredTwice && 'It went into WAWF twice',
        needsDatesConfirmed(summary, state) && 'Confirm its dates',
      ],
      '. ',
    ),
    isTrashed: !!trashedAt,
    words: sent ? `${summary.words}\n${searchable(sent.invoiceNumber)}` : summary.words,
    order,
    summary,
    state,
    invoice: account,
  };
}

const shortName = (form: FormType): string =>
  /^(DD|SF1034)/.test(form) ? form.replace(/\d/, ' $&') : FORM_TYPES[form];

const andMore = (first: string, count: number): string =>
  count > 1 ? `${first} and ${count - 1} more` : first;

export const orderWords = ({ terms }: Contract): string =>
  searchable(
    [
      terms.contract,
      terms.order,
      terms.parties.shipTo.code,
      ...terms.lines.flatMap((line) => [
        line.nsn,
        line.partNumber,
        line.noun,
        line.requisition,
        line.destination,
      ]),
    ].join('\n'),
  );

function orderRow(order: Contract, due?: DueLines): WorkRow {
  const { id, terms, trashedAt } = order;
  const lines = due?.balances.map(({ line }) => line) ?? terms.lines;
  const [line] = lines;
  const left = due?.balances[0]?.remaining?.toFixed() ?? line?.quantity;
  const modification = openModification(order);
  const questions = openQuestions(order).length;
  const amounts = (due?.balances ?? []).map((one) =>
    lineAmount({ ...one.line, quantity: one.remaining?.toFixed() ?? '' }),
  );
  return {
    key: `${id} ${line && lineKey(line)}`,
    id,
    stages: due ? ['ship'] : [],
    title: orderTitle(terms),
    item: andMore(line?.noun || line?.partNumber || '', lines.length),
    quantity:
      lines.length > 1
        ? counted(lines.length, 'line')
        : joined([left, left !== line?.quantity && `of ${line?.quantity}`, !!left && line?.unit]),
    to: due?.to ?? (line ? placeOf(line, terms) : ''),
    date: due?.due ?? '',
    dateKind: 'Due',
    amount: amounts.some(Boolean) ? sum(amounts) : undefined,
    currency: terms.currency,
    status: due ? 'To ship' : 'Order',
    trouble: joined(
      [
        !!modification && `${modificationName(modification)} to make`,
        questions > 0 && counted(questions, 'question'),
      ],
      '. ',
    ),
    isTrashed: !!trashedAt,
    words: orderWords(order),
    order,
    clins: due && lines.map(lineKey),
  };
}

/** The orders' rows, then the documents' in the order given. An order that is all shipped is found by its shipments. */
export function agendaOf(summaries: Summary[], events: HistoryEvent[], contracts: Contract[]): WorkRow[] {
  const histories = byDocument(events);
  const orders = new Map(contracts.filter(isInUse).map((order) => [contractKey(order.terms), order]));
  orders.delete('');
  const onOrder = new Map<string, Summary[]>();
  for (const summary of summaries.filter(isInUse))
    if (!onOrder.get(summary.contractKey)?.push(summary)) onOrder.set(summary.contractKey, [summary]);
  onOrder.delete('');
  const repeated = new Set(repeatedNumbers(summaries).flatMap(({ ids }) => ids));

  const orderRows = contracts.flatMap((order) => {
    if (order.trashedAt) return orderRow(order);
    const documents = onOrder.get(contractKey(order.terms)) ?? [];
    const due = dueLinesOf(
      order,
      documents.filter(({ form }) => form === 'DD250'),
    );
    if (due.length) return due.map((lines) => orderRow(order, lines));
    return documents.length && !openModification(order) ? [] : orderRow(order);
  });
  return [
    ...orderRows.sort((a, b) => compared(a.title, b.title)),
    ...summaries.map((summary) =>
      documentRow(
        summary,
        stateOf(histories.get(summary.id) ?? []),
        orders.get(summary.contractKey),
        repeated.has(summary.id),
      ),
    ),
  ];
}

export const isLate = ({ date, dateKind }: WorkRow, today: string): boolean =>
  dateKind.startsWith('Due') && !!date && date < today;

export const SORTS = {
  date: 'When',
  title: 'Order or shipment',
  item: 'Item',
  quantity: 'Quantity',
  to: 'To',
  amount: 'Value',
  status: 'Status',
} as const;
export type SortKey = keyof typeof SORTS;

const compared = <Value>(a: Value, b: Value): number => (a < b ? -1 : Number(a > b));

const sortValue = (row: WorkRow, key: SortKey): string | number =>
  key === 'amount'
    ? (row.amount?.toNumber() ?? 0)
    : key === 'quantity'
      ? parseFloat(row.quantity) || 0
      : row[key] || '~';

/** With no key, the most pressing first: the rejected, and then by date. All keeps the order of the last change. */
export function sortedRows(
  rows: WorkRow[],
  stage: StageName,
  key?: SortKey,
  isDescending = false,
): WorkRow[] {
  if (!key && stage === 'all') return rows;
  const rank = (row: WorkRow): number => Number(!key && stage === 'wawf' && !isRefusal(row.state?.answer));
  return rows
    .map((row) => ({ row, rank: rank(row), value: sortValue(row, key ?? 'date') }))
    .sort(
      (a, b) =>
        a.rank - b.rank ||
        compared(a.value, b.value) * (isDescending ? -1 : 1) ||
        compared(a.row.title, b.row.title),
    )
    .map(({ row }) => row);
}

/** What the All tab can be narrowed to. */
export const FILTERS = {
  '': 'Everything',
  shipping: 'Shipments',
  payment: 'Payment requests',
  ...STATUSES,
  exported: 'In WAWF',
  accepted: 'Accepted',
  paid: 'Paid',
  rejected: 'Rejected or failed',
  trash: 'In the trash',
};

export function isAmong(filter: string, { isTrashed, summary, state }: WorkRow): boolean {
  if (isTrashed || filter === 'trash') return isTrashed && filter === 'trash';
  if (!filter || !summary || !state) return !filter;
  if (filter === (isShipping(summary.form) ? 'shipping' : 'payment')) return true;
  if (!state.entered) return filter === summary.status;
  if (isRefusal(state.answer)) return filter === 'rejected';
  return filter === (state.paid ? 'paid' : state.answer ? 'accepted' : 'exported');
}

export function toneOf({ state, status }: WorkRow): 'error' | 'warning' | 'good' | 'notice' {
  if (isRefusal(state?.answer) || status === STATUSES.errors) return 'error';
  if (state?.reopened || status === STATUSES.incomplete) return 'warning';
  return state?.answer || state?.paid ? 'good' : 'notice';
}
