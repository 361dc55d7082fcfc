import { SvelteMap } from 'svelte/reactivity';
import { documentTitle } from '../../model/document/title';
import { hasHeldEdits, recover, unsavedIds, type Recovery } from '../../store/documents/journal';
import { messages } from './messages.svelte';

/** The titles, by id, of the documents with edits that could not be stored. */
export const strandedTitles = new SvelteMap<string, string>();

/** One at a time, so that the start of the app and the opening of a document do not both store the same edit. */
let queue: Promise<unknown> = Promise.resolve();

export function recoverEdits(id: string): Promise<Recovery> {
  const recovery = queue.then(() => recover(id));
  queue = recovery.then(({ setAside, stranded }) => {
    if (stranded) strandedTitles.set(id, documentTitle(stranded.shipment) || 'Untitled');
    else strandedTitles.delete(id);
    if (setAside)
      messages.ask(
        `Another tab changed ${documentTitle(setAside.shipment) || 'a document'} before your last edits were saved. Yours are kept under its Earlier versions.`,
      );
  });
  return recovery;
}

export const recoverAllEdits = (): Promise<unknown> =>
  Promise.all([...new Set([...unsavedIds(), ...strandedTitles.keys()])].map(recoverEdits));

addEventListener('beforeunload', (event) => {
  if (hasHeldEdits()) event.preventDefault();
});
