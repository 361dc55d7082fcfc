<script lang="ts">
  import { newRow, newShipment } from '../../model/document';
  import { STATUSES } from '../../model/status';
  import { addDocument, listDocuments } from '../../store/documents';
  import { searchable } from '../../store/summary';
  import { importer } from '../import/importer.svelte';
  import Icon from '../parts/Icon.svelte';
  import { live } from '../parts/live.svelte';
  import { route } from '../shell/route.svelte';
  import BatchDialog from './BatchDialog.svelte';
  import DocumentList from './DocumentList.svelte';
  import Welcome from './Welcome.svelte';

  const all = live(listDocuments);
  const filter = $derived(route.get('status'));
  const terms = $derived(searchable(route.get('q')).split(' ').filter(Boolean));
  const found = $derived(
    (all.current ?? []).filter(({ status, words, trashedAt }) => {
      const isInView = filter === 'trash' ? trashedAt : !trashedAt && (!filter || status === filter);
      return isInView && terms.every((term) => words.includes(term));
    }),
  );

  let selected = $state.raw<ReadonlySet<string>>(new Set());
  let isExporting = $state(false);
  const chosen = $derived(found.filter(({ id }) => selected.has(id)));

  async function create(): Promise<void> {
    const id = await addDocument(newShipment({ lines: [newRow('lines', { clin: '0001', unit: 'EA' })] }));
    route.go(`documents/${id}`);
  }
</script>

<svelte:head><title>Dockmark</title></svelte:head>

{#if all.current?.length}
  <div class="screen fitted">
    <div class="row">
      <h1>Documents</h1>
      <input
        class="grow"
        type="search"
        aria-label="Search"
        placeholder="Search by reference, contract, shipment, NSN, part or TCN"
        value={route.get('q')}
        oninput={({ currentTarget }) => route.set({ q: currentTarget.value })}
      />
      <select
        aria-label="Status"
        value={filter}
        onchange={({ currentTarget }) => route.set({ status: currentTarget.value })}
      >
        {#each Object.entries( { '': 'Any status', ...STATUSES, trash: 'In the trash' } ) as [value, name] (value)}<option
            {value}
          >
            {name}
          </option>{/each}
      </select>
      {#if importer.lastImport}<button class="quiet" onclick={importer.undo}>Undo import</button>{/if}
      <a class="button" href="#/import">Paste cells</a>
      <button onclick={importer.choose}>Import</button>
      <button class="primary" onclick={create}><Icon name="add" />New</button>
    </div>
    {#if chosen.length}
      <div class="callout row">
        <span class="grow">{chosen.length} selected</span>
        <button class="primary" onclick={() => (isExporting = true)}>Print or export</button>
      </div>
    {/if}
    <DocumentList summaries={found} bind:selected />
    {#if isExporting}<BatchDialog
        ids={chosen.map(({ id }) => id).toReversed()}
        onclose={() => (isExporting = false)}
      />{/if}
  </div>
{:else if all.current}
  <Welcome oncreate={create} />
{/if}
