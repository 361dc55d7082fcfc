<!-- What goes inside what, with the labels and marks of each layer. -->
<script lang="ts">
  import type { Layer } from '../../model/pack-plan/steps';
  import PackLayers from './PackLayers.svelte';

  const { layers }: { layers: Layer[] } = $props();
  const [layer, ...inner] = $derived(layers);
</script>

{#if layer}
  <div>
    <strong class="small">{layer.name}</strong>
    {#each layer.marks as mark (mark)}<span class="small">{mark}</span>{/each}
    <PackLayers layers={inner} />
  </div>
{/if}

<style>
  div {
    margin-top: 4px;
    padding: 3px 6px 6px;
    border: 1px solid var(--muted);
    border-radius: 4px;
  }
  span {
    display: inline-block;
    margin: 2px 0 0 6px;
    padding: 0 5px;
    border: 2px solid currentColor;
  }
</style>
