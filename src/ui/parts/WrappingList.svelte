<!-- Rows as tall as their text. A long list grows as its end comes into view. -->
<script lang="ts" generics="T">
  import type { Snippet } from 'svelte';
  import { device } from './device';
  import VirtualList from './VirtualList.svelte';

  interface Props {
    items: readonly T[];
    /** On a wide screen, where every row fits one line. */
    rowHeight: number;
    label: string;
    row: Snippet<[T, number]>;
  }
  const { items, rowHeight, label, row }: Props = $props();

  const PAGE = 60;
  let count = $state(PAGE);

  function growWhenSeen(element: Element): () => void {
    const observer = new IntersectionObserver((entries) => {
      if (entries.some(({ isIntersecting }) => isIntersecting)) count += PAGE;
    });
    observer.observe(element);
    return () => observer.disconnect();
  }
</script>

{#if device.isNarrow.current}
  <ul aria-label={label}>
    {#each items.slice(0, count) as item, i (i)}
      <li aria-posinset={i + 1} aria-setsize={items.length} {@attach i === count - 1 && growWhenSeen}>
        {@render row(item, i)}
      </li>
    {/each}
  </ul>
{:else}
  <VirtualList {items} {rowHeight} {label} {row} />
{/if}

<style>
  ul {
    min-height: 0;
    margin: 0;
    padding: 0;
    overflow: hidden auto;
    list-style: none;
  }
  li :global(.clip) {
    white-space: normal;
    overflow-wrap: anywhere;
  }
</style>
