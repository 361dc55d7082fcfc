<script lang="ts">
  import { untrack } from 'svelte';
  import { storageCause } from '../shell/messages.svelte';
  import { route } from '../shell/route.svelte';
  import { openDocument } from './opening';
  import Workspace from './Workspace.svelte';

  const { id }: { id: string } = $props();

  // Once only: opening again would lose the undo history.
  const opening = untrack(() => openDocument(id, route.get('new')));
</script>

{#snippet absent(title: string, advice: string)}
  <div class="screen narrow">
    <h1>{title}</h1>
    <p class="muted">{advice}</p>
    <a href="#/">Back to the work</a>
  </div>
{/snippet}

{#await opening then opened}
  {#if opened}
    <Workspace {opened} />
  {:else}
    {@render absent(
      'There is no such document here',
      'Documents stay in the browser, and under the address, where they were made.',
    )}
  {/if}
{:catch cause}
  {@render absent('This document cannot be opened', storageCause(cause) ?? cause.message)}
{/await}
