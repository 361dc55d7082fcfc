<!-- What DLA's Vendor Shipment Module needs, to copy. Its own screens are not known, so these are in no order of its. -->
<script lang="ts">
  import { loadsIn, piecesOf } from '../../model/shipping/packing/containers';
  import { pieceNames } from '../../model/shipping/packing/weights';
  import { isGoods } from '../../model/shipping/shipment';
  import { useEditor } from '../editor/editor.svelte';
  import { copyText } from '../shell/clipboard';

  const { isOpen }: { isOpen: boolean } = $props();

  const MOST_SHOWN = 100;

  const editor = useEditor();
  /** Folded, it works nothing out, which would slow the typing in a long shipment. */
  let isUnfolded = $derived(isOpen);
  const values = $derived.by((): [label: string, value: string][] => {
    if (!isUnfolded) return [];
    const shipment = editor.document;
    const names = pieceNames(shipment);
    const pieces = piecesOf(shipment).filter((piece) => loadsIn(piece).length);
    return [
      ['Contract', shipment.contract],
      ...(shipment.order ? [['Delivery order', shipment.order] as [string, string]] : []),
      ...shipment.lines.filter(isGoods).flatMap(({ clin, quantity, unit }): [string, string][] => [
        ['Line', clin],
        [`Quantity of ${clin} (${unit})`, quantity],
      ]),
      ['Pieces', String(pieces.length)],
      ...pieces.flatMap((piece): [string, string][] => [
        [`${names.get(piece)}, weight (lb)`, piece.weight?.toFixed() ?? ''],
        [`${names.get(piece)}, size (in)`, editor.text(`${piece.path}.dimensions`)],
      ]),
    ];
  });

  let shown = $state(MOST_SHOWN);
  let copied = $state<number>();
</script>

<details bind:open={isUnfolded}>
  <summary>Get the shipping labels from DLA's VSM.</summary>
  <p class="muted small">They may be printed at most two days before it ships. Click a value to copy it.</p>
  <div class="values" role="group" aria-label="Values for VSM">
    {#each values.slice(0, shown) as [label, value], i (i)}
      <button
        class:copied={copied === i}
        disabled={!value}
        aria-label="Copy {label}: {value || 'not given'}"
        onclick={() => copyText(value).then(() => (copied = i))}
      >
        <span class="caption">{label}</span><span class="mono">{value || 'Not given'}</span>
      </button>
    {/each}
    {#if values.length > shown}<button onclick={() => (shown += MOST_SHOWN)}>Show more</button>{/if}
  </div>
</details>

<style>
  summary {
    cursor: pointer;
  }
  .values {
    display: flex;
    flex-wrap: wrap;
    gap: 4px;
    margin-top: 4px;
  }
  button {
    flex-direction: column;
    align-items: start;
    gap: 0;
    padding: 2px 8px;
    border-color: var(--line);
    font-weight: 400;
  }
  .copied,
  .copied:hover:enabled {
    background: var(--good-wash);
  }
</style>
