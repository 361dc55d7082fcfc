<script lang="ts">
  import type { Item, Line } from '../../model/document/record';
  import { Refusal } from '../../model/finding';
  import { itemsFrom, type Making, withRangesSpaced } from '../../model/shipping/item-runs';
  import { idOf } from '../../model/shipping/items';
  import { counted } from '../../model/values/text';
  import Dialog from '../parts/Dialog.svelte';
  import { useEditor } from './editor.svelte';

  let {
    lineIndex,
    text = $bindable(),
    onclose,
  }: { lineIndex: number; text: string; onclose: () => void } = $props();

  const MAKINGS: Record<Making, string> = {
    UID2: 'Serials, to make construct 2 UIIs (CAGE, part number, serial)',
    UID1: 'Serials, to make construct 1 UIIs (CAGE, serial)',
    serial: 'Serials, with no UII',
    UII: 'Whole UIIs',
  };

  const editor = useEditor();
  const line = $derived(editor.document.lines[lineIndex] as Line);
  let making = $state<Making>('UID2');

  const made = $derived.by((): { items: Item[]; problem?: string } => {
    try {
      return { items: itemsFrom(text, making, line, editor.document) };
    } catch (cause) {
      if (cause instanceof Refusal) return { items: [], problem: cause.message };
      throw cause;
    }
  });
  const first = $derived(made.items[0]);
  const last = $derived(made.items.at(-1));

  const spaced = $derived(making === 'UII' ? text : withRangesSpaced(text));
  const couldBeRange = $derived(spaced.length !== text.length);

  /** A pasted column of whole UIIs is plain to see. */
  function notice({ clipboardData }: ClipboardEvent): void {
    if (/^(D|UN|LD)[A-Z0-9/-]{9,}\s*$/im.test(clipboardData?.getData('text/plain') ?? '')) making = 'UII';
  }

  function add(): void {
    const begun = line.items.filter((item) => Object.values(item).some((value) => value.length));
    editor.set(`lines.${lineIndex}.items`, [...begun, ...made.items]);
    text = '';
    onclose();
  }
</script>

<Dialog title="Add items to line {line.clin}" {onclose}>
  <label class="stacked">
    <span class="caption">A range, or a column pasted from a spreadsheet</span>
    <textarea class="mono" placeholder="1001 - 1025" data-first bind:value={text} onpaste={notice}></textarea>
  </label>
  <label class="stacked">
    <span class="caption">These are</span>
    <select bind:value={making}>
      {#each Object.entries(MAKINGS) as [value, name] (value)}<option {value}>{name}</option>{/each}
    </select>
  </label>
  {#if made.problem}
    <p class="callout error" role="alert">{made.problem}</p>
  {:else if first && last}
    <p class="callout mono">{idOf(first)}{first === last ? '' : ` to ${idOf(last)}`}</p>
  {/if}
  {#if couldBeRange}
    <div class="callout warning row">
      <span class="grow">
        Without a space on each side of its hyphen, this is taken as one serial number.
      </span>
      <button onclick={() => (text = spaced)}>It is a range</button>
    </div>
  {/if}
  <div>
    <button class="primary" disabled={!first} onclick={add}>Add {counted(made.items.length, 'item')}</button>
  </div>
</Dialog>

<style>
  textarea {
    min-height: 90px;
  }
</style>
