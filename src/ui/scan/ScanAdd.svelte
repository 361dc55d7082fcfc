<script lang="ts">
  import { itemsOf } from '../../model/shipping/items';
  import { joined } from '../../model/values/text';
  import { useEditor } from '../editor/editor.svelte';
  import { useScanner } from './scanner.svelte';
  import ScanSheet from './ScanSheet.svelte';

  const editor = useEditor();
  const scanner = useScanner();
</script>

<ScanSheet
  title="Scan to add items"
  signal={scanner.signal}
  startsCamera
  onlabels={(labels) => scanner.receiveLabels(labels)}
  onclose={() => scanner.open(undefined)}
>
  <p class="muted">Hold each item's mark in the frame. Its UII goes on the line with that part number.</p>
  {#each editor.document.lines as line, i (i)}
    <p class="row">
      <span class="mono grow">{joined([line.clin, line.partNumber])}</span>
      <strong>{joined([String(itemsOf(line).length), line.quantity], ' of ')}</strong>
    </p>
  {/each}
  {#snippet actions()}
    <button disabled={!scanner.canUndo} onclick={() => scanner.undo()}>Undo the scan</button>
  {/snippet}
</ScanSheet>

<style>
  .mono {
    overflow-wrap: anywhere;
  }
</style>
