<script lang="ts">
  import { changesBetween, hasSameKey } from '../../model/changes';
  import type { Shipment } from '../../model/document';
  import type { Purpose } from '../../model/job';
  import type { OutboxEntry } from '../../store/outbox';
  import ChangeTable from '../parts/ChangeTable.svelte';
  import Dialog from '../parts/Dialog.svelte';
  import { clockTime } from '../parts/times';

  interface Props {
    entry: OutboxEntry;
    /** The document as that export had it. */
    before: Shipment;
    now: Shipment;
    onsend: (purpose: Purpose) => void;
    /** Voids the earlier export, then sends this one as an original. */
    onrenumber: () => void;
    onclose: () => void;
  }
  const { entry, before, now, onsend, onrenumber, onclose }: Props = $props();

  const changes = $derived(changesBetween(before, now));
  const isSameKey = $derived(hasSameKey(before, now, !entry.outputId.startsWith('856')));
</script>

<Dialog title="This document was exported before" width={720} {onclose}>
  <p>
    It went as {entry.title} on {clockTime(entry.at)}{entry.outcome === 'exported'
      ? ''
      : `, and is marked ${entry.outcome}`}{entry.note && `: ${entry.note.replace(/\.$/, '')}`}.
    {changes.length ? '' : 'Nothing has changed since.'}
  </p>
  {#if changes.length}<ChangeTable {changes} headings={['As exported', 'Now']} />{/if}
  <p class="callout">
    {isSameKey
      ? 'If WAWF has the earlier one, void and replace it. If it failed to import, WAWF has nothing to replace: send an original.'
      : 'A replacement may not change the contract, order, shipment or invoice number. If WAWF has the earlier one, void it and send this as an original.'}
  </p>
  <div class="row">
    {#if isSameKey}
      <button class="primary" data-first onclick={() => onsend('replace')}>Void and replace</button>
    {:else}
      <button class="primary" data-first onclick={onrenumber}>Void the earlier one, and send this</button>
    {/if}
    <button onclick={() => onsend('original')}>Send as an original</button>
  </div>
</Dialog>
