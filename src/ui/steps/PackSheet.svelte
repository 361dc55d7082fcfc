<!-- The pack sheet as a page to read, which fits a phone. -->
<script lang="ts">
  import type { ContractDocument } from '../../model/document/record';
  import { GOVERNS, packPlansOf } from '../../model/pack-plan/plan';
  import { counted } from '../../model/values/text';
  import PackLayers from './PackLayers.svelte';

  const { document: shipment }: { document: ContractDocument } = $props();

  const MOST_SHOWN = 10;
  const plans = $derived(packPlansOf(shipment));
</script>

{#each plans.slice(0, MOST_SHOWN) as plan (plan.indexes[0])}
  <article class="stack">
    <div>
      <h3>{plan.method}</h3>
      {#each plan.items.slice(0, MOST_SHOWN) as item, i (i)}<p class="mono small">{item}</p>{/each}
      {#if plan.items.length > MOST_SHOWN}<p class="muted small">
          And {counted(plan.items.length - MOST_SHOWN, 'more line')}.
        </p>{/if}
    </div>
    {#each plan.doubts as { message } (message)}<p class="warning">{message}</p>{/each}
    {#if plan.words.length}
      <h4 class="caption">The award says, and this outranks the codes</h4>
      {#each plan.words as { page, lines }, i (i)}
        <p class="small">
          <q>{lines.join(' ')}</q>
          {#if page}<span class="muted">(page {page})</span>{/if}
        </p>
      {/each}
    {/if}
    <ol>
      {#each plan.steps as { text, specification }, i (i)}
        <li>
          {text}
          {#if specification}<span class="muted small">{specification}</span>{/if}
        </li>
      {/each}
    </ol>
    {#each plan.notes as note (note)}<p class="small">{note}</p>{/each}
    <div role="group" aria-label="What goes in what"><PackLayers layers={plan.layers} /></div>
    <h4 class="caption">What to buy</h4>
    <ul>
      {#each plan.purchases as { count, what, specification }, i (i)}<li>
          <strong>{count}</strong>
          {what}
          {#if specification}<span class="muted small">{specification}</span>{/if}
        </li>{/each}
    </ul>
    {#if plan.demands.length}
      <h4 class="caption">The award also demands</h4>
      <ul class="small">
        {#each plan.demands as demand (demand)}<li>{demand}</li>{/each}
      </ul>
    {/if}
  </article>
{/each}
{#if plans.length > MOST_SHOWN}<p class="muted">
    The printed sheet has {plans.length - MOST_SHOWN} more.
  </p>{/if}
<p class="muted small">{GOVERNS}</p>

<style>
  article {
    margin-block: 8px;
    overflow-wrap: anywhere;
  }
  h4 {
    margin: 0;
  }
  ol,
  ul {
    margin: 0;
    padding-left: 22px;
  }
  ol {
    list-style: decimal;
  }
  ul {
    list-style: disc;
  }
  ol li + li {
    margin-top: 4px;
  }
  li span {
    display: block;
  }
</style>
