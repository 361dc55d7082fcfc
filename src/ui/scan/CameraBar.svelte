<script lang="ts">
  import Icon from '../parts/Icon.svelte';
  import { route } from '../shell/route.svelte';
  import { useScanner } from './scanner.svelte';

  const scanner = useScanner();
  const tab = $derived(route.get('tab'));
</script>

<div class="bar" class:touch-only={tab !== 'lines' && tab !== 'packing'} role="group" aria-label="Camera">
  <span class="muted row"><Icon name="scan" />Camera</span>
  <button aria-label="Add items by camera" onclick={() => scanner.open('add')} hidden={tab === 'packing'}>
    Add items
  </button>
  <button aria-label="Pack by camera" onclick={() => scanner.startPacking()}>Pack</button>
  <button aria-label="Check by camera" onclick={() => scanner.open('check', true)}>Check</button>
</div>

<style>
  /* Below the form, where a thumb reaches. */
  .bar {
    display: flex;
    flex: none;
    order: 1;
    gap: 8px;
    margin-top: auto;
    padding: 6px 12px;
    border-top: 1px solid var(--line);
    background: var(--surface);
  }
  .touch-only,
  [hidden] {
    display: none;
  }
  @media (max-width: 700px), (pointer: coarse) {
    .touch-only {
      display: flex;
    }
    button {
      flex: 1;
      min-height: 44px;
    }
  }
</style>
