<script lang="ts">
  import Big from 'big.js';
  import { addPack, movePortion, type Portion } from '../../model/shipping/packing/edit';
  import type { NamedPack } from '../../model/shipping/packing/names';
  import { readNumber } from '../../model/values/decimal';
  import { useEditor } from '../editor/editor.svelte';
  import { device } from '../parts/device';
  import VirtualList from '../parts/VirtualList.svelte';

  /** What lies in one place, and the controls that move some of it. With no `from`, it is not packed. */
  const { portion, from, packs }: { portion: Portion; from?: string; packs: NamedPack[] } = $props();

  const editor = useEditor();
  const line = $derived(editor.document.lines.find(({ clin }) => clin === portion.clin));
  const targets = $derived(
    packs.filter(({ path, pack }) => path !== from && pack.level !== 'pallet').slice(0, 500),
  );

  let ticked = $state.raw(new Set<string>());
  let typed = $state('');
  let target = $state('new');
  const quantity = $derived(
    ticked.size ? new Big(ticked.size) : typed.trim() ? readNumber(typed.trim()) : portion.quantity,
  );
  const isPossible = $derived(!!quantity?.gt(0) && quantity.lte(portion.quantity));

  function move(event: SubmitEvent): void {
    event.preventDefault();
    if (!quantity || !isPossible) return;
    // With none ticked, a box gives up its last items, and the unpacked give their first.
    const count = quantity.toNumber();
    const inOrder = from
      ? portion.ids.slice(Math.max(0, portion.quantity.toNumber() - count))
      : portion.ids.slice(0, count);
    const ids = ticked.size ? portion.ids.filter((id) => ticked.has(id)) : inOrder;
    const { document: shipment, path } =
      target === 'new' ? addPack(editor.document, 'exterior') : { document: editor.document, path: target };
    editor.replace(movePortion(shipment, { clin: portion.clin, quantity, ids }, from, path || undefined));
  }

  function tick(id: string): void {
    ticked = new Set(ticked.has(id) ? [...ticked].filter((other) => other !== id) : [...ticked, id]);
  }
</script>

<form aria-label="Move from line {portion.clin}" onsubmit={move}>
  <div class="row">
    <span class="grow clip">
      <span class="mono">{portion.clin}</span> &nbsp;{portion.quantity.toFixed()}
      {line?.unit} <span class="muted">{line?.noun}</span>
    </span>
    <input
      aria-label="Quantity to move"
      inputmode="decimal"
      size="4"
      disabled={ticked.size > 0}
      placeholder={ticked.size ? String(ticked.size) : 'All'}
      bind:value={typed}
    />
    <select aria-label="Move to" bind:value={target}>
      <option value="new">to a new box</option>
      {#each targets as { path, name } (path)}<option value={path}>to {name}</option>{/each}
      {#if from}<option value="">out of the box</option>{/if}
    </select>
    <button disabled={!isPossible}>Move</button>
  </div>
  {#if portion.ids.length}
    <VirtualList
      items={portion.ids}
      rowHeight={device.isTouch.current ? 44 : 30}
      maxRows={5}
      label="Items of line {portion.clin}"
    >
      {#snippet row(id)}<label class="inline mono">
          <input type="checkbox" checked={ticked.has(id)} onchange={() => tick(id)} />{id}
        </label>{/snippet}
    </VirtualList>
  {/if}
</form>

<style>
  form {
    padding-top: 8px;
    border-top: 1px solid var(--line);
  }
  label {
    padding-left: 4px;
    white-space: nowrap;
  }
  @media (max-width: 700px) {
    .clip {
      flex-basis: 100%;
      white-space: normal;
    }
    select {
      flex: 1;
    }
    label {
      width: 100%;
      height: 100%;
      white-space: normal;
      overflow-wrap: anywhere;
    }
  }
</style>
