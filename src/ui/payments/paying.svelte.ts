import type { Advice } from '../../model/history/advice';
import type { HistoryEvent } from '../../model/history/event';
import { counted } from '../../model/values/text';
import { addEvents, takeBack } from '../../store/history';
import { dayOfEvent } from '../../store/ledger';
import { payInFull, takeBackPayments } from '../../store/payments';
import { messages } from '../shell/messages.svelte';
import { today } from '../shell/settings.svelte';

/** The dialogs about money, which open over any screen. */
export const paying = new (class {
  /** The document whose payment is being typed. */
  documentId = $state<string>();
  /** What was dropped, and is not recorded yet. */
  advices = $state.raw<Advice[]>([]);
  isReporting = $state(false);
})();

export const sayRecorded = (text: string, events: HistoryEvent[]): void =>
  messages.say(text, { label: 'Undo', run: () => takeBack(events) });

const subjectOf = (events: HistoryEvent[]): string => {
  const count = new Set(events.map(({ documentId }) => documentId)).size;
  return `${counted(count, 'invoice')} ${count === 1 ? 'is' : 'are'}`;
};

export async function markPaid(documentIds: string[]): Promise<void> {
  const events = await payInFull(documentIds, today());
  if (events.length) sayRecorded(`${subjectOf(events)} marked paid.`, events);
}

export async function markNotPaid(documentIds: string[]): Promise<void> {
  const events = await takeBackPayments(documentIds);
  if (events.length)
    messages.say(`${subjectOf(events)} marked not paid.`, {
      label: 'Undo',
      run: () => addEvents(events.map((event) => ({ ...event, date: dayOfEvent(event) }))),
    });
}
