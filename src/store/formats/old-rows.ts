import type { Row } from '../../model/document/record';
import { isShipping } from '../../model/fields/field';
import { byDocument, type HistoryEvent } from '../../model/history/event';
import { isShippingPaper } from '../../model/history/printing';
import { stateOf } from '../../model/history/state';
import { fingerprintOfText } from '../../model/values/fingerprint';
import { joined, lookUp } from '../../model/values/text';
import { restoreSummary, type Summary } from '../documents/summary';
import { STORED_EXPORT, eventsOfExport, type StoredExport } from '../outbox/entry';
import { firstEdit } from '../version-vector';

// Rows of formats 1 and 2 as rows of format 3. The ids of their events follow from the rows, so two
// computers that upgrade the same rows make the same events.
import * as v from 'valibot';

const PRINTED = v.object({ at: v.number(), parts: v.record(v.string(), v.string()) });

/** What the user said of an export. `payments` is for a file of several documents. */
const SAID = v.object({
  outcome: v.fallback(v.picklist(['exported', 'accepted', 'paid', 'failed', 'rejected']), 'exported'),
  markedAt: v.fallback(v.optional(v.number()), undefined),
  payments: v.fallback(v.record(v.string(), v.object({ isPaid: v.boolean(), at: v.number() })), {}),
  note: v.fallback(v.string(), ''),
});

/** Format 1 does not say when an outcome was marked. Of two copies' outcomes, the further one is the later. */
const USUAL_ORDER = ['failed', 'rejected', 'accepted', 'paid'];

function answersIn(row: unknown, entry: StoredExport, documentId: string): HistoryEvent[] {
  const { outcome, markedAt, payments, note } = v.parse(SAID, row);
  const event = (kind: HistoryEvent['kind'], given = 0, said = ''): HistoryEvent => {
    const at = Math.max(given, entry.at + 1 + Math.max(0, USUAL_ORDER.indexOf(kind)));
    const id = joined([entry.id, documentId, kind, String(at), said && fingerprintOfText(said)]);
    return { id, documentId, at, kind, entryId: entry.id, ...(said && { note: said }) };
  };
  const mark = lookUp(payments, documentId);
  const isUnpaidAgain = outcome === 'paid' && mark?.isPaid === false && mark.at >= (markedAt ?? 0);
  const { refused = [], at: checkedAt } = entry.syntax ?? {};
  const isRefusedAlone =
    refused.includes(entry.documentIds.indexOf(documentId)) && refused.length < entry.documentIds.length;
  if (isRefusedAlone) return [event('failed', checkedAt, note)];
  const said = outcome === 'exported' ? 'noted' : isUnpaidAgain ? 'accepted' : outcome;
  const isPaidAlone = mark?.isPaid && (said === 'noted' || said === 'accepted');
  // An outcome that was taken back becomes a `reset` event, which overrides what an older backup still says.
  const resetAt =
    isUnpaidAgain || (mark?.isPaid === false && outcome !== 'paid')
      ? mark?.at
      : outcome === 'exported' && !mark && markedAt;
  return [
    ...(resetAt ? [event('reset', resetAt)] : []),
    ...(said !== 'noted' || note
      ? [event(said, resetAt ? Math.max(resetAt, markedAt ?? 0) : markedAt, note)]
      : []),
    ...(isPaidAlone ? [event('paid', mark.at)] : []),
  ];
}

export interface OldRows {
  /** Each with its summary's fields. */
  documents: Row[];
  outbox: Row[];
}

/** The print records and the outcomes become events. Each unsent shipment is marked to have its dates confirmed. */
export function withHistory({ documents, outbox }: OldRows): OldRows & { events: HistoryEvent[] } {
  const summaries = new Map(documents.map((row) => [String(row.id), restoreSummary(row)]));
  const entries = outbox.map((row) => v.parse(STORED_EXPORT, { ...row, id: String(row.id) }));
  const events = entries.flatMap((entry, i) => [
    ...eventsOfExport(entry, summaries),
    ...entry.documentIds.flatMap((id) => answersIn(outbox[i], entry, id)),
  ]);
  const histories = byDocument(events);
  const upgraded = documents.map(({ printed, ...row }) => {
    const documentId = String(row.id);
    const { form, date } = summaries.get(documentId) as Summary;
    const { entered } = stateOf(histories.get(documentId) ?? []);
    const record = v.is(PRINTED, printed) ? printed : undefined;
    if (record)
      events.push({ ...record, id: `${documentId} printed ${record.at}`, documentId, kind: 'printed' });
    const shippedAt = Object.keys(record?.parts ?? {}).some(isShippingPaper) ? record?.at : entered?.at;
    if (shippedAt !== undefined && isShipping(form))
      events.push({ id: `${documentId} shipped`, documentId, at: shippedAt, kind: 'shipped' });
    return {
      ...row,
      isAsUpgraded: true,
      ...(!entered && isShipping(form) && !!date && { hasEarlyDates: true }),
    };
  });
  return { documents: upgraded, outbox: entries, events };
}

/** Orders, addresses and parts had no version vector in formats 1 and 2, so each starts one from its contents. */
export const withFirstEdit = (row: Row, text: string): Row => ({
  ...row,
  updatedAt: 0,
  edits: firstEdit(text),
});
