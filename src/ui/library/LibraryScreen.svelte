<script lang="ts">
  import { newParty, newRow, newDocument } from '../../model/document/record';
  import { LINE_FIELDS } from '../../model/fields/line';
  import { PARTY_FIELDS } from '../../model/fields/party';
  import { newPart, partKey } from '../../model/library/parts';
  import {
    forgetAddress,
    forgetPart,
    learnAddresses,
    listAddresses,
    listParts,
    newContract,
    saveContract,
    savePart,
  } from '../../store/library';
  import Icon from '../parts/Icon.svelte';
  import { live } from '../parts/live-query.svelte';
  import SearchBox from '../parts/SearchBox.svelte';
  import { route } from '../shell/route.svelte';
  import ContractList from './ContractList.svelte';
  import EntryList from './EntryList.svelte';

  const SHELVES = { contracts: 'Contracts', parts: 'Parts', addresses: 'Addresses' };
  const shelf = $derived(Object.keys(SHELVES).find((name) => name === route.path[1]) ?? 'contracts');
  const addresses = live(listAddresses);
  const parts = live(listParts);
  let list = $state<{ add: () => void }>();

  /** A shelf is no step in the history, so Back leaves the library. */
  function turnTo(event: MouseEvent, name: string): void {
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    route.go(`library/${name}`, { replace: true });
  }

  async function add(): Promise<void> {
    if (shelf !== 'contracts') return list?.add();
    route.go(
      `library/contracts/${await saveContract(newContract(newDocument({ lines: [newRow('lines', { clin: '0001', unit: 'EA' })] })))}`,
    );
  }
</script>

<svelte:head><title>Library · Dockmark</title></svelte:head>

<div class="screen fitted">
  <div class="row">
    <h1>Library</h1>
    <nav class="row" aria-label="Shelves">
      {#each Object.entries(SHELVES) as [name, title] (name)}<a
          class="button quiet"
          href="#/library/{name}"
          onclick={(event) => turnTo(event, name)}
          aria-current={name === shelf ? 'page' : undefined}
        >
          {title}
        </a>{/each}
    </nav>
    <SearchBox />
    <button class="primary" onclick={add}><Icon name="add" />Add</button>
  </div>
  {#if shelf === 'addresses'}
    <EntryList
      bind:this={list}
      noun="address"
      entries={addresses.current}
      blank={newParty()}
      fields={PARTY_FIELDS}
      columns={['code', 'name', 'street', 'city']}
      keyOf={({ code }) => code}
      save={(party) => learnAddresses([party])}
      forget={forgetAddress}
    />
  {:else if shelf === 'parts'}
    <EntryList
      bind:this={list}
      noun="part"
      entries={parts.current}
      blank={newPart()}
      fields={LINE_FIELDS}
      columns={['partNumber', 'noun', 'nsn', 'unitPrice']}
      keyOf={partKey}
      save={savePart}
      forget={forgetPart}
    />
  {:else}
    <ContractList />
  {/if}
</div>

<style>
  nav {
    gap: 2px;
  }
  nav a[aria-current] {
    background: var(--chosen);
  }
</style>
