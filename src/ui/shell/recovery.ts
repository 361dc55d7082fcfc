import { recover, unsavedIds, type Recovery } from '../../store/journal';
import { messages } from './messages.svelte';

/** One at a time, so that the start of the app and the opening of a document do not both store the same edit. */
let queue: Promise<unknown> = Promise.resolve();

export function recoverEdits(id: string): Promise<Recovery> {
  const recovery = queue.then(() => recover(id));
  queue = recovery.then(
    ({ copy }) =>
      copy &&
      messages.ask(
        `Another tab changed a document before your last edits were saved. Yours are kept as "${copy}".`,
      ),
  );
  return recovery;
}

export const recoverAllEdits = (): Promise<unknown> => Promise.all(unsavedIds().map(recoverEdits));
