<script lang="ts">
  import { counted, joined } from '../../model/values/text';
  import type { WorkRow } from '../../store/agenda';
  import { loadDocument } from '../../store/documents/documents';
  import { saveBackup } from '../backup/backup.svelte';
  import { openTogether } from '../orders/ship.svelte';
  import { duplicate } from './actions';
  import BatchDialog from './BatchDialog.svelte';
  import { erase, trash } from './deleting';
  import EraseDialog from './EraseDialog.svelte';
  import { markNotPaid, markPaid } from '../payments/paying.svelte';
  import { documentIdsOf, orderIdsOf, restoreRows, shipRows } from './row-actions';

  const { chosen }: { chosen: WorkRow[] } = $props();

  const ids = $derived(documentIdsOf(chosen));
  const orderIds = $derived(orderIdsOf(chosen));
  const summaries = $derived(chosen.flatMap(({ summary }) => summary ?? []));
  /** The oldest first, as they would have gone one by one. */
  const inTurn = $derived(summaries.toSorted((a, b) => a.updatedAt - b.updatedAt).map(({ id }) => id));
  const invoices = $derived(chosen.filter(({ state }) => state?.invoice));
  const isAnyUnpaid = $derived(invoices.some(({ state }) => !state?.paid));
  const canShip = $derived(chosen.some(({ clins }) => clins));

  let dialog = $state<'export' | 'erase'>();

  async function copy(): Promise<void> {
    const stored = await loadDocument(ids[0] ?? '');
    if (stored) await duplicate(stored.document);
  }
</script>

<div class="callout row" role="group" aria-label="Selection">
  <span class="grow">{chosen.length} selected</span>
  {#if chosen[0]?.isTrashed}
    <button onclick={() => (dialog = 'erase')}>Delete for good</button>
    <button class="primary" onclick={() => restoreRows(chosen)}>Restore</button>
  {:else}
    {#if ids.length}<button onclick={() => trash(summaries)}>Delete</button>{/if}
    {#if invoices.length}
      <button onclick={() => (isAnyUnpaid ? markPaid : markNotPaid)(documentIdsOf(invoices))}>
        {isAnyUnpaid ? 'Mark paid' : 'Mark not paid'}
      </button>
    {/if}
    {#if ids.length === 1}<button onclick={copy}>Duplicate</button>{/if}
    <button
      title="Saves them, with their orders, awards and histories, as a file to drop on Dockmark there"
      onclick={() => saveBackup([...ids, ...orderIds])}
    >
      Hand to another computer
    </button>
    {#if ids.length}
      <button onclick={() => (dialog = 'export')}>Other outputs</button>
      <button class:primary={!canShip} onclick={() => openTogether(ids)}>Print</button>
    {/if}
    {#if canShip}<button class="primary" onclick={({ detail }) => detail < 2 && shipRows(chosen)}>
        Ship
      </button>{/if}
  {/if}
</div>

{#if dialog === 'export'}
  <BatchDialog ids={inTurn} onclose={() => (dialog = undefined)} />
{:else if dialog === 'erase'}
  <EraseDialog
    what={joined(
      [
        ids.length > 0 && counted(ids.length, 'document'),
        orderIds.length > 0 && counted(orderIds.length, 'order'),
      ],
      ' and ',
    )}
    onerase={() => erase(ids, orderIds)}
    onclose={() => (dialog = undefined)}
  />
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
