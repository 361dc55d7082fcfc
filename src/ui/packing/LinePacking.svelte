<script lang="ts">
  import { wholeLine } from '../../model/shipping/packing/containers';
  import { intermediateSize } from '../../model/shipping/packing/intermediates';
  import type { Tally } from '../../model/shipping/packing/tally';
  import { lookUp } from '../../model/values/text';
  import { useEditor } from '../editor/editor.svelte';
  import { device } from '../parts/device';
  import VirtualList from '../parts/VirtualList.svelte';
  import { useScanner } from '../scan/scanner.svelte';
  import { messages } from '../shell/messages.svelte';
  import { packBy } from './repack';

  const { tallies }: { tallies: Tally[] } = $props();
  const editor = useEditor();
  const { notes } = useScanner();

  function pack(event: SubmitEvent, lineIndex: number): void {
    event.preventDefault();
    const form = new FormData(event.currentTarget as HTMLFormElement);
    try {
      packBy(editor, lineIndex, String(form.get('box')), String(form.get('intermediate')));
    } catch (cause) {
      messages.fail(cause);
    }
  }

  function standing({ remaining, unpacked, packedTwice }: Tally): [tone: string, text: string] {
    if (packedTwice.length) return ['error', `${packedTwice.length} packed twice`];
    if (remaining.lt(0)) return ['error', `${remaining.abs().toFixed()} too many`];
    return remaining.gt(0) || unpacked.length
      ? ['warning', `${remaining.gt(0) ? remaining.toFixed() : unpacked.length} to pack`]
      : ['good', 'Packed'];
  }
</script>

<section class="card" aria-label="Pack each line">
  <div class="columns caption" aria-hidden="true">
    <span>Line</span><span></span><span>To a box</span><span>To an intermediate</span>
  </div>
  <VirtualList
    items={tallies}
    rowHeight={device.isPhone.current ? 84 : device.isTouch.current ? 52 : 40}
    maxRows={4}
    label="Lines to pack"
  >
    {#snippet row(tally, i)}
      {@const { clin, noun, quantity, unit } = tally.line}
      {@const [tone, text] = standing(tally)}
      <form class="columns" aria-label="Pack line {clin}" onsubmit={(event) => pack(event, i)}>
        <span class="clip" title={noun}>
          <span class="mono">{clin}</span> &nbsp;{quantity}
          {unit} <span class="muted">{noun}</span>
        </span>
        <span class="standing"><span class="badge {tone}">{text}</span></span>
        <input
          name="box"
          aria-label="To a box"
          inputmode="decimal"
          autocomplete="off"
          placeholder="All"
          value={lookUp(notes.current.boxSizes, clin) ?? ''}
          oninput={({ currentTarget }) => notes.setBoxSize(clin, currentTarget.value)}
        />
        <input
          name="intermediate"
          aria-label="To an intermediate"
          inputmode="decimal"
          autocomplete="off"
          placeholder={intermediateSize(wholeLine(tally.line, i))?.toFixed() ?? 'None'}
        />
        <button>Pack</button>
      </form>
    {/snippet}
  </VirtualList>
</section>

<style>
  .card {
    flex: none;
    padding-block: 8px;
  }
  .columns {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto 62px 104px 58px;
    align-items: center;
    gap: 8px;
  }
  form {
    height: 100%;
    padding-right: 3px;
  }
  @media (max-width: 700px) {
    .columns {
      grid-template-columns: minmax(0, 1fr) minmax(0, 1fr) 96px;
      align-content: center;
      gap: 4px 8px;
    }
    .clip {
      grid-column: span 2;
    }
    .standing {
      text-align: right;
    }
    .caption span:nth-child(-n + 2) {
      display: none;
    }
  }
</style>
