<script lang="ts">
  import type { Review } from '../../intake/review';
  import CandidateCard from './CandidateCard.svelte';
  import { importer } from './importer.svelte';

  const { columns }: { columns: NonNullable<Review['columns']> } = $props();

  const SCOPES = { line: 'Line item', item: 'Each item', document: 'Shipment', party: 'Addresses' };
  const first = $derived(importer.candidates[0]);
</script>

<div class="row">
  <div class="grow">
    <h1>Match the columns</h1>
    <p class="muted">Your choices are remembered for every file with these headings.</p>
  </div>
  <button onclick={() => importer.leave()}>Cancel</button>
  <button class="primary" disabled={!first} onclick={() => importer.keepMapping()}>Continue</button>
</div>
{#if !first}
  <p class="callout warning">
    This seems to be a table, but no column says what is shipped. Match one to CLIN, NSN, Part number or
    Quantity.
  </p>
{/if}
<div class="card">
  <table class="stacks">
    <thead><tr><th>Column</th><th>First values</th><th>Goes to</th></tr></thead>
    <tbody>
      {#each columns.headings as heading, i (i)}
        <tr>
          <td class="clip"><strong>{heading || `Column ${i + 1}`}</strong></td>
          <td class="mono muted clip">
            {columns.samples
              .map((cells) => cells[i])
              .filter(Boolean)
              .join(' · ')}
          </td>
          <td class="full">
            <select
              aria-label="{heading || `Column ${i + 1}`} goes to"
              data-severity={columns.mapping[i] ? undefined : 'warning'}
              value={columns.mapping[i]}
              onchange={({ currentTarget }) => importer.mapColumn(i, currentTarget.value)}
            >
              <option value="">No field; keep the text</option>
              <option value="ignore">Leave out</option>
              {#if columns.mapping[i] === 'DOCKMARK'}<option value="DOCKMARK">
                  Dockmark's own data
                </option>{/if}
              {#each Object.entries(SCOPES) as [scope, label] (scope)}
                <optgroup {label}>
                  {#each columns.targets.filter((target) => target.scope === scope) as { id, caption } (id)}<option
                      value={id}
                    >
                      {caption}
                    </option>{/each}
                </optgroup>
              {/each}
            </select>
            {#if columns.settled[i]?.isUsed === false && (columns.mapping[i] ? columns.mapping[i] !== 'ignore' : columns.settled[i].said)}
              <p class="small warning">Not used: {columns.settled[i].outcome}.</p>
            {/if}
          </td>
        </tr>
      {/each}
    </tbody>
  </table>
</div>
{#if first}
  <h2>Preview</h2>
  <CandidateCard candidate={first} />
{/if}

<style>
  table {
    table-layout: fixed;
  }
  th:first-child {
    width: 22%;
  }
  th:last-child {
    width: 32%;
  }
  td {
    vertical-align: middle;
  }
  select {
    width: 100%;
  }
</style>
