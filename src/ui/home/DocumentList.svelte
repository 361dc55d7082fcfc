<script lang="ts">
  import { usDate } from '../../model/values/dates';
  import { FORM_TYPES, type FormType } from '../../model/fields/field';
  import { titleFrom } from '../../model/document/title';
  import { setTrashed } from '../../store/documents/documents';
  import type { Summary } from '../../store/documents/summary';
  import OutcomeBadge from '../outbox/OutcomeBadge.svelte';
  import IconButton from '../parts/IconButton.svelte';
  import StatusBadge from '../parts/StatusBadge.svelte';
  import WrappingList from '../parts/WrappingList.svelte';
  import type { Catalog } from './catalog.svelte';
  import { trash } from './deleting';

  let {
    summaries,
    catalog,
    selected = $bindable(),
  }: { summaries: Summary[]; catalog: Catalog; selected: ReadonlySet<string> } = $props();

  const isLoading = $derived(catalog.isLoading);

  const SHORT_NAMES: Partial<Record<FormType, string>> = {
    SF1443: 'Progress',
    CREDIT: 'Credit',
    SF270: 'Grant',
  };
  const isAll = $derived(selected.size > 0 && summaries.every(({ id }) => selected.has(id)));

  function toggle(id: string): void {
    const next = new Set(selected);
    if (!next.delete(id)) next.add(id);
    selected = next;
  }
</script>

<div class="card listing" aria-busy={isLoading}>
  <div class="columns caption">
    <input
      type="checkbox"
      aria-label="Select all"
      checked={isAll}
      onchange={() => (selected = new Set(isAll ? [] : summaries.map(({ id }) => id)))}
    />
    <span>Reference</span><span class="spare">Form</span><span>Contract or order</span><span>Number</span>
    <span class="spare">Ship to</span><span class="spare">Date</span><span class="number">Total</span><span>
      Status
    </span>
  </div>
  <WrappingList items={summaries} rowHeight={40} label="Documents">
    {#snippet row(summary)}
      {@const name = titleFrom(summary) || 'Untitled'}
      {@const entry = catalog.exportOf(summary)}
      <div class="columns entry">
        <input
          class="above"
          type="checkbox"
          aria-label="Select {name}"
          checked={selected.has(summary.id)}
          onchange={() => toggle(summary.id)}
        />
        <a class="opener clip" href="#/documents/{summary.id}">{name}</a>
        <span class="spare" title={FORM_TYPES[summary.form]}>
          {SHORT_NAMES[summary.form] ?? summary.form.replace(/\d/, ' $&')}
        </span>
        <span class="mono clip contract">
          {summary.order.length > 4 ? summary.order : `${summary.contract} ${summary.order}`}
        </span>
        <span class="mono clip serial">{summary.number}</span>
        <span class="spare clip">{summary.shipTo}</span>
        <span class="spare clip">{usDate(summary.date)}</span>
        <span class="number clip total">{summary.total}</span>
        <span class="status">
          {#if entry}<OutcomeBadge {entry} />{:else}<StatusBadge status={summary.status} />{/if}
        </span>
        <span class="above">
          {#if summary.trashedAt}
            <IconButton icon="undo" label="Restore {name}" onclick={() => setTrashed([summary.id], false)} />
          {:else}
            <IconButton icon="trash" label="Delete {name}" onclick={() => trash([summary])} />
          {/if}
        </span>
      </div>
    {/snippet}
  </WrappingList>
  {#if !summaries.length}<p class="muted none">{isLoading ? 'Looking…' : 'No document matches.'}</p>{/if}
</div>

<style>
  .columns {
    grid-template-columns: 16px 1.3fr 70px 170px 90px 1.4fr 95px 110px 110px 32px;
  }
  @media (max-width: 1050px) {
    .columns {
      grid-template-columns: 20px 1fr 150px 80px 100px 110px 44px;
    }
  }
  @media (max-width: 700px) {
    .columns {
      grid-template-columns: 20px minmax(0, 1fr) auto 44px;
    }
    .caption span {
      display: none;
    }
    .caption::after {
      content: 'Select all';
    }
    .entry {
      column-gap: 0;
    }
    .entry > .above {
      grid-row: 1 / span 3;
    }
    .entry > span.above {
      grid-column: 4;
    }
    .entry > :is(.opener, .contract, .serial) {
      padding-inline: 12px 6px;
    }
    .entry > .opener {
      grid-area: 1 / 2 / auto / 4;
    }
    .contract {
      grid-area: 2 / 2;
    }
    .serial {
      grid-area: 3 / 2;
    }
    .status {
      grid-area: 2 / 3;
      text-align: right;
    }
    .total {
      grid-area: 3 / 3;
    }
  }
</style>
