<script lang="ts">
  import { usDate } from '../../model/dates';
  import { setTrashed } from '../../store/documents';
  import type { Summary } from '../../store/summary';
  import IconButton from '../parts/IconButton.svelte';
  import StatusBadge from '../parts/StatusBadge.svelte';
  import VirtualList from '../parts/VirtualList.svelte';
  import { messages } from '../shell/messages.svelte';

  const { summaries }: { summaries: Summary[] } = $props();

  async function trash({ id, reference }: Summary): Promise<void> {
    await setTrashed([id], true);
    messages.say(`${reference || 'The document'} is in the trash.`, {
      label: 'Undo',
      run: () => setTrashed([id], false),
    });
  }
</script>

<div class="card">
  <div class="columns caption" aria-hidden="true">
    <span>Reference</span><span class="spare">Form</span><span>Contract or order</span><span>Shipment</span>
    <span class="spare">Ship to</span><span class="spare">Shipped</span><span class="number">
      Total
    </span><span>Status</span>
  </div>
  <VirtualList items={summaries} rowHeight={40} label="Documents">
    {#snippet row(summary)}
      <div class="columns entry">
        <a class="clip" href="#/documents/{summary.id}">{summary.reference || 'Untitled'}</a>
        <span class="spare">{summary.form.replace(/\d/, ' $&')}</span>
        <span class="mono clip">
          {summary.order.length > 4 ? summary.order : `${summary.contract} ${summary.order}`}
        </span>
        <span class="mono clip">{summary.shipmentNumber}</span>
        <span class="spare clip">{summary.shipTo}</span>
        <span class="spare clip">{usDate(summary.shipped)}</span>
        <span class="number clip">{summary.total}</span>
        <span><StatusBadge status={summary.status} /></span>
        <span class="above">
          {#if summary.trashedAt}
            <IconButton
              icon="undo"
              label="Restore {summary.reference}"
              onclick={() => setTrashed([summary.id], false)}
            />
          {:else}
            <IconButton icon="trash" label="Delete {summary.reference}" onclick={() => trash(summary)} />
          {/if}
        </span>
      </div>
    {/snippet}
  </VirtualList>
  {#if !summaries.length}<p class="muted">No document matches.</p>{/if}
</div>

<style>
  .card {
    display: flex;
    flex-direction: column;
    min-height: 0;
    padding: 0;
  }
  .columns {
    display: grid;
    grid-template-columns: 1.3fr 70px 170px 90px 1.4fr 95px 110px 95px 32px;
    align-items: center;
    gap: 12px;
    padding: 0 8px 0 14px;
  }
  .caption {
    flex: none;
    height: 32px;
  }
  .entry {
    position: relative;
    height: 100%;
    border-top: 1px solid var(--line);
  }
  .entry:hover {
    background: var(--hover);
  }
  a {
    font-weight: 600;
    text-decoration: none;
  }
  a::after {
    position: absolute;
    inset: 0;
    content: '';
  }
  .above {
    z-index: 1;
    display: flex;
  }
  p {
    padding: 28px;
    border-top: 1px solid var(--line);
    text-align: center;
  }
  @media (max-width: 1050px) {
    .columns {
      grid-template-columns: 1fr 150px 80px 100px 95px 32px;
    }
    .spare {
      display: none;
    }
  }
</style>
