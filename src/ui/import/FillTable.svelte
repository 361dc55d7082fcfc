<script lang="ts">
  import type { Fill } from '../../model/library/complete-import';
  import { counted } from '../../model/values/text';

  const { fills }: { fills: Fill[] } = $props();
  let shown = $state(30);
</script>

<table class="small stacks" aria-label="Filled in">
  <thead><tr><th>Not in the file</th><th>Filled in</th><th>From</th></tr></thead>
  <tbody>
    {#each fills.slice(0, shown) as { what, value, from }, i (i)}
      <tr>
        <td data-label="Not in the file">{what}</td><td class="mono" data-label="Filled in">{value}</td><td
          class="muted"
          data-label="From"
        >
          {from}
        </td>
      </tr>
    {/each}
  </tbody>
</table>
{#if fills.length > shown}<p class="muted small">
    And {counted(fills.length - shown, 'more value')}.
    <button class="quiet" onclick={() => (shown += 200)}>Show more</button>
  </p>{/if}

<style>
  td {
    padding-block: 2px;
  }
  td:first-child {
    width: 30%;
  }
  td:last-child {
    white-space: nowrap;
  }
  @media (max-width: 700px) {
    td:first-child {
      width: auto;
    }
    td:last-child {
      white-space: normal;
    }
  }
</style>
