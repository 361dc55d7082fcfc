<script lang="ts">
  import ScanAdd from './ScanAdd.svelte';
  import ScanCheck from './ScanCheck.svelte';
  import { useScanner } from './scanner.svelte';
  import ScanPack from './ScanPack.svelte';
  import ScanQuestion from './ScanQuestion.svelte';
  import ScanTrack from './ScanTrack.svelte';
  import SignalBar from './SignalBar.svelte';
  import { listenForScans } from './wedge';

  const SHEETS = { add: ScanAdd, pack: ScanPack, check: ScanCheck, track: ScanTrack };

  const scanner = useScanner();
  const Sheet = $derived(scanner.sheet && SHEETS[scanner.sheet]);
  $effect(() => listenForScans((text) => scanner.receive(text)));
</script>

{#if Sheet}<Sheet />
{:else}<SignalBar signal={scanner.signal} ondismiss={() => (scanner.signal = undefined)} />{/if}
{#each scanner.unclear.slice(0, 1) as scan (scan.text)}<ScanQuestion {scan} />{/each}
