<script lang="ts">
  import type { Fill } from '../../model/library/complete-import';
  import { counted } from '../../model/values/text';

  const { fills }: { fills: Fill[] } = $props();
  let shown = $state(30);
</script>

<h3 class="caption">Not in the file, and filled in</h3>
<table class="small stacks" aria-label="Filled in">
  <thead><tr><th>Not in the file</th><th>Filled in</th><th>From</th></tr></thead>
  <tbody>
    {#each fills.slice(0, shown) as { what, value, from }, i (i)}
      <tr>
        <td>{what}</td>
        <td class="mono full">{value}</td>
        <td class="muted">{from}</td>
      </tr>
    {/each}
  </tbody>
</table>
{#if fills.length > shown}<p class="muted small">
    And {counted(fills.length - shown, 'more value')}.
    <button class="quiet" onclick={() => (shown += 200)}>Show more</button>
  </p>{/if}

<style>
  h3 {
    display: none;
  }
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
      flex: 1;
      width: auto;
      font-weight: 600;
    }
    .full {
      order: 1;
    }
    h3 {
      display: block;
    }
  }
</style>
