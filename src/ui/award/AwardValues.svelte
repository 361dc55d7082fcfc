<script lang="ts">
  import type { Snippet } from 'svelte';
  import PageLink from '../pages/PageLink.svelte';
  import type { ShownValue } from './values';

  const { title, values, children }: { title: string; values: ShownValue[]; children?: Snippet } = $props();
</script>

{#if values.length}
  <section class="card" aria-label={title}>
    <table>
      <thead>
        <tr>
          <th colspan="2"><h2>{title}</h2></th><th class="page">Page</th><th class="line">As printed</th>
        </tr>
      </thead>
      <tbody>
        {#each values as { caption, text, source }, i (i)}
          <tr>
            <th scope="row">{caption}</th>
            <td class="value">{text}</td>
            <td class="muted small page-number">
              {#if source}<PageLink {source} of={caption} isBare />{/if}
            </td>
            <td class="mono muted small">{source?.text}</td>
          </tr>
        {/each}
      </tbody>
    </table>
    {@render children?.()}
  </section>
{/if}

<style>
  table {
    overflow-wrap: anywhere;
  }
  h2 {
    color: var(--ink);
  }
  thead th {
    vertical-align: baseline;
  }
  tbody th {
    width: 19%;
  }
  tbody :is(th, td) {
    padding-block: 3px;
    vertical-align: baseline;
  }
  .page {
    width: 44px;
  }
  .line {
    width: 48%;
  }
  .value {
    white-space: pre-line;
  }
  @media (max-width: 700px) {
    /* What the award prints goes below the value that was read from it. */
    tr {
      display: grid;
      grid-template-columns: 104px minmax(0, 1fr);
    }
    thead th {
      grid-column: 1 / -1;
    }
    .page,
    .line,
    td.page-number:not(:has(:global(button))),
    td:empty {
      display: none;
    }
    tbody th {
      width: auto;
    }
    td.small:not(.mono)::before {
      content: 'Page ';
    }
    td.small {
      padding-top: 0;
      font-size: 12px;
    }
  }
</style>
