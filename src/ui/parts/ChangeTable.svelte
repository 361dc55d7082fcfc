<script lang="ts">
  import type { Change } from '../../model/document/changes';
  import { counted } from '../../model/values/text';

  const { changes, headings }: { changes: Change[]; headings: [string, string] } = $props();
  let shown = $state(20);
</script>

<table class="stacks">
  <thead><tr><th>What differs</th><th>{headings[0]}</th><th>{headings[1]}</th></tr></thead>
  <tbody>
    {#each changes.slice(0, shown) as { what, before, after }, i (i)}
      <tr>
        <td class="full">{what}</td><td class="mono muted" data-label={headings[0]}>
          {before || '(blank)'}
        </td><td class="mono" data-label={headings[1]}>
          {after || '(blank)'}
        </td>
      </tr>
    {/each}
  </tbody>
</table>
{#if changes.length > shown}<p class="muted small">
    And {counted(changes.length - shown, 'more difference')}.
    <button class="quiet" onclick={() => (shown += 200)}>Show more</button>
  </p>{/if}

<style>
  td {
    overflow-wrap: anywhere;
  }
</style>
