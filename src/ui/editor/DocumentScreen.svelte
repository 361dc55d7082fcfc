<script lang="ts">
  import { untrack } from 'svelte';
  import { loadDocument, type Stored } from '../../store/documents/documents';
  import { continues, type Unsaved } from '../../store/documents/journal';
  import { pause } from '../parts/waiting';
  import { storageCause } from '../shell/messages.svelte';
  import { recoverEdits } from '../shell/recovery';
  import { route } from '../shell/route.svelte';
  import { untouchedDocuments } from './untouched-documents';
  import Workspace from './Workspace.svelte';

  const { id }: { id: string } = $props();

  async function open(): Promise<{ stored?: Stored; stranded?: Unsaved }> {
    const { stranded } = await recoverEdits(id);
    const stored = (await loadDocument(id)) ?? (await untouchedDocuments(id, route.get('new')));
    // Reading a large document and showing it would together hold up the page.
    await pause();
    if (stored && stranded && (await continues(stranded, stored.summary.revision)))
      return { stored, stranded: { ...stranded, revision: stored.summary.revision } };
    return { stored, stranded };
  }
  // Once only: opening again would lose the undo history.
  const opening = untrack(open);
</script>

{#snippet absent(title: string, advice: string)}
  <div class="screen narrow">
    <h1>{title}</h1>
    <p class="muted">{advice}</p>
    <a href="#/">Back to the documents</a>
  </div>
{/snippet}

{#await opening then { stored, stranded }}
  {#if stored}
    <Workspace {stored} {stranded} />
  {:else}
    {@render absent(
      'There is no such document here',
      'Documents stay in the browser, and under the address, where they were made.',
    )}
  {/if}
{:catch cause}
  {@render absent('This document cannot be opened', storageCause(cause) ?? cause.message)}
{/await}
