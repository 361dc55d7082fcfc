<script lang="ts">
  import { usDate } from '../../model/values/dates';
  import { counted, joined } from '../../model/values/text';
  import {
    SORTS,
    daysBetween,
    isLate,
    moneyIn,
    toneOf,
    type SortKey,
    type StageName,
    type WorkRow,
  } from '../../store/agenda';
  import Icon from '../parts/Icon.svelte';
  import WrappingList from '../parts/WrappingList.svelte';
  import { connection } from '../shell/connection.svelte';
  import { route } from '../shell/route.svelte';
  import { today } from '../shell/settings.svelte';
  import RowAction from './RowAction.svelte';

  interface Props {
    rows: WorkRow[];
    stage: StageName;
    sort?: SortKey;
    isLoading: boolean;
    selected: ReadonlySet<string>;
  }
  let { rows, stage, sort, isLoading, selected = $bindable() }: Props = $props();

  const EMPTY: Record<StageName, string> = {
    ship: 'Nothing is waiting to ship. Drop an award here to add an order.',
    packing: 'Nothing is being packed.',
    wawf: 'Nothing is waiting for WAWF.',
    unpaid: 'Nothing is unpaid.',
    all: 'Nothing matches.',
  };

  const isDescending = $derived(!!route.get('down'));
  const isAll = $derived(selected.size > 0 && rows.length > 0 && rows.every(({ key }) => selected.has(key)));

  function toggle(key: string): void {
    const next = new Set(selected);
    if (!next.delete(key)) next.add(key);
    selected = next;
  }

  const sortBy = (key: string): void =>
    route.set({ sort: key, down: key === sort && !isDescending ? 'yes' : '' });
</script>

<div class="card listing" aria-busy={isLoading}>
  <div class="columns caption">
    <input
      type="checkbox"
      aria-label="Select all"
      checked={isAll}
      onchange={() => (selected = new Set(isAll ? [] : rows.map(({ key }) => key)))}
    />
    {#each Object.entries(SORTS) as [key, name] (key)}
      <button
        class="heading {key}"
        aria-label="Sort by {name.toLowerCase()}"
        aria-pressed={key === sort}
        onclick={() => sortBy(key)}
      >
        {name}{#if key === sort}<Icon name={isDescending ? 'down' : 'up'} />{/if}
      </button>
    {/each}
    <select
      aria-label="Sort"
      value={sort ?? ''}
      onchange={({ currentTarget }) => route.set({ sort: currentTarget.value, down: '' })}
    >
      <option value="">{stage === 'all' ? 'Last changed first' : 'Most pressing first'}</option>
      {#each Object.entries(SORTS) as [value, name] (value)}<option {value}>
          By {name.toLowerCase()}
        </option>{/each}
    </select>
  </div>
  <WrappingList items={rows} rowHeight={46} label="Work">
    {#snippet row(one)}
      {@const { id, key, title, date, dateKind, amount, summary, state } = one}
      {@const name = joined([
        title,
        one.clins && one.clins.length < (one.order?.terms.lines.length ?? 0) && `line ${one.clins[0]}`,
      ])}
      <div class="columns entry">
        <input
          class="above"
          type="checkbox"
          aria-label="Select {name}"
          checked={selected.has(key)}
          onchange={() => toggle(key)}
        />
        <span class="date">
          {#if date}
            {usDate(date)}
            {#if isLate(one, today())}
              <span class="error small">
                {counted(daysBetween(date, today()), 'day')} late{dateKind === 'Due' ? '' : ', est.'}
              </span>
            {:else}<span class="muted small">{dateKind}</span>{/if}
          {/if}
        </span>
        <a class="opener title mono clip" href="#/{summary ? 'documents' : 'orders'}/{id}">{name}</a>
        <span class="item clip" title={one.item}>{one.item}</span>
        <span class="quantity clip">{one.quantity}</span>
        <span class="to mono clip">{one.to}</span>
        <span class="amount number">{amount ? moneyIn(one.currency, amount) : ''}</span>
        <span class="status">
          {#if stage !== 'ship'}<span><span class="badge {toneOf(one)}">{one.status}</span></span>{/if}
          {#if one.trouble}
            <span class="warning small clip" title={one.trouble}>{one.trouble}</span>
          {:else if !isLoading && summary?.form === 'DD250' && one.order && !state?.isLocked && !one.isTrashed}
            {#await connection.load(() => import('../orders/StoredDrift.svelte')) then { default: StoredDrift }}<StoredDrift
                {id}
              />{/await}
          {/if}
        </span>
        <span class="above action"><RowAction row={one} {name} {stage} /></span>
      </div>
    {/snippet}
  </WrappingList>
  {#if !rows.length}<p class="muted none">
      {isLoading ? 'Looking…' : route.get('q') ? EMPTY.all : EMPTY[stage]}
    </p>{/if}
</div>

<style>
  .columns {
    grid-template-columns: 16px 108px 218px minmax(0, 1fr) 96px 76px 104px 168px 104px;
  }
  .heading,
  .heading:hover:enabled {
    justify-content: start;
    gap: 2px;
    min-height: 0;
    padding: 0;
    border: 0;
    background: none;
  }
  .heading.amount,
  .action {
    justify-content: end;
  }
  .heading[aria-pressed='true'],
  .heading:hover {
    color: var(--ink);
  }
  select {
    display: none;
  }
  .entry :is(.date, .status) {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    line-height: 1.25;
  }
  .status {
    padding-left: 6px;
  }

  /* A row is a small block of lines. */
  @media (max-width: 1050px) {
    .listing .columns.caption {
      display: flex;
      justify-content: space-between;
      height: auto;
      padding-block: 4px;
    }
    .heading {
      display: none;
    }
    select {
      display: block;
    }
    .listing .entry {
      grid-template:
        'tick title title title' auto
        'tick item item action' auto
        'tick what to action' auto
        'tick date date amount' auto
        'tick status status status' auto / 24px auto minmax(0, 1fr) auto;
      gap: 1px 8px;
      padding: 8px 8px 8px 12px;
    }
    .entry input {
      grid-area: tick;
    }
    .entry .title {
      grid-area: title;
    }
    .entry .item {
      grid-area: item;
    }
    .entry .quantity {
      grid-area: what;
    }
    .entry .to {
      grid-area: to;
    }
    .entry .date {
      display: block;
      grid-area: date;
    }
    .entry .amount {
      grid-area: amount;
    }
    .entry .status {
      display: flex;
      flex-wrap: wrap;
      align-items: center;
      grid-area: status;
      gap: 0 8px;
      padding: 0;
    }
    .entry .action {
      grid-area: action;
    }
  }
</style>
