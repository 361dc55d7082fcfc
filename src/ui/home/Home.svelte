<script lang="ts">
  import { STATUSES } from '../../model/document/status';
  import { countContracts } from '../../store/library';
  import BackupReminder from '../backup/BackupReminder.svelte';
  import FolderNotice from '../backup/FolderNotice.svelte';
  import SafariNotice from '../backup/SafariNotice.svelte';
  import { importer } from '../import/importer.svelte';
  import { live } from '../parts/live-query.svelte';
  import SearchBox from '../parts/SearchBox.svelte';
  import ScanToFind from '../scan/ScanToFind.svelte';
  import { connection } from '../shell/connection.svelte';
  import { route } from '../shell/route.svelte';
  import { Catalog } from './catalog.svelte';
  import DocumentList from './DocumentList.svelte';
  import NewMenu from './NewMenu.svelte';
  import Selection from './Selection.svelte';
  import UnsavedNotice from './UnsavedNotice.svelte';
  import Welcome from './Welcome.svelte';

  const FILTERS = {
    '': 'All documents',
    shipping: 'Shipments',
    payment: 'Payment requests',
    ...STATUSES,
    exported: 'Exported',
    accepted: 'Accepted',
    paid: 'Paid',
    rejected: 'Rejected or failed',
    trash: 'In the trash',
  };
  const catalog = new Catalog();
  const contractCount = live(countContracts);
  const found = $derived(catalog.find(route.get('q'), route.get('status')));

  let selected = $state.raw<ReadonlySet<string>>(new Set());
  const chosen = $derived(selected.size ? found.filter(({ id }) => selected.has(id)) : []);
</script>

<svelte:head><title>Dockmark</title></svelte:head>

{#snippet today()}
  {#await connection.load(() => import('./Today.svelte')) then { default: Today }}<Today {catalog} />{/await}
{/snippet}

{#if catalog.all?.length}
  <div class="screen fitted">
    <div class="row">
      <h1>Documents</h1>
      <SearchBox placeholder="Reference, contract, shipment, NSN, part, serial, UII or TCN" />
      <ScanToFind />
      <select
        aria-label="Status"
        value={route.get('status')}
        onchange={({ currentTarget }) => route.set({ status: currentTarget.value })}
      >
        {#each Object.entries(FILTERS) as [value, name] (value)}<option {value}>{name}</option>{/each}
      </select>
      {#if importer.lastImport}<button class="quiet" onclick={importer.undo}>Undo import</button>{/if}
      <a class="button" href="#/import">Paste cells</a>
      <button onclick={importer.choose}>Import</button>
      <NewMenu />
    </div>
    <UnsavedNotice />
    <FolderNotice /><SafariNotice canClose />
    <BackupReminder summaries={catalog.all} />
    {@render today()}
    {#if chosen.length}<Selection {chosen} {catalog} />{/if}
    <DocumentList summaries={found} {catalog} bind:selected />
  </div>
{:else if catalog.all}
  <UnsavedNotice />
  <FolderNotice /><SafariNotice canClose />
  {#if contractCount.current}<div class="screen">{@render today()}</div>{/if}
  <Welcome />
{/if}
