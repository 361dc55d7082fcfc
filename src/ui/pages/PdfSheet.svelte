<!-- One page of a PDF: its picture, with its text unseen above it to be selected. -->
<script lang="ts">
  import { phrasesAt, phrasesInBlocks } from '../../interchange/award/page-text';
  import IconButton from '../parts/IconButton.svelte';
  import { plainCause } from '../shell/messages.svelte';
  import { Cancelled, WorkerClient } from '../worker/client';
  import type { ShownPage } from '../worker/draw-page';
  import { reveal, type SheetProps } from './sheet';
  import SheetFrame from './SheetFrame.svelte';

  let { file, place, actions, hint, sheet = $bindable() }: SheetProps = $props();

  const ZOOMS = [1, 1.5, 2.5];
  /** Drawing finer than the screen keeps small print sharp. */
  const LEAST_DENSITY = 2;

  const worker = new WorkerClient();
  $effect(() => () => worker.stop());
  const bytes = $derived(file.bytes());

  const marked = $derived(place.page + (file.pagesBefore ?? 0));
  let number = $derived(place && marked);
  let zoom = $state(1);
  let frameWidth = $state(0);
  let shown = $state.raw<ShownPage & { number: number; zoom: number }>();
  let failure = $state('');

  async function draw(wanted: number): Promise<void> {
    try {
      const drawnZoom = zoom;
      const width = frameWidth * zoom * Math.max(devicePixelRatio, LEAST_DENSITY);
      const request = { id: file.id, bytes: await bytes, number: wanted, width };
      const page = await worker.run('drawPage', request);
      if (wanted !== number) return;
      shown?.picture.close();
      shown = { ...page, number: wanted, zoom: drawnZoom };
      failure = '';
    } catch (cause) {
      if (!(cause instanceof Cancelled)) failure = `Page ${wanted} could not be drawn. ${plainCause(cause)}`;
    }
  }

  // One page is drawn at a time, and those that were only passed on the way are not.
  let drawing = Promise.resolve();
  $effect(() => {
    void [number, zoom];
    if (frameWidth)
      drawing = drawing.then(() =>
        number === shown?.number && zoom === shown.zoom ? undefined : draw(number),
      );
  });

  const phrases = $derived(shown ? phrasesInBlocks(shown.runs) : []);
  const marks = $derived(shown?.number === marked && place.text ? phrasesAt(shown.runs, place) : []);

  function paint(canvas: HTMLCanvasElement): void {
    if (!shown) return;
    Object.assign(canvas, { width: shown.picture.width, height: shown.picture.height });
    canvas.getContext('2d')?.drawImage(shown.picture, 0, 0);
  }

  $effect(() => {
    void [marks, zoom];
    if (sheet) reveal(sheet, sheet.querySelector('rect'));
  });

  function go(wanted: number): void {
    if (Number.isInteger(wanted)) number = Math.max(1, Math.min(wanted, shown?.count ?? 1));
  }
</script>

<SheetFrame hint={phrases.length || !shown ? hint : scanned}>
  {#snippet bar()}
    <IconButton icon="previous" label="Previous page" disabled={number <= 1} onclick={() => go(number - 1)} />
    <input
      aria-label="Page"
      inputmode="numeric"
      value={number}
      onchange={({ currentTarget }) => {
        go(Number(currentTarget.value));
        currentTarget.value = String(number);
      }}
    />
    <span class="muted small count">of {shown?.count}</span>
    <IconButton
      icon="next"
      label="Next page"
      disabled={number >= (shown?.count ?? 1)}
      onclick={() => go(number + 1)}
    />
    <span class="grow clip muted small">{file.name}</span>
    <IconButton
      icon="zoom"
      label={zoom === ZOOMS.at(-1) ? 'Fit the page' : 'Enlarge the page'}
      onclick={() => (zoom = ZOOMS[ZOOMS.indexOf(zoom) + 1] ?? 1)}
    />
    {@render actions()}
  {/snippet}
  <div bind:clientWidth={frameWidth}></div>
  {#if failure}<p class="callout error" role="alert">{failure}</p>{/if}
  {#if shown}
    <div class="sheet" bind:this={sheet} style:width="{zoom * 100}%" data-page={shown.number}>
      <canvas {@attach paint}></canvas>
      <svg
        viewBox="0 0 {shown.width} {shown.height}"
        role="document"
        aria-label="Text of page {shown.number}"
      >
        {#each marks as { x, y, width, size }, i (i)}
          <rect x={x - 2} y={y - size} width={width + 4} height={size * 1.3} />
        {/each}
        {#each phrases as { text, x, y, width, size }, i (i)}
          <text
            {x}
            {y}
            font-size={Math.min(size, (2 * width) / text.length)}
            textLength={width}
            lengthAdjust="spacingAndGlyphs"
          >
            {text}
          </text>
        {/each}
      </svg>
    </div>
  {:else if !failure}<p class="muted waiting">Drawing the page</p>{/if}
</SheetFrame>

{#snippet scanned()}<span>This page is a picture, with no text to select. Type what it says.</span>{/snippet}

<style>
  input {
    width: 46px;
    text-align: center;
  }
  .count {
    white-space: nowrap;
  }
  .waiting {
    padding: 12px;
  }
  .sheet {
    position: relative;
    background: #fff;
  }
  canvas {
    display: block;
    width: 100%;
  }
  svg {
    position: absolute;
    inset: 0;
    cursor: text;
    user-select: text;
  }
  text {
    fill: transparent;
    font-family: Helvetica, Arial, sans-serif;
    white-space: pre;
  }
  text::selection {
    fill: transparent;
    color: transparent;
    background: #1659a855;
  }
  rect {
    fill: #ffc80055;
    stroke: #b36b00;
    stroke-width: 0.6;
    pointer-events: none;
  }
</style>
