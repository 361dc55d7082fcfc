<script lang="ts">
  import Dialog from '../parts/Dialog.svelte';
  import Icon from '../parts/Icon.svelte';
  import { useScanner } from './scanner.svelte';

  const scanner = useScanner();
  const fields = $derived(scanner.checked ?? []);
  const verdict = $derived.by(() => {
    if (fields.some(({ matches }) => matches === false))
      return { tone: 'error', text: 'This does not match the shipment.' };
    return fields.some(({ matches }) => matches)
      ? { tone: 'good', text: 'This matches the shipment.' }
      : { tone: 'warning', text: 'Nothing in this can be compared with the shipment.' };
  });
</script>

<Dialog title="Scan to check" width={760} onclose={() => (scanner.isChecking = false)}>
  <div class="stack" aria-live="polite">
    {#if scanner.checked}
      <p class="callout {verdict.tone}"><strong>{verdict.text}</strong></p>
      <table>
        <thead><tr><th>Field</th><th>Scanned</th><th>On this shipment</th></tr></thead>
        <tbody>
          {#each fields as { name, value, matches, expected }, i (i)}
            <tr>
              <td>{name}</td>
              <td class="mono">{value}</td>
              <td>
                {#if matches}<span class="row good"><Icon name="good" />Matches</span>
                {:else if matches === false}<span class="row error">
                    <Icon name="error" />{expected ? `Should be ${expected}` : 'Not found'}
                  </span>
                {:else}<span class="muted">Not compared</span>{/if}
              </td>
            </tr>
          {/each}
        </tbody>
      </table>
    {/if}
    <p class="muted">Scan {scanner.checked ? 'the next' : 'any'} label or item mark, whoever printed it.</p>
  </div>
</Dialog>

<style>
  .mono {
    overflow-wrap: anywhere;
  }
</style>
