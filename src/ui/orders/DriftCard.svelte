<!-- How a shipment differs from its order. -->
<script lang="ts">
  import type { ContractDocument } from '../../model/document/record';
  import { driftKey, type Drift } from '../../model/library/order-drift';
  import ChangeTable from '../parts/ChangeTable.svelte';

  interface Props {
    drift: Drift;
    title?: string;
    ontake: (shipment: ContractDocument) => unknown;
    /** Changes the order instead, where that has no award to go by. */
    oncorrect?: () => unknown;
    onkeep: (names: string[]) => unknown;
  }
  const { drift, title = 'This shipment', ontake, oncorrect, onkeep }: Props = $props();

  const { changes, updated, withOwnQuantities, isTakeable } = $derived(drift);
</script>

<div class="callout warning stack" role="group" aria-label="{title} differs from its order">
  <strong>{title} differs from its order.</strong>
  <div class="plain"><ChangeTable {changes} headings={['On the shipment', 'On the order']} /></div>
  <div class="row plain">
    {#if isTakeable}<button onclick={() => ontake(updated)}>Use the order's values</button>{/if}
    {#if withOwnQuantities}
      <button class="quiet" onclick={() => ontake(withOwnQuantities)}>All but the quantity</button>
    {/if}
    {#if oncorrect}<button class="quiet" onclick={oncorrect}>Correct the order instead</button>{/if}
    <button class="quiet" onclick={() => onkeep(changes.map(driftKey))}>Keep it as it is</button>
  </div>
</div>

<style>
  .stack {
    gap: 4px;
    font-size: 13px;
  }
  .plain {
    color: var(--ink);
  }
</style>
