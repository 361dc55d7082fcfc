<!-- A page number, which shows that page where the screen has the award's pages. -->
<script lang="ts">
  import { tick } from 'svelte';
  import type { SourceLine } from '../../interchange/award/award';
  import { useViewer } from './viewer.svelte';

  const { source, of, isBare }: { source: SourceLine; of?: string; isBare?: boolean } = $props();

  const viewer = useViewer();
  const text = $derived(isBare ? String(source.page) : `Page ${source.page}`);

  /** The screen narrows when the pages open, which may move this out of sight. */
  async function show({ currentTarget }: MouseEvent): Promise<void> {
    const wasOpen = !!viewer?.place;
    viewer?.show(source);
    await tick();
    if (!wasOpen) (currentTarget as Element).scrollIntoView({ block: 'center' });
  }
</script>

{#if viewer}
  <button type="button" class="lead" aria-label={of && `Page ${source.page}, for ${of}`} onclick={show}>
    {text}
  </button>
{:else}{text}{/if}

<style>
  button.lead {
    min-width: 24px;
    font: inherit;
    text-decoration: underline;
  }
</style>
