<script lang="ts">
  import { untrack, type Snippet } from 'svelte';
  import Icon from '../parts/Icon.svelte';

  interface Props {
    number: number;
    title: string;
    isDone: boolean;
    /** It holds the next thing to do. */
    isCurrent: boolean;
    /** The step's result in one line. With a summary, a step that is already done or passed starts folded. */
    summary?: string;
    /** The work has gone on to a later step. */
    isPassed?: boolean;
    children: Snippet;
  }
  const { number, title, isDone, isCurrent, summary, isPassed, children }: Props = $props();

  const isBehind = $derived(isDone || isPassed);
  // A step folds only once a later step is done too, since it counts as done at the first digit of its last field.
  let isOpen = $state(untrack(() => !isBehind || summary === undefined));
  let section: HTMLElement | undefined;
  const isLeft = $derived(!!isPassed);
  $effect(() => {
    if (!isBehind) isOpen = true;
    else if (isLeft && !section?.contains(document.activeElement)) isOpen = false;
  });
</script>

<section bind:this={section} aria-label="{title} step" aria-current={isCurrent ? 'step' : undefined}>
  <span class="marker" class:isDone class:isCurrent aria-hidden="true">
    {#if isDone}<Icon name="good" />{:else}{number}{/if}
  </span>
  <div class="stack">
    <div class="row">
      <h2>{title}</h2>
      <span class="grow muted"><span class="summary">{isBehind && !isOpen ? summary : ''}</span></span>
      {#if isDone}<span class="badge good">Done</span>{/if}
      {#if isBehind && summary !== undefined}
        <button
          class="quiet small"
          aria-label="{isOpen ? 'Fold' : 'Open'} the {title} step"
          aria-expanded={isOpen}
          onclick={() => (isOpen = !isOpen)}
        >
          <Icon name={isOpen ? 'up' : 'down'} />
        </button>
      {/if}
    </div>
    {#if isOpen}{@render children()}{/if}
  </div>
</section>

<style>
  section {
    position: relative;
    display: grid;
    grid-template-columns: 22px minmax(0, 1fr);
    gap: 9px;
    padding: 10px 12px;
    border-bottom: 1px solid var(--line);
    font-size: 13px;
  }
  section[aria-current] {
    box-shadow: inset 3px 0 var(--accent);
  }
  section :global([tabindex='-1']:focus-visible) {
    outline: none;
  }
  .stack {
    gap: 7px;
  }
  .row {
    flex-wrap: nowrap;
    align-items: start;
    line-height: 22px;
  }
  h2 {
    min-width: 46px;
    font-size: 15px;
  }
  .row > .grow.muted {
    min-width: 0;
    overflow-wrap: anywhere;
  }
  @container steps (max-width: 330px) {
    .summary {
      display: none;
    }
  }
  .badge {
    line-height: 20px;
  }
  button {
    min-height: 22px;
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
  @media (pointer: coarse), (max-width: 700px) {
    button {
      margin: -11px -6px -11px 0;
    }
  }
</style>
