<!-- A screen, with the award's pages beside it while they are open. On a phone they stand above it. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import IconButton from '../parts/IconButton.svelte';
  import type { Filler } from './filler.svelte';
  import PdfSheet from './PdfSheet.svelte';
  import { selectedIn } from './sheet';
  import TextSheet from './TextSheet.svelte';
  import type { Viewer, ViewedFile } from './viewer.svelte';

  interface Props {
    viewer: Viewer;
    file: ViewedFile | undefined;
    filler?: Filler;
    children: Snippet;
  }
  const { viewer, file, filler, children }: Props = $props();

  let sheet = $state<HTMLElement>();
  let selected = $state('');
  let timer: ReturnType<typeof setTimeout> | undefined;
  let isMouseDown = false;
  /** A double click selects a word, and may go on to become a triple one. */
  const TRIPLE_CLICK_MS = 350;

  function put(text = sheet ? selectedIn(sheet) : ''): void {
    if (text) void filler?.put(text);
    selected = '';
  }

  function press({ target, pointerType }: PointerEvent): void {
    clearTimeout(timer);
    isMouseDown = pointerType === 'mouse' && !!sheet?.contains(target as Node);
  }

  function release({ detail }: MouseEvent): void {
    if (isMouseDown) timer = setTimeout(put, detail === 2 ? TRIPLE_CLICK_MS : 0);
    isMouseDown = false;
  }

  /** A selection made by touch or keyboard may still be adjusted, so it is only noted here. A button puts it in. */
  function follow(): void {
    if (sheet && !isMouseDown) selected = selectedIn(sheet);
  }
</script>

<svelte:document onpointerdown={press} onmouseup={release} onselectionchange={follow} />

<div class="with-pages" class:beside={file && viewer.place}>
  <div class="stack work">{@render children()}</div>
  {#if file && viewer.place}
    {@const Sheet = file.isPdf ? PdfSheet : TextSheet}
    <section class="card pages" aria-label="Pages of {file.name}">
      {#key file.id}
        <Sheet {file} place={viewer.place} bind:sheet>
          {#snippet actions()}
            <IconButton icon="close" label="Close the pages" onclick={viewer.close} />
          {/snippet}
          {#snippet hint()}
            {#if filler?.target && selected}
              <button
                type="button"
                class="primary small"
                onpointerdown={(event) => event.preventDefault()}
                onclick={() => put(selected)}
              >
                Put it in {filler.target.caption}
              </button>
            {:else if filler?.target}
              <span role="status">
                Select <strong>{filler.target.caption}</strong> on the page, or press Tab to pass it.
              </span>
            {/if}
          {/snippet}
        </Sheet>
      {/key}
    </section>
  {/if}
</div>

<style>
  .work {
    gap: 12px;
    min-width: 0;
  }
  .beside {
    display: grid;
    grid-template-columns: minmax(0, 1fr) minmax(0, 1fr);
    align-items: start;
    gap: 12px;
  }
  :global(.screen):has(.beside) {
    max-width: 1900px;
  }
  .pages {
    position: sticky;
    z-index: 2;
    top: 8px;
    display: flex;
    flex-direction: column;
    height: calc(100dvh - 110px);
    padding: 0;
    overflow: hidden;
  }
  @media (max-width: 1050px) {
    .beside {
      display: flex;
      flex-direction: column-reverse;
      align-items: stretch;
    }
    .pages {
      top: 0;
      height: 40dvh;
    }
    .beside .work :global(:is(input, select, textarea, button)) {
      scroll-margin-top: calc(40dvh + 30px);
    }
  }
</style>
