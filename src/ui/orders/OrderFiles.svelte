<!-- An order's award and modifications, with what changed under each. -->
<script lang="ts">
  import type { Contract } from '../../model/library/contracts';
  import { modificationName } from '../../model/library/modifications';
  import { usDate } from '../../model/values/dates';
  import { joined } from '../../model/values/text';
  import ChangeTable from '../parts/ChangeTable.svelte';
  import { openContractFile } from './award-file';

  const { contract }: { contract: Contract } = $props();

  const { files = [], modifications = [] } = $derived(contract);
</script>

{#if files.length}
  <section class="card stack" aria-label="Award and modifications">
    <h2>Award and modifications</h2>
    {#each files as file (file.id)}
      {@const modification = modifications.find(({ fileId }) => fileId === file.id)}
      <div class="row">
        <span class="grow name">
          <strong>{modification ? modificationName(modification) : file.title}</strong>
          <span class="muted">
            {joined([modification?.date && `effective ${usDate(modification.date)}`, file.name], ', ')}
          </span>
        </span>
        <button class="quiet" aria-label="Open {file.name}" onclick={() => openContractFile(file)}>
          Open
        </button>
      </div>
      {#if modification?.changes?.length}
        <div class="changes"><ChangeTable changes={modification.changes} headings={['Was', 'Became']} /></div>
      {:else if modification}
        <p class="changes muted">
          {modification.changes ? 'It changed nothing here.' : 'Its changes are still to be made.'}
        </p>
      {/if}
    {/each}
  </section>
{/if}

<style>
  .stack {
    gap: 4px;
  }
  .name {
    overflow-wrap: anywhere;
  }
  .changes {
    max-width: 720px;
    padding-left: 16px;
    font-size: 13px;
  }
</style>
