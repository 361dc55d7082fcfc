<script lang="ts">
  import type { Snippet } from 'svelte';
  import Icon from '../parts/Icon.svelte';

  interface Props {
    number: number;
    title: string;
    isDone: boolean;
    /** It is the first that is not done. */
    isCurrent: boolean;
    children: Snippet;
  }
  const { number, title, isDone, isCurrent, children }: Props = $props();
</script>

<section aria-label="{title} step" aria-current={isCurrent ? 'step' : undefined}>
  <span class="marker" class:isDone class:isCurrent aria-hidden="true">
    {#if isDone}<Icon name="good" />{:else}{number}{/if}
  </span>
  <div class="stack">
    <div class="row">
      <h2 class="grow">{title}</h2>
      {#if isDone}<span class="badge good">Done</span>{/if}
    </div>
    {@render children()}
  </div>
</section>

<style>
  section {
    display: grid;
    grid-template-columns: 22px minmax(0, 1fr);
    gap: 9px;
    padding: 10px 12px 12px;
    border-bottom: 1px solid var(--line);
    font-size: 13px;
  }
  .stack {
    gap: 6px;
  }
  h2 {
    font-size: 15px;
    line-height: 22px;
  }
  .marker {
    display: grid;
    place-content: center;
    height: 22px;
    border: 1px solid var(--edge);
    border-radius: 50%;
    color: var(--muted);
    font-size: 12px;
    font-weight: 600;
  }
  .isCurrent {
    border-color: var(--accent);
    background: var(--accent);
    color: var(--on-accent);
  }
  .isDone {
    border-color: var(--good);
    background: var(--good-wash);
    color: var(--good);
  }
</style>
