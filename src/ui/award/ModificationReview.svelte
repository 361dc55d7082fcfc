<script lang="ts">
  import type { Contract } from '../../model/library/contracts';
  import { joined } from '../../model/values/text';
  import FindingList from '../parts/FindingList.svelte';
  import { messages } from '../shell/messages.svelte';
  import type { ReadAward } from '../worker/review';
  import { keepModification } from './accept';
  import { storedContractOf } from './plan';
  import { importer } from '../import/importer.svelte';

  const { read, source, contracts }: { read: ReadAward; source: File; contracts: Contract[] } = $props();

  const named = $derived(storedContractOf({ ...read, picks: {}, contractNumber: '' }, contracts));
  let chosen = $state<string>();
  const id = $derived(chosen ?? named?.id ?? '');

  async function keep(): Promise<void> {
    await keepModification(id, read.file, source);
    messages.say('The modification is kept with the contract. Make its changes here.');
    await importer.leave(`library/contracts/${id}`);
  }
</script>

<div class="row">
  <div class="grow">
    <h1 class="clip">{joined(['Modification', read.award.number], ' of ')}</h1>
    <p class="muted clip">{read.file.name}</p>
  </div>
  <button onclick={() => importer.leave()}>Cancel</button>
  <button class="primary" disabled={!id} onclick={keep}>Keep it and open the contract</button>
</div>
<section class="card stack" aria-label="Findings">
  <FindingList findings={read.award.findings} />
  {#if !named}
    <p class="callout">
      Its contract was not found in the library. Drop the award first, and then this modification again{contracts.length
        ? ', or choose the contract here'
        : ''}.
    </p>
  {/if}
  {#if contracts.length}
    <label class="stacked">
      <span class="caption">Keep it with</span>
      <select value={id} onchange={({ currentTarget }) => (chosen = currentTarget.value)}>
        <option value="">No contract</option>
        {#each contracts as contract (contract.id)}
          <option value={contract.id}>
            {joined([contract.terms.contract, contract.terms.order], ' / ') || 'Untitled'}
          </option>
        {/each}
      </select>
    </label>
  {/if}
</section>
