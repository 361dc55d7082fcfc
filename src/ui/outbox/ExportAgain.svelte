<script lang="ts">
  import { changesBetween } from '../../model/document/changes';
  import type { ContractDocument } from '../../model/document/record';
  import type { Purpose } from '../../model/wawf/purpose';
  import { OUTCOMES } from '../../store/outbox/entry';
  import { canReplace, type Earlier } from '../../store/outbox/outbox';
  import ChangeTable from '../parts/ChangeTable.svelte';
  import { clockTime } from '../parts/clock-time';
  import Dialog from '../parts/Dialog.svelte';

  interface Props {
    earlier: Earlier;
    now: ContractDocument;
    outputId: string;
    onsend: (purpose: Purpose) => void;
    /** Voids the earlier export, then sends this one as an original. */
    onvoid: () => void;
    /** For a packet: makes it without its WAWF file. */
    onpaperwork?: () => void;
    onclose: () => void;
  }

  const { earlier, now, outputId, onsend, onvoid, onpaperwork, onclose }: Props = $props();

  const entry = $derived(earlier.entry);
  const changes = $derived(changesBetween(earlier.document, now));
  const isSameKey = $derived(canReplace(earlier, outputId, now));
</script>

<Dialog title="This document was exported before" width={720} {onclose}>
  <p>
    It went as {entry.title} on {clockTime(entry.at)}{entry.outcome === 'exported'
      ? ''
      : `, and ${entry.outcome === 'failed' ? '' : 'was '}${OUTCOMES[entry.outcome].toLowerCase()}`}{entry.note &&
      `: ${entry.note.replace(/\.$/, '')}`}.
    {changes.length ? '' : 'Nothing has changed since.'}
  </p>
  {#if changes.length}<ChangeTable {changes} headings={['As exported', 'Now']} />{/if}
  <p class="callout">
    {entry.outcome === 'failed'
      ? 'It never reached WAWF, so there is nothing to replace.'
      : entry.outcome === 'paid'
        ? 'It is marked paid. Sending it again may bill the Government twice.'
        : isSameKey
          ? 'If WAWF has the earlier one, void and replace it. If it failed to import, WAWF has nothing to replace: send an original.'
          : 'A replacement must be the same kind of file, with the same contract, order, shipment and invoice numbers. If WAWF has the earlier one, void it and send this as an original.'}
  </p>
  <div class="row">
    {#if entry.outcome === 'failed'}
      <button class="primary" data-first onclick={() => onsend('original')}>Send as an original</button>
    {:else}
      {#if isSameKey}
        <button class="primary" data-first onclick={() => onsend('replace')}>Void and replace</button>
      {:else}
        <button class="primary" data-first onclick={onvoid}>Void the earlier one, and send this</button>
      {/if}
      <button onclick={() => onsend('original')}>Send as an original</button>
    {/if}
    {#if onpaperwork}<button onclick={onpaperwork}>Only the form and labels</button>{/if}
  </div>
</Dialog>
