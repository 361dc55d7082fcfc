import { byDocument, type HistoryEvent } from '../../model/history/event';
import { afterPrinting, withoutDatesOf } from '../../model/history/printing';
import type { OutputFile } from '../../outputs/build';
import { addEvents, loadState, takeBack } from '../../store/history';
import { amendDocument, documentNow } from '../editor/open-editors';
import { messages } from '../shell/messages.svelte';
import { today } from '../shell/settings.svelte';

/** What printing a file would have printed of one document, and the day that it was made on. */
interface Printing {
  id: string;
  parts: Record<string, string>;
  day: string;
}

export type Printout = OutputFile & { printings?: Printing[] };

export const printoutOf = (file: OutputFile, ids: string[], parts = [file.printed]): Printout => ({
  ...file,
  printings: ids.flatMap((id, i) =>
    parts[i] && Object.keys(parts[i]).length ? { id, parts: parts[i], day: today() } : [],
  ),
});

/** Adds a printing to a document's history, and gives the document the dates that were printed. */
export async function recordPrinting(
  { id, parts, day }: Printing,
  isShipping?: boolean,
): Promise<HistoryEvent[]> {
  const document = await documentNow(id);
  const state = await loadState(id);
  if (!document) return [];
  const { events } = afterPrinting(document, state, parts, day, isShipping);
  const added = await addEvents(events.map((event) => ({ ...event, documentId: id })));
  await amendDocument(id, (now) => afterPrinting(now, state, parts, day, isShipping).document);
  return added;
}

/** Takes events back, and with them the dates that they gave. */
export async function undoEvents(events: HistoryEvent[]): Promise<void> {
  await takeBack(events);
  for (const [id, own] of byDocument(events)) {
    const left = await loadState(id);
    await amendDocument(id, (document) => withoutDatesOf(own, document, left));
  }
}

/** Records the files as printed. With a blank `text` it says nothing. */
export async function markPrinted(
  files: Pick<Printout, 'printings'>[],
  text = 'Recorded as printed.',
): Promise<void> {
  const added: HistoryEvent[] = [];
  for (const printing of files.flatMap((file) => file.printings ?? []))
    added.push(...(await recordPrinting(printing)));
  if (text)
    messages.say(text, added.length ? { label: 'Not printed', run: () => undoEvents(added) } : undefined);
}
