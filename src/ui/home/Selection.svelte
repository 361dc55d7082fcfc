<script lang="ts">
  import { counted } from '../../model/values/text';
  import { loadDocument, setTrashed } from '../../store/documents/documents';
  import { invoiceAmong } from '../../store/outbox/payments';
  import type { Summary } from '../../store/documents/summary';
  import { saveBackup } from '../backup/backup.svelte';
  import Dialog from '../parts/Dialog.svelte';
  import { duplicate } from './actions';
  import BatchDialog from './BatchDialog.svelte';
  import type { Catalog } from './catalog.svelte';
  import { erase, trash } from './deleting';
  import { markPaid } from './paying';

  const { chosen, catalog }: { chosen: Summary[]; catalog: Catalog } = $props();

  /** The oldest first, as they would have gone one by one. */
  const ids = $derived(chosen.map(({ id }) => id).toReversed());
  const invoices = $derived(
    chosen.flatMap((summary) => {
      const entry = invoiceAmong(catalog.realExports?.get(summary.id) ?? [], summary);
      return entry ? { entryId: entry.id, documentId: summary.id, isPaid: entry.outcome === 'paid' } : [];
    }),
  );
  const unpaid = $derived(invoices.filter(({ isPaid }) => !isPaid));
  let dialog = $state<'export' | 'erase'>();

  async function copy(): Promise<void> {
    const stored = await loadDocument(ids[0] ?? '');
    if (stored) await duplicate(stored.shipment);
  }

  async function eraseChosen(): Promise<void> {
    dialog = undefined;
    await erase(ids);
  }
</script>

<div class="callout row">
  <span class="grow">{chosen.length} selected</span>
  {#if chosen[0]?.trashedAt}
    <button onclick={() => (dialog = 'erase')}>Delete for good</button>
    <button class="primary" onclick={() => setTrashed(ids, false)}>Restore</button>
  {:else}
    <button onclick={() => trash(chosen)}>Delete</button>
    {#if invoices.length}
      <button onclick={() => (unpaid.length ? markPaid(unpaid, true) : markPaid(invoices, false))}>
        {unpaid.length ? 'Mark paid' : 'Mark not paid'}
      </button>
    {/if}
    {#if ids.length === 1}<button onclick={copy}>Duplicate</button>{/if}
    <button
      title="Saves them, with their attachments, as a file to drop on Dockmark there"
      onclick={() => saveBackup(ids)}
    >
      Hand to another computer
    </button>
    <button class="primary" onclick={() => (dialog = 'export')}>Print or export</button>
  {/if}
</div>
{#if dialog === 'export'}
  <BatchDialog {ids} onclose={() => (dialog = undefined)} />
{:else if dialog === 'erase'}
  <Dialog
    title="Delete {counted(ids.length, 'document')} for good?"
    width={460}
    onclose={() => (dialog = undefined)}
  >
    <p>Only a backup can undo this. What was exported stays in the outbox.</p>
    <div class="row">
      <button data-first onclick={() => (dialog = undefined)}>Keep</button><button
        class="error"
        onclick={eraseChosen}
      >
        Delete for good
      </button>
    </div>
  </Dialog>
{/if}

<style>
  @media (max-width: 700px) {
    .callout {
      position: sticky;
      z-index: 2;
      top: 0;
    }
    .callout button {
      flex: auto;
    }
    .callout.row > span.grow {
      flex-basis: auto;
      min-width: max-content;
    }
  }
</style>
