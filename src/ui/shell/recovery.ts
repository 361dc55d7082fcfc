import { SvelteMap } from 'svelte/reactivity';
import { documentTitle } from '../../model/filing/title';
import { orderTitle } from '../../model/library/contracts';
import { joined, listed } from '../../model/values/text';
import { hasOldRows } from '../../store/database';
import { recover, unsavedIds, type Recovery } from '../../store/documents/journal';
import { storeUnsavedOrder, unsavedOrders } from '../../store/library/journal';
import { hasHeldEdits } from '../../store/unsaved-texts';
import { connection } from './connection.svelte';
import { messages } from './messages.svelte';

/** The titles, by their routes, of the documents and orders with edits that could not be stored. */
export const strandedTitles = new SvelteMap<string, string>();

/** One at a time, so that the start of the app and the opening of a document do not both store the same edit. */
let queue: Promise<unknown> = Promise.resolve();

export function recoverEdits(id: string): Promise<Recovery> {
  const recovery = queue.then(() => recover(id));
  queue = recovery.then(({ setAside, stranded }) => {
    if (stranded) strandedTitles.set(`documents/${id}`, documentTitle(stranded.document) || 'Untitled');
    else strandedTitles.delete(`documents/${id}`);
    if (setAside)
      messages.ask(
        `Another tab changed ${documentTitle(setAside.document) || 'a document'} before your last edits were saved. Yours are kept under its Earlier versions.`,
      );
  });
  return recovery;
}

/** Stores each edit to an order that waits, as far as there is room. */
export function recoverOrderEdits(): Promise<unknown> {
  const recovery = queue.then(async () => {
    const edits = unsavedOrders();
    for (const path of strandedTitles.keys())
      if (path.startsWith('orders/') && !edits.some(({ contract }) => path === `orders/${contract.id}`))
        strandedTitles.delete(path);
    for (const edit of edits) {
      const path = `orders/${edit.contract.id}`;
      const title = orderTitle(edit.contract.terms);
      try {
        if (await storeUnsavedOrder(edit))
          messages.ask(
            `${title} was changed before your last edits were saved. Yours are kept under its Earlier versions.`,
          );
        strandedTitles.delete(path);
      } catch {
        strandedTitles.set(path, title);
      }
    }
  });
  queue = recovery;
  return recovery;
}

export function recoverAllEdits(): Promise<unknown> {
  const stranded = [...strandedTitles.keys()].flatMap((path) => /^documents\/(.*)/.exec(path)?.[1] ?? []);
  return Promise.all([
    ...[...new Set([...unsavedIds(), ...stranded])].map(recoverEdits),
    recoverOrderEdits(),
  ]);
}

/** A tab of an earlier release may still be open, and writing to the tables that it knows. */
export async function takeInLateEdits(): Promise<void> {
  if (!(await hasOldRows().catch(() => false))) return;
  const { takeInOldRows } = await connection.load(() => import('../../store/formats/old-tabs'));
  const { setAside } = await takeInOldRows();
  messages.ask(
    joined([
      'A tab of the earlier Dockmark is still in use. The records that it saved have been taken in, but not its settings. Close or reload that tab.',
      setAside.length > 0 &&
        `Its changes to ${listed(setAside)} are under Earlier versions, since the document has moved on here.`,
    ]),
  );
}

export const catchUp = (): Promise<unknown> => Promise.all([recoverAllEdits(), takeInLateEdits()]);

addEventListener('beforeunload', (event) => {
  if (hasHeldEdits()) event.preventDefault();
});
