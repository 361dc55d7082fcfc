<!-- The test page of one kind's printer, or else of the shop's, and the turn and the offset that it helps to set. -->
<script lang="ts">
  import { MOST_OFFSET, isSheet, rollKey, type KindId, type Printer } from '../../model/marking/printers';
  import { printerChange, printerOf, zebraOf } from '../../model/settings';
  import { settings } from '../shell/settings.svelte';
  import { printTestPage } from './test-page';

  const { kind }: { kind?: KindId } = $props();

  const AXES = [
    ['offsetX', 'Offset X'],
    ['offsetY', 'Offset Y'],
  ] as const;

  const printer = $derived(printerOf(settings.current, kind));
  let isRefused = $state(false);
  const change = (to: Partial<Printer>): void => settings.change(printerChange(settings.current, kind, to));

  function setOffset(axis: 'offsetX' | 'offsetY', input: HTMLInputElement): void {
    isRefused = !input.validity.valid;
    if (isRefused) input.value = String(printer[axis]);
    else change({ [axis]: Number(input.value) });
  }

  const isDownload = $derived(
    printer.format === 'zpl' && !isSheet(printer.stock) && !zebraOf(settings.current, rollKey(printer)),
  );
</script>

<div class="row bottom">
  <button onclick={() => printTestPage(kind, isDownload)}>
    {isDownload ? 'Download' : 'Print'} a test page
  </button>
  {#if printer.stock !== 'letter'}
    {#each AXES as [axis, title] (axis)}
      <label class="stacked">
        <span class="caption">{title}</span>
        <input
          type="number"
          min={-MOST_OFFSET}
          max={MOST_OFFSET}
          value={printer[axis]}
          onchange={({ currentTarget }) => setOffset(axis, currentTarget)}
        />
      </label>
    {/each}
  {/if}
  {#if !isSheet(printer.stock)}
    <label class="inline" title="For a roll that feeds the label sideways">
      <input
        type="checkbox"
        checked={printer.isTurned}
        onchange={({ currentTarget }) => change({ isTurned: currentTarget.checked })}
      />Quarter turn
    </label>
  {/if}
</div>
{#if isRefused}
  <p class="warning small" role="alert">An offset is whole dots, from -{MOST_OFFSET} to {MOST_OFFSET}.</p>
{/if}
<p class="muted small">
  The ruler shows whether the printer scales. If an edge has lost dashes, type the number of the first one
  left on the label: X+8 is 8 dots to the right, and Y-4 is 4 up.
</p>
