<script lang="ts">
  import { counted } from '../../model/values/text';
  import AwardScreen from '../award/AwardScreen.svelte';
  import { arrivals } from './arrivals.svelte';
  import CandidateCard from './CandidateCard.svelte';
  import { acceptLabel } from '../../intake/candidates';
  import ColumnMapping from './ColumnMapping.svelte';
  import ColumnsRead from './ColumnsRead.svelte';
  import Decision from './Decision.svelte';
  import { importer } from './importer.svelte';
  import ImportStart from './ImportStart.svelte';

  const PAGE = 25;
  let shown = $state(PAGE);
  let isSaving = $state(false);
  const keptCount = $derived(importer.candidates.filter(({ action }) => action !== 'skip').length);
  const skippedCount = $derived(importer.candidates.length - keptCount);

  async function accept(): Promise<void> {
    isSaving = true;
    await importer.accept().finally(() => (isSaving = false));
  }
</script>

<svelte:head><title>Import · Dockmark</title></svelte:head>

<div class="screen" class:narrow={importer.file || arrivals.opened || !arrivals.list.length}>
  {#if !importer.file}
    {#if arrivals.list.length}<AwardScreen />{:else}<ImportStart />{/if}
  {:else if importer.isMapping && importer.columns}
    <ColumnMapping columns={importer.columns} />
  {:else}
    <div class="row">
      <div class="grow">
        <h1>Review the import</h1>
        <p class="muted clip">
          {importer.file.name}: {counted(importer.candidates.length, 'document')}{skippedCount
            ? `, ${skippedCount} to be skipped`
            : ''}. You can correct anything after importing.
        </p>
      </div>
      {#if importer.columns}<button class="quiet" onclick={() => (importer.isMapping = true)}>
          Change columns
        </button>{/if}

      <button disabled={isSaving} onclick={() => importer.leave()}>Cancel</button>
      <button
        class="primary"
        disabled={!keptCount || isSaving}
        onclick={accept}
        {@attach (button) => button.focus()}
      >
        {isSaving ? `Storing ${counted(keptCount, 'document')}` : acceptLabel(importer.candidates)}
      </button>
    </div>
    {#each importer.candidates.slice(0, shown) as candidate, index (index)}
      <CandidateCard {candidate}><Decision {candidate} {index} /></CandidateCard>
    {/each}
    {#if importer.candidates.length > shown}
      <button onclick={() => (shown += PAGE)}>Show more ({importer.candidates.length - shown} left)</button>
    {/if}
    {#if importer.columns}<ColumnsRead columns={importer.columns.settled} />{/if}
  {/if}
</div>
