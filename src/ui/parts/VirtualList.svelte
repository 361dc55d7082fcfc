<script lang="ts" generics="T">
  import type { Snippet } from 'svelte';
  import { device } from './device';

  interface Props {
    items: readonly T[];
    rowHeight: number;
    /** For a row that takes more lines on a phone. */
    phoneRowHeight?: number;
    label: string;
    /** Rows shown before it scrolls. Without it, the list fills its parent. */
    maxRows?: number;
    /** An index to scroll to. */
    reveal?: number;
    row: Snippet<[T, number]>;
  }
  const { items, rowHeight: deskRowHeight, phoneRowHeight, label, maxRows, reveal, row }: Props = $props();

  /** Holds a 44 px control, and a gap. */
  const TOUCH_ROW = 48;
  const rowHeight = $derived(
    (device.isPhone.current && phoneRowHeight) ||
      Math.max(deskRowHeight, device.isTouch.current ? TOUCH_ROW : 0),
  );

  /** Rows beyond the edges, so that Tab always has one to move to. */
  const SPARE = 6;

  let box = $state<HTMLElement>();
  let top = $state(0);
  let height = $state(0);
  const first = $derived(Math.max(0, Math.min(items.length, Math.floor(top / rowHeight)) - SPARE));
  const shown = $derived(items.slice(first, first + Math.ceil(height / rowHeight) + 2 * SPARE + 1));

  $effect(() => {
    if (!box || reveal === undefined) return;
    const wanted = reveal * rowHeight;
    if (wanted < box.scrollTop || wanted + rowHeight > box.scrollTop + box.clientHeight)
      box.scrollTop = wanted;
    top = box.scrollTop;
  });
</script>

<div
  class="box"
  bind:this={box}
  bind:clientHeight={height}
  style:max-height={maxRows && `${maxRows * rowHeight}px`}
  onscroll={({ currentTarget }) => (top = currentTarget.scrollTop)}
>
  <ul
    aria-label={label}
    style:height="{items.length * rowHeight}px"
    style:padding-top="{first * rowHeight}px"
  >
    {#each shown as item, i (first + i)}
      <li style:height="{rowHeight}px" aria-posinset={first + i + 1} aria-setsize={items.length}>
        {@render row(item, first + i)}
      </li>
    {/each}
  </ul>
</div>

<style>
  .box {
    min-height: 0;
    overflow: hidden auto;
    overflow-anchor: none;
  }
  ul {
    margin: 0;
    padding: 0;
    list-style: none;
  }
</style>
