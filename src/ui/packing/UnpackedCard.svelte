<script lang="ts">
  import { idOf } from '../../model/shipping/items';
  import type { NamedPack } from '../../model/shipping/packing/names';
  import type { Tally } from '../../model/shipping/packing/tally';
  import PortionMover from './PortionMover.svelte';

  const { tallies, packs }: { tallies: Tally[]; packs: NamedPack[] } = $props();
  const waiting = $derived(tallies.filter(({ remaining }) => remaining.gt(0)));
</script>

{#if waiting.length}
  <section class="card stack" aria-label="Not packed">
    <h2 class="warning">Not packed</h2>
    {#each waiting.slice(0, 20) as { line, lineIndex, remaining, unpacked } (`${lineIndex} ${remaining}`)}
      <PortionMover portion={{ clin: line.clin, quantity: remaining, ids: unpacked.map(idOf) }} {packs} />
    {/each}
  </section>
{/if}
