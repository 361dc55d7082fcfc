<script lang="ts">
  import { untrack } from 'svelte';
  import { isRefusal } from '../../model/history/state';
  import { withCommas } from '../../model/values/text';
  import {
    FILTERS,
    SORTS,
    STAGES,
    isAmong,
    isLate,
    sortedRows,
    totalOf,
    type SortKey,
    type StageName,
    type WorkRow,
  } from '../../store/agenda';
  import BackupReminder from '../backup/BackupReminder.svelte';
  import FolderNotice from '../backup/FolderNotice.svelte';
  import SafariNotice from '../backup/SafariNotice.svelte';
  import { arrivals } from '../import/arrivals.svelte';
  import { chooseImports } from '../import/bring';
  import IconButton from '../parts/IconButton.svelte';
  import SearchBox from '../parts/SearchBox.svelte';
  import ScanToFind from '../scan/ScanToFind.svelte';
  import { connection } from '../shell/connection.svelte';
  import { route } from '../shell/route.svelte';
  import { today } from '../shell/settings.svelte';
  import { Catalog } from './catalog.svelte';
  import NewMenu from './NewMenu.svelte';
  import UnsavedNotice from './UnsavedNotice.svelte';
  import Welcome from './Welcome.svelte';
  import WorkList from './WorkList.svelte';

  const catalog = new Catalog();
  const query = $derived(route.get('q'));
  const filter = $derived(route.get('status'));
  const found = $derived(catalog.find(query));
  const names = Object.keys(STAGES) as StageName[];
  const byStage = $derived(
    Object.fromEntries(
      names.map((name) => [
        name,
        found.filter((row) => (name === 'all' ? isAmong(filter, row) : row.stages.includes(name))),
      ]),
    ) as Record<StageName, WorkRow[]>,
  );

  /** The default tab: the first that has work. It is chosen once, so that it does not switch while the clerk works. */
  let usual = $state<StageName>();
  const firstWithWork = $derived(
    names.find((name) => catalog.rows?.some(({ stages }) => stages.includes(name))) ?? 'all',
  );
  $effect(() => {
    if (catalog.isWhole && catalog.rows?.length) usual ??= firstWithWork;
  });
  const stage = $derived(
    names.find((name) => name === route.get('stage')) ?? (query || filter ? 'all' : (usual ?? firstWithWork)),
  );

  const sort = $derived(Object.hasOwn(SORTS, route.get('sort')) ? (route.get('sort') as SortKey) : undefined);
  const rows = $derived(sortedRows(byStage[stage], stage, sort, !!route.get('down')));
  let selected = $state.raw<ReadonlySet<string>>(new Set());
  const chosen = $derived(selected.size ? rows.filter(({ key }) => selected.has(key)) : []);

  function noteOn(name: StageName): string {
    const own = byStage[name];
    if (!own.length) return '';
    const day = today();
    const count = own.filter((row) =>
      name === 'wawf'
        ? isRefusal(row.state?.answer)
        : name !== 'all' && isLate(row, day) && (name === 'unpaid' || !row.invoice),
    ).length;
    return count ? `${withCommas(count)} ${name === 'wawf' ? 'rejected' : 'late'}` : '';
  }

  const loadActions = (): Promise<typeof import('./row-actions')> =>
    connection.load(() => import('./row-actions'));

  function turnTo(name: StageName): void {
    selected = new Set();
    route.set({ stage: name, sort: '', down: '', ...(name !== 'all' && { status: '' }) });
  }

  // A new search covers every stage, whichever tab it was started on.
  let searched = untrack(() => query);
  $effect(() => {
    if (query && !searched) untrack(() => route.set({ stage: '' }));
    searched = query;
  });
</script>

<svelte:head><title>Dockmark</title></svelte:head>

{#if catalog.rows?.length}
  <div class="screen fitted">
    <div class="row">
      <h1>Work</h1>
      <SearchBox placeholder="Order, shipment, item, tracking or invoice number, serial, UII" />
      <ScanToFind />
      {#if arrivals.undoImport}<button class="quiet" onclick={arrivals.undoImport}>Undo import</button>{/if}
      <a class="button" href="#/import">Paste cells</a>
      <button onclick={chooseImports}>Import</button>
      <NewMenu />
    </div>
    <UnsavedNotice />
    <FolderNotice />
    <SafariNotice canClose />
    <BackupReminder />
    <div class="row tabs">
      <nav class="grow" aria-label="Stages">
        {#each names as name (name)}
          {@const note = catalog.isWhole ? noteOn(name) : ''}
          <button aria-current={name === stage} onclick={() => turnTo(name)}>
            <span>
              {STAGES[name]}
              {#if catalog.isWhole}<strong>{withCommas(byStage[name].length)}</strong>{/if}
            </span>
            {#if catalog.isWhole && name === 'unpaid' && byStage.unpaid.length}<span class="small">
                {totalOf(byStage.unpaid)}
              </span>{/if}
            {#if note}<span class="small error">{note}</span>{/if}
          </button>
        {/each}
      </nav>
      {#if stage === 'all'}
        <select
          aria-label="Status"
          value={filter}
          onchange={({ currentTarget }) => route.set({ status: currentTarget.value })}
        >
          {#each Object.entries(FILTERS) as [value, name] (value)}<option {value}>{name}</option>{/each}
        </select>
      {/if}
      {#if stage === 'unpaid' || stage === 'all'}
        <button class="quiet" onclick={async () => (await loadActions()).openReport()}>Report</button>
      {/if}
      {#if catalog.isWhole && rows.length}
        <IconButton
          icon="download"
          label="Download this list as CSV"
          onclick={async () => (await loadActions()).downloadList(stage, rows)}
        />
      {/if}
    </div>
    {#if chosen.length}
      {#await connection.load(() => import('./Selection.svelte')) then { default: Selection }}<Selection
          {chosen}
        />{/await}
    {/if}
    <WorkList {rows} {stage} {sort} isLoading={catalog.isLoading} bind:selected />
  </div>
{:else if catalog.rows}
  <UnsavedNotice />
  <FolderNotice />
  <SafariNotice canClose />
  <Welcome />
{/if}

<style>
  .tabs {
    flex: none;
    margin-bottom: -4px;
  }
  nav {
    display: flex;
    gap: 4px;
  }
  nav button {
    min-height: 36px;
    gap: 8px;
    border-color: transparent;
    background: none;
    color: var(--muted);
  }
  nav button[aria-current='true'],
  nav button[aria-current='true']:hover:enabled {
    border-color: var(--line);
    background: var(--surface);
    box-shadow: inset 0 -2px var(--accent);
    color: var(--ink);
  }
  strong {
    margin-left: 2px;
    color: var(--ink);
  }
  @media (max-width: 700px) {
    nav.grow {
      flex-basis: 100%;
      flex-wrap: wrap;
      gap: 2px;
    }
    nav button {
      flex: 1 1 30%;
      flex-direction: column;
      gap: 0;
      padding: 2px 4px;
      line-height: 1.2;
    }
  }
</style>
