<script lang="ts">
  import { loadDocument } from '../../store/documents';
  import Workspace from './Workspace.svelte';

  const { id }: { id: string } = $props();
</script>

{#snippet absent(title: string, advice: string)}
  <div class="screen narrow">
    <h1>{title}</h1>
    <p class="muted">{advice}</p>
    <a href="#/">Back to the documents</a>
  </div>
{/snippet}

{#await loadDocument(id) then stored}
  {#if stored}
    <Workspace {stored} />
  {:else}
    {@render absent(
      'There is no such document here',
      'Documents stay in the browser, and under the address, where they were made.',
    )}
  {/if}
{:catch cause}
  {@render absent('This document cannot be opened', String(cause))}
{/await}
