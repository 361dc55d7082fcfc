<script lang="ts">
  import type { Snippet } from 'svelte';

  const { bar, hint, children }: { bar: Snippet; hint: Snippet; children: Snippet } = $props();
</script>

<div class="row bar">{@render bar()}</div>
<div class="small hint">{@render hint()}</div>
<!-- svelte-ignore a11y_no_noninteractive_tabindex (the keyboard scrolls it) -->
<div class="scrolls paper" role="group" aria-label="The page" tabindex="0">{@render children()}</div>

<style>
  .bar {
    flex-wrap: nowrap;
    gap: 4px;
    padding: 4px 6px;
  }
  .hint:has(:global(*)) {
    display: flex;
    align-items: center;
    min-height: 34px;
    padding: 2px 10px;
    background: var(--chosen);
  }
  .paper {
    flex: 1;
    border-top: 1px solid var(--line);
    background: var(--sunken);
    scrollbar-gutter: stable;
  }
</style>
