import type { Shipment } from '../../model/document';
import { compare } from '../../model/paths';
import { readsSent } from '../../outputs/sent';
import { loadSent, type OutboxEntry } from '../../store/outbox';
import type { Editor } from '../editor/editor.svelte';

/** Comparing a large document would hold up typing, so it waits for a pause. */
const PAUSE_MS = 300;

/** Whether the open document has changed, in what WAWF takes, since an export. */
export function changedSince(
  editor: Editor,
  entry: () => OutboxEntry | undefined,
): { readonly current: boolean } {
  let sent = $state.raw<Shipment>();
  let current = $state(false);
  $effect(() => {
    const wanted = entry();
    sent = undefined;
    if (!wanted) return;
    // The outbox reports a missing file when it is asked for.
    loadSent(wanted.id).then(
      ({ shipments }) => wanted === entry() && (sent = shipments[wanted.documentIds.indexOf(editor.id)]),
      () => undefined,
    );
  });
  $effect(() => {
    const [before, now] = [sent, editor.shipment];
    if (!before) return void (current = false);
    const timer = setTimeout(
      () => (current = compare(before, now).some(({ path }) => readsSent(path, now))),
      PAUSE_MS,
    );
    return () => clearTimeout(timer);
  });
  return {
    get current() {
      return current;
    },
  };
}
