import * as v from 'valibot';
import { isShipping } from '../../model/fields/field';
import { db, inTransaction } from '../database';
import { setOutcome } from './outbox';
import { OUTBOX_ENTRY, type OutboxEntry, asSeenBy } from './entry';
import type { Summary } from '../documents/summary';

export const isRefused = ({ outcome }: OutboxEntry): boolean =>
  outcome === 'failed' || outcome === 'rejected';

/** One file can hold several invoices, and each is paid by itself. */
export function outcomeFor(entry: OutboxEntry, documentId: string): OutboxEntry['outcome'] {
  const mark = entry.payments?.[documentId];
  const own = asSeenBy(entry, documentId);
  if (!mark || isRefused(own)) return own.outcome;
  if (mark.isPaid) return 'paid';
  return entry.outcome === 'paid' && mark.at >= (entry.markedAt ?? 0) ? 'accepted' : entry.outcome;
}

/** By document, the real exports since its last void, with the outcome for that document. Both have the newest first. */
export function realExports(entries: OutboxEntry[]): Map<string, OutboxEntry[]> {
  const real = new Map<string, OutboxEntry[]>();
  for (const entry of entries.toReversed()) {
    if (entry.isTest || entry.purpose === 'draft') continue;
    for (const id of entry.documentIds) {
      if (asSeenBy(entry, id).purpose !== 'void')
        real.set(id, [{ ...entry, outcome: outcomeFor(entry, id) }, ...(real.get(id) ?? [])]);
      else if (!isRefused(entry)) real.delete(id);
    }
  }
  return real;
}

/** A receiving report alone is never paid, and a credit is owed the other way. */
function asksForPayment({ outputId, filings, documentIds }: OutboxEntry, summary: Summary): boolean {
  const filing = filings[documentIds.indexOf(summary.id)];
  const { form, invoiceNumber } = filing ?? summary;
  if (!isShipping(form)) return form !== 'CREDIT';
  // The copy sheet of a priced shipment is a combo, unless a purchase card pays outside WAWF.
  const isCombo = !!invoiceNumber || (/[1-9]/.test(filing?.total ?? '') && !filing?.isByCard);
  return outputId.startsWith('857') || (outputId === 'copy-sheet' && form === 'DD250' && isCombo);
}

/** Of a document's real exports, the one that was paid, or else the one that waits to be. */
export function invoiceAmong(entries: OutboxEntry[], summary: Summary): OutboxEntry | undefined {
  const paid = entries.find(({ outcome }) => outcome === 'paid');
  // What failed to import left the earlier export standing.
  const last = entries.find((entry) => entry.outcome !== 'failed' && asksForPayment(entry, summary));
  return paid ?? (last?.outcome === 'rejected' ? undefined : last);
}

export interface Invoice {
  entryId: string;
  documentId: string;
}

/** Returns what takes it back. */
export async function setPaid(invoices: Invoice[], isPaid: boolean): Promise<() => Promise<unknown>> {
  const undoings: (() => Promise<unknown>)[] = [];
  await inTransaction(async () => {
    for (const invoice of invoices) {
      const stored = await db.outbox.get(invoice.entryId);
      if (!stored) continue;
      const { id, documentIds, outcome, payments } = v.parse(OUTBOX_ENTRY, stored);
      if (documentIds.length === 1) {
        await setOutcome(id, { outcome: isPaid ? 'paid' : 'accepted' });
        undoings.push(() => setOutcome(id, { outcome }));
      } else {
        const mark = { isPaid, at: Date.now() };
        await db.outbox.put({ ...stored, payments: { ...payments, [invoice.documentId]: mark } });
        undoings.push(() => setPaid([invoice], !isPaid));
      }
    }
  });
  return () =>
    inTransaction(async () => {
      for (const undo of undoings) await undo();
    });
}
