<script lang="ts">
  import { counted } from '../../model/text';
  import CandidateCard from './CandidateCard.svelte';
  import { importer } from './importer.svelte';

  const PAGE = 25;
  let shown = $state(PAGE);
  let isSaving = $state(false);
  const keptCount = $derived(importer.candidates.filter(({ isKept }) => isKept).length);

  async function accept(): Promise<void> {
    isSaving = true;
    await importer.accept().finally(() => (isSaving = false));
  }
</script>

<svelte:head><title>Import · Dockmark</title></svelte:head>

<div class="screen narrow">
  {#if importer.candidates.length}
    <div class="row">
      <div class="grow">
        <h1>Review the import</h1>
        <p class="muted clip">
          {importer.fileName}: {counted(importer.candidates.length, 'document')}. Anything wrong can be
          corrected after importing.
        </p>
      </div>
      <button onclick={() => importer.leave()}>Cancel</button>
      <button
        class="primary"
        disabled={!keptCount || isSaving}
        onclick={accept}
        {@attach (button) => button.focus()}
      >
        Import {counted(keptCount, 'document')}
      </button>
    </div>
    {#each importer.candidates.slice(0, shown) as candidate, index (index)}
      <CandidateCard {candidate} {index} />
    {/each}
    {#if importer.candidates.length > shown}
      <button onclick={() => (shown += PAGE)}>Show more ({importer.candidates.length - shown} left)</button>
    {/if}
  {:else}
    <h1>Import</h1>
    <p class="muted">Drop a file anywhere on this page, or choose one.</p>
    <div><button class="primary" onclick={importer.choose}>Choose a file</button></div>
  {/if}
</div>
