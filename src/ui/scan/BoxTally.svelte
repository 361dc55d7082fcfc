<script lang="ts">
  import { standingOf, type Box } from '../../scanning/box-tally';
  import { loadsIn } from '../../model/shipping/packing/containers';
  import { counted } from '../../model/values/text';
  import IconButton from '../parts/IconButton.svelte';
  import { useScanner } from './scanner.svelte';

  const { boxes }: { boxes: Box[] } = $props();
  const scanner = useScanner();

  const MOST_SHOWN = 200;
  const BADGES = {
    changed: { order: 0, tone: 'warning', text: 'Changed: check again' },
    unchecked: { order: 1, tone: '', text: 'Not checked' },
    checked: { order: 2, tone: 'good', text: 'Checked' },
  };
  const isAsking = $derived(scanner.checker.alike.length > 0);
  const rows = $derived(
    (isAsking ? scanner.checker.alike : boxes)
      .map((box) => ({ box, ...BADGES[standingOf(box, scanner.notes.current.checks)] }))
      .sort((a, b) => a.order - b.order),
  );

  function contents({ container }: Box): string {
    const [load, ...others] = loadsIn(container);
    return load && !others.length
      ? `${load.quantity.toFixed()} ${load.line.unit} of ${load.line.clin}`
      : counted(others.length + 1, 'line');
  }
</script>

<ul aria-label={isAsking ? 'Boxes that the label fits' : 'Boxes'}>
  {#each rows.slice(0, MOST_SHOWN) as { box, tone, text } (box.name)}
    <li>
      <span class="grow"><strong>{box.name}</strong> <span class="muted">{contents(box)}</span></span>
      <span class="badge {tone}">{text}</span>
      {#if isAsking}
        <button aria-label="It is {box.name}" onclick={() => scanner.choose(box)}>This one</button>
      {:else if tone === 'good'}
        <IconButton icon="undo" label="Uncheck {box.name}" onclick={() => scanner.notes.uncheck(box)} />
      {/if}
    </li>
  {/each}
</ul>
{#if rows.length > MOST_SHOWN}<p class="muted">And {counted(rows.length - MOST_SHOWN, 'other')}.</p>{/if}

<style>
  ul {
    margin: 0;
    padding: 0;
    list-style: none;
  }
  li {
    display: flex;
    align-items: center;
    gap: 8px;
    min-height: 46px;
  }
  li + li {
    border-top: 1px solid var(--line);
  }
  li :global(button) {
    min-width: 44px;
    min-height: 44px;
  }
</style>
