<!-- What became of each column of a table. -->
<script lang="ts">
  import type { Column } from '../../interchange/table/column';

  const { columns }: { columns: Column[] } = $props();

  const shown = $derived(
    columns
      .filter(({ heading, isOpen }) => heading || isOpen)
      .toSorted((a, b) => Number(a.isUsed) - Number(b.isUsed)),
  );
</script>

<section class="card stack" aria-label="Columns">
  <h2>Columns</h2>
  <dl>
    {#each shown as { heading, outcome, isUsed }, i (i)}
      <div class:unused={!isUsed}>
        <dt class="mono clip">{heading || 'No heading'}</dt>
        <dd class="small {isUsed ? 'muted' : 'warning'}">{isUsed ? outcome : `Not used. ${outcome}.`}</dd>
      </div>
    {/each}
  </dl>
</section>

<style>
  dl {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(140px, 1fr));
    gap: 8px 16px;
    margin: 0;
  }
  dd {
    margin: 0;
  }
  .unused {
    grid-column: span 2;
  }
</style>
