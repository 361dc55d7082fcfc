<!-- Keeps an open document and the store in step. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { contractKey } from '../../model/library/contracts';
  import { filingOf, setTrashed } from '../../store/documents/documents';
  import { loadEvents } from '../../store/history';
  import { contractFor } from '../../store/library/contracts';
  import { sentDocument } from '../../store/outbox/outbox';
  import { askToPersist } from '../backup/persistence';
  import { live } from '../parts/live-query.svelte';
  import { recoverEdits } from '../shell/recovery';
  import { route } from '../shell/route.svelte';
  import { useEditor } from './editor.svelte';
  import { openEditors } from './open-editors';

  const editor = useEditor();
  const { autosave, related } = editor;
  /** The library is a convenience; a failure to store is reported by the autosave. */
  const quietly = (work: Promise<unknown>): void => void work.catch(() => undefined);

  // What another tab saves, or an undone import puts back, shows here unless there is typing to lose.
  const filing = live(() => filingOf(editor.id));
  let wasStored = autosave.revision > 0;
  $effect(() => {
    wasStored ||= !!filing.current?.revision;
    if (filing.current?.revision === 0 && wasStored && autosave.state === 'saved')
      route.go('', { replace: true });
    else if (autosave.state === 'saved' && (filing.current?.revision ?? 0) > autosave.revision)
      void editor.follow();
  });

  const events = live(() => loadEvents([editor.id]));
  $effect(() => {
    if (events.current) editor.events = events.current;
  });

  const entryId = $derived(editor.state.entered?.entryId);
  $effect(() => {
    const wanted = entryId;
    editor.entered = undefined;
    // The outbox reports a missing file when it is asked for.
    if (wanted)
      quietly(sentDocument(wanted, editor.id).then((sent) => wanted === entryId && (editor.entered = sent)));
  });

  // The order may be changed in another tab, or by a merge.
  const key = $derived(contractKey(editor.document));
  const order = live(
    () => contractFor(key),
    () => [key],
  );
  $effect(() => {
    void order.current;
    quietly(related.loadContract(key));
  });

  $effect(() => {
    openEditors.set(editor.id, editor);
    return () => openEditors.get(editor.id) === editor && openEditors.delete(editor.id);
  });

  const refresh = (): void =>
    quietly(Promise.all([related.loadLibrary(), related.loadUiis(), related.loadContract()]));
  refresh();
  void askToPersist();

  function learnOnLeavingCard({ target, relatedTarget }: FocusEvent): void {
    const card = target instanceof Element ? target.closest('section') : null;
    if (!card?.contains(relatedTarget as Node | null))
      quietly(related.learnFrom(untrack(() => editor.document)));
  }

  $effect(() => () => {
    // What could not be saved is tried once more, and then shown on the home screen.
    void autosave.close().then(() => recoverEdits(editor.id));
    if (editor.history.past.length) quietly(related.learnLast(editor.document));
    else quietly(related.learnOrdered(editor.document));
  });
</script>

<svelte:window
  onfocus={refresh}
  onpagehide={() => autosave.secure()}
  onbeforeunload={(event) => autosave.secure() || event.preventDefault()}
/>
<svelte:document onvisibilitychange={() => autosave.secure()} onfocusout={learnOnLeavingCard} />

{#if filing.current?.trashedAt}
  <div class="callout warning row" role="alert">
    <span class="grow">This document is in the trash.</span>
    <button onclick={() => setTrashed([editor.id], false)}>Restore it</button>
  </div>
{/if}
