import type { HistoryEvent, NewEvent, Payment } from '../model/history/event';
import { plainMoney } from '../model/values/decimal';
import { agendaOf, type WorkRow } from './agenda';
import { db, inTransaction } from './database';
import { listDocuments } from './documents/documents';
import { restoreSummary } from './documents/summary';
import { addEvents, loadEvents, takeBack } from './history';

/** Every document's row, with its history and its invoice. */
export const loadDocumentRows = async (): Promise<WorkRow[]> =>
  agendaOf(await listDocuments(), await loadEvents(), []);

export async function loadRow(documentId: string): Promise<WorkRow | undefined> {
  const stored = await db.summaries.get(documentId);
  return stored && agendaOf([restoreSummary(stored)], await loadEvents([documentId]), [])[0];
}

/** A typed payment of just what is owed is `paid`, which counts once when two computers both record it. */
export function paymentEvent({ id, state, invoice }: WorkRow, date: string, payment: Payment): NewEvent {
  const isAll = !payment.source && !!invoice?.open.gt(0) && invoice.open.eq(payment.amount);
  return {
    documentId: id,
    kind: isAll || (!state?.money.length && invoice?.billed.eq(0)) ? 'paid' : 'payment',
    entryId: state?.invoice?.entryId,
    date,
    payment: { ...payment, billed: invoice && plainMoney(invoice.billed) },
  };
}

export const writeOffEvent = (row: WorkRow, date: string, amount: string): NewEvent => ({
  ...paymentEvent(row, date, { amount }),
  kind: 'writtenOff',
});

/** Pays what each invoice still owes. Returns the events, for Undo. */
export const payInFull = (documentIds: string[], date: string): Promise<HistoryEvent[]> =>
  inTransaction(async () => {
    const rows = await Promise.all(documentIds.map(loadRow));
    return addEvents(
      rows.flatMap((row) =>
        row?.invoice && !row.state?.paid
          ? paymentEvent(row, date, { amount: plainMoney(row.invoice.open) })
          : [],
      ),
    );
  });

/** Takes back every payment and write-off of each invoice. */
export const takeBackPayments = (documentIds: string[]): Promise<HistoryEvent[]> =>
  inTransaction(async () => {
    const money = (await Promise.all(documentIds.map(loadRow))).flatMap((row) => row?.state?.money ?? []);
    await takeBack(money);
    return money;
  });
