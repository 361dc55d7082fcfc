<script lang="ts" generics="Item">
  import type { Snippet } from 'svelte';

  interface Props {
    title: string;
    /** What the rows come to. */
    note: string;
    items: Item[];
    row: Snippet<[Item]>;
  }
  const { title, note, items, row }: Props = $props();

  const [FEW, PAGE] = [3, 100];
  let shown = $state(FEW);
</script>

{#if items.length}
  <section class="card" aria-label={title}>
    <header>
      <h2>{title}</h2>
      <span class="muted grow clip">{note}</span>
      {#if items.length > FEW}
        <button class="quiet" aria-expanded={shown > FEW} onclick={() => (shown = shown > FEW ? FEW : PAGE)}>
          {shown > FEW ? 'Show fewer' : `Show ${items.length - FEW} more`}
        </button>
      {/if}
    </header>
    <ul>
      {#each items.slice(0, shown) as item, i (i)}<li>{@render row(item)}</li>{/each}
      {#if shown > FEW && items.length > shown}
        <li>
          <button class="quiet" onclick={() => (shown += PAGE)}>
            Show more ({items.length - shown} left)
          </button>
        </li>
      {/if}
    </ul>
  </section>
{/if}

<style>
  section {
    flex: 1 1 480px;
    min-width: 0;
    padding: 4px 8px 4px 14px;
  }
  header,
  li {
    display: flex;
    align-items: center;
    gap: 10px;
    min-height: 31px;
    padding-right: 6px;
    white-space: nowrap;
  }
  ul {
    max-height: 220px;
    margin: 0;
    padding: 0;
    overflow-y: auto;
    list-style: none;
  }
  li {
    position: relative;
    border-top: 1px solid var(--line);
  }
  section :global(:is(button, .button)) {
    flex: none;
    min-height: 24px;
    padding-block: 0;
  }
  @media (pointer: coarse), (max-width: 700px) {
    li {
      padding-block: 2px;
    }
    li :global(.clip) {
      white-space: normal;
      overflow-wrap: anywhere;
    }
    li :global(.grow > a) {
      display: flex;
      align-items: center;
      min-height: 44px;
    }
  }
  @media (max-width: 700px) {
    section {
      padding: 2px 4px 2px 12px;
    }
    header {
      min-height: 36px;
    }
    ul {
      max-height: none;
    }
    /* The row's button stands at the right, beside as many lines as the rest needs. */
    li {
      flex-wrap: wrap;
      align-content: center;
      gap: 0 10px;
      min-height: 54px;
      padding: 5px 100px 5px 0;
      white-space: normal;
    }
    li > :global(.grow) {
      flex-basis: 100%;
    }
    li > :global(:is(button, .button):not(.quiet)) {
      position: absolute;
      top: calc(50% - 22px);
      right: 6px;
      width: 88px;
      padding: 0 4px;
      font-size: 13px;
    }
  }
</style>
