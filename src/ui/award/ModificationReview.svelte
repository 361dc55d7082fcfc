<script lang="ts">
  import { orderTitle, type Contract } from '../../model/library/contracts';
  import { modificationName } from '../../model/library/modifications';
  import { usDate } from '../../model/values/dates';
  import { joined } from '../../model/values/text';
  import { arrivals, leaveReview, type Arrival } from '../import/arrivals.svelte';
  import { route } from '../shell/route.svelte';
  import type { ReadAward } from '../../intake/awards/read';
  import { keepModification } from '../../intake/awards/accept';
  import { bytesOf } from '../shell/files';
  import { storedContractOf, unreviewed } from '../../intake/awards/plan';

  const { arrival, read, contracts }: { arrival: Arrival; read: ReadAward; contracts: Contract[] } = $props();

  const named = $derived(storedContractOf(unreviewed(read), contracts));
  let chosen = $state<string>();
  const id = $derived(chosen ?? named?.id ?? '');

  const { number, date, text } = $derived(read.award.modification ?? { number: '', date: '', text: '' });

  async function keep(): Promise<void> {
    const own = arrival;
    const path = `orders/${id}`;
    await keepModification(id, read, await bytesOf(own.file));
    arrivals.remove([own]);
    route.go(path, { replace: true });
  }
</script>

<div class="row">
  <div class="grow">
    <h1 class="clip">{joined([modificationName({ number }), read.award.number], ' of ')}</h1>
    <p class="muted clip">{joined([date && `Effective ${usDate(date)}`, read.file.name], ', ')}</p>
  </div>
  <button onclick={() => (arrivals.list.length > 1 ? (arrivals.opened = undefined) : leaveReview(arrival))}>
    Cancel
  </button>
  <button class="primary" disabled={!id} onclick={keep}>Make its changes</button>
</div>
<section class="card stack" aria-label="What it says">
  <p>An SF 30 gives its changes in prose. You make them on the order, beside its text.</p>
  {#if text}<pre class="mono">{text}</pre>{/if}
  {#if !named}
    <p class="callout">
      Its order is not here. Drop the award first, and then this modification again{contracts.length
        ? ', or choose the order here'
        : ''}.
    </p>
  {/if}
  {#if contracts.length}
    <label class="stacked">
      <span class="caption">Keep it with</span>
      <select value={id} onchange={({ currentTarget }) => (chosen = currentTarget.value)}>
        <option value="">No order</option>
        {#each contracts as contract (contract.id)}
          <option value={contract.id}>
            {orderTitle(contract.terms)}
          </option>
        {/each}
      </select>
    </label>
  {/if}
</section>

<style>
  pre {
    margin: 0;
    font-size: 12px;
    white-space: pre-wrap;
    overflow-wrap: anywhere;
  }
</style>
