<script lang="ts">
  import { withCommas } from '../../model/values/text';
  import IconButton from '../parts/IconButton.svelte';
  import { route } from '../shell/route.svelte';
  import type { Preview } from '../worker/preview';

  /** `isUnready` marks a label with an error, which could be mistaken for a good one. */
  const { preview, title, isUnready }: { preview: Preview; title: string; isUnready?: boolean } = $props();

  let isZoomed = $state(false);
  const turnTo = (page: number): void => route.set({ page: String(page) });
</script>

<!-- A region that scrolls must be reachable by keyboard. -->
<!-- svelte-ignore a11y_no_noninteractive_tabindex -->
<div class="desk" role="region" aria-label="Preview of {title}" tabindex="0">
  {#if preview.kind === 'page'}
    {#if isUnready}<div class="callout warning small">Not ready to print. This is how it stands.</div>{/if}
    <div
      class="paper"
      style:width={isZoomed
        ? `${Math.max(760, preview.width * 1.6)}px`
        : `min(100%, ${preview.width * 1.34}px)`}
    >
      <!-- eslint-disable-next-line svelte/no-at-html-tags -- the SVG renderer escapes all text -->
      {@html preview.svg}
    </div>
  {:else if preview.kind === 'text'}
    <pre class="mono card">{preview.text}{preview.isCut ? '\n(The download has the rest.)' : ''}</pre>
  {:else}
    <p class="muted">The preview shows once the errors above are corrected.</p>
  {/if}
</div>
{#if preview.kind === 'page'}
  <div class="row pager small">
    <IconButton
      icon="previous"
      label="Previous page"
      disabled={preview.page === 0}
      onclick={() => turnTo(preview.page)}
    />
    <label class="inline">
      Page <input
        type="number"
        min="1"
        max={preview.pageCount}
        value={preview.page + 1}
        onchange={({ currentTarget }) => turnTo(Number(currentTarget.value))}
      />
      of {withCommas(preview.pageCount)}
    </label>
    <IconButton
      icon="next"
      label="Next page"
      disabled={preview.page + 1 === preview.pageCount}
      onclick={() => turnTo(preview.page + 2)}
    />
    <IconButton
      icon="zoom"
      label={isZoomed ? 'Fit the page' : 'Enlarge the page'}
      onclick={() => (isZoomed = !isZoomed)}
    />
  </div>
{/if}

<style>
  .desk {
    flex: 1;
    min-height: 0;
    padding: 14px;
    background: var(--sunken);
    overflow: auto;
    outline-offset: -2px;
  }
  .callout {
    margin-bottom: 10px;
    text-align: center;
  }
  .paper {
    margin: 0 auto;
    box-shadow: var(--shadow);
  }
  .paper :global(svg) {
    display: block;
  }
  pre {
    margin: 0;
    font-size: 12px;
    white-space: pre-wrap;
    overflow-wrap: anywhere;
  }
  p {
    padding-top: 60px;
    text-align: center;
  }
  .pager {
    justify-content: center;
    padding: 3px;
    border-top: 1px solid var(--line);
  }
  input {
    min-height: 24px;
    padding-block: 0;
  }
  @media (max-width: 700px) {
    .desk {
      flex: none;
      min-height: 200px;
      max-height: 75vh;
      padding: 10px;
    }
  }
</style>
