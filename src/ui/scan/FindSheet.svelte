<script lang="ts">
  import { joined } from '../../model/values/text';
  import { searchTerms } from '../../scanning/find-shipment';
  import { GARBLED_TEXT, isGarbled } from '../../scanning/garbled';
  import type { Summary } from '../../store/documents/summary';
  import { route } from '../shell/route.svelte';
  import { findShipments } from './find-shipments';
  import ScanSheet from './ScanSheet.svelte';
  import { sound, type Signal } from './signals';

  /** With `typed`, a wedge has scanned, and the screen shows only if that finds no single shipment. */
  const { typed, onclose }: { typed?: { text: string }; onclose: () => void } = $props();

  let signal = $state.raw<Signal>();
  let found = $state.raw<Summary[]>([]);

  async function find(codes: string[]): Promise<void> {
    const shipments = await findShipments(codes);
    const [first, second] = shipments;
    if (first && !second) {
      sound('good');
      return route.go(`documents/${first.id}`);
    }
    found = shipments;
    signal = first
      ? { tone: 'warning', message: `This label fits ${found.length} shipments. Choose one.` }
      : {
          tone: 'error',
          message: codes.some(isGarbled)
            ? GARBLED_TEXT
            : `No shipment here has ${searchTerms(codes)[0] ?? 'this label'}.`,
        };
    sound(signal.tone);
  }

  function take([codes = []]: string[][]): boolean {
    void find(codes);
    return false;
  }

  $effect(() => void (typed && find([typed.text])));
</script>

{#if !typed || signal}
  <ScanSheet title="Find a shipment" {signal} startsCamera={!typed} onlabels={take} {onclose}>
    {#each found.slice(0, 50) as { id, reference, number, shipTo, date } (id)}
      <a class="button" href="#/documents/{id}">
        <strong>{reference || 'Untitled'}</strong>
        <span class="muted">{joined([number, shipTo, date], ' · ')}</span>
      </a>
    {:else}
      <p class="muted">Scan any label or item mark to open its shipment.</p>
    {/each}
  </ScanSheet>
{/if}

<style>
  a {
    flex: none;
    flex-wrap: wrap;
    justify-content: start;
    min-height: 48px;
    white-space: normal;
    overflow-wrap: anywhere;
  }
</style>
