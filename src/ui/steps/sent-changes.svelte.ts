import type { ContractDocument } from '../../model/document/record';
import { compare } from '../../model/document/paths';
import { readsSent } from '../../outputs/wawf/wawf-terms';
import { loadSent } from '../../store/outbox/outbox';
import type { OutboxEntry } from '../../store/outbox/entry';
import type { Editor } from '../editor/editor.svelte';

/** Comparing a large document would hold up typing, so it waits for a pause. */
const PAUSE_MS = 300;

/** Whether the open document has changed, in what WAWF takes, since an export. */
export function changedSince(
  editor: Editor,
  entry: () => OutboxEntry | undefined,
): { readonly current: boolean } {
  let sent = $state.raw<ContractDocument>();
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
    const [before, now] = [sent, editor.document];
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
