<script lang="ts">
  import { addBoxBeside, boxAround, boxSize } from '../../scanning/fill-boxes';
  import { unpackAll } from '../../model/shipping/packing/edit';
  import { namedPacks } from '../../model/shipping/packing/names';
  import { tallyPacking } from '../../model/shipping/packing/tally';
  import { loadsIn } from '../../model/shipping/packing/containers';
  import { isGoods } from '../../model/shipping/shipment';
  import { joined, lookUp } from '../../model/values/text';
  import { useEditor } from '../editor/editor.svelte';
  import { repack } from '../packing/repack';
  import { route } from '../shell/route.svelte';
  import { useScanner } from './scanner.svelte';
  import ScanSheet from './ScanSheet.svelte';

  const editor = useEditor();
  const scanner = useScanner();
  const { notes } = scanner;
  const packs = $derived(namedPacks(editor.document.packs));
  const name = $derived(packs.find(({ path }) => path === scanner.box)?.name);
  const box = $derived(scanner.box ? boxAround(editor.document, scanner.box) : undefined);
  const loads = $derived(box ? loadsIn(box) : []);
  const tallies = $derived(tallyPacking(editor.document).filter(({ line }) => isGoods(line)));
  const isDone = $derived(tallies.every(({ remaining, unpacked }) => !remaining.gt(0) && !unpacked.length));

  function restart(): void {
    repack(editor, unpackAll(editor.document));
    route.set({ pack: '' });
    scanner.signal = { tone: 'warning', message: 'Everything is unpacked. To put it back, close and undo.' };
  }

  function nextBox(): void {
    const { document: shipment, path } = addBoxBeside(editor.document, scanner.box);
    editor.replace(shipment);
    route.set({ pack: path });
    scanner.signal = undefined;
  }
</script>

<ScanSheet
  title="Scan to pack"
  progress={name && `Into ${name}`}
  signal={scanner.signal}
  startsCamera
  onlabels={(labels) => scanner.receiveLabels(labels)}
  onclose={() => scanner.open(undefined)}
>
  {#if isDone}<p class="callout good"><strong>Everything is packed.</strong></p>{/if}
  {#each tallies as { line, lineIndex, remaining, unpacked } (lineIndex)}
    {@const held = loads.find((load) => load.lineIndex === lineIndex)?.quantity.toFixed() ?? '0'}
    {@const size = boxSize(notes.current.boxSizes, line.clin)?.toFixed()}
    {@const left = remaining.gt(0) ? remaining.toNumber() : unpacked.length}
    <div class="line" role="group" aria-label="Line {line.clin}">
      <div class="grow">
        <p><span class="mono">{line.clin}</span> <span class="muted">{line.noun}</span></p>
        <p class="row">
          <strong>{joined([held, size], ' of ')} in this box</strong>
          <span class="badge {left ? 'warning' : 'good'}">{left ? `${left} to pack` : 'Packed'}</span>
        </p>
      </div>
      <label class="stacked">
        <span class="caption">To a box</span>
        <input
          inputmode="decimal"
          autocomplete="off"
          placeholder="All"
          value={lookUp(notes.current.boxSizes, line.clin) ?? ''}
          oninput={({ currentTarget }) => notes.setBoxSize(line.clin, currentTarget.value)}
          onkeydown={({ key, currentTarget }) => key === 'Enter' && currentTarget.blur()}
        />
      </label>
    </div>
  {/each}
  {#if isDone}<button class="again" onclick={restart}>Unpack it all, and scan again</button>{/if}
  {#snippet actions()}
    <button disabled={!scanner.canUndo} onclick={() => scanner.undo()}>Undo the scan</button>
    <button disabled={isDone || (!!box && !loads.length)} onclick={nextBox}>Next box</button>
  {/snippet}
</ScanSheet>

<style>
  .line {
    display: flex;
    align-items: end;
    gap: 10px;
    overflow-wrap: anywhere;
  }
  .line strong {
    font-size: 18px;
  }
  input {
    width: 72px;
    font-size: 16px;
  }
  input,
  .again {
    flex: none;
    min-height: 44px;
  }
</style>
