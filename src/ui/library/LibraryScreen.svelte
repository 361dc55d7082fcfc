<script lang="ts">
  import { newParty } from '../../model/document/record';
  import { LINE_FIELDS } from '../../model/fields/line';
  import { PARTY_FIELDS } from '../../model/fields/party';
  import { newPart, partKey } from '../../model/library/parts';
  import {
    forgetAddress,
    forgetPart,
    learnAddresses,
    listAddresses,
    listParts,
    savePart,
  } from '../../store/library/entries';
  import Icon from '../parts/Icon.svelte';
  import { live } from '../parts/live-query.svelte';
  import SearchBox from '../parts/SearchBox.svelte';
  import { route } from '../shell/route.svelte';
  import EntryList from './EntryList.svelte';

  const SHELVES = { parts: 'Parts', addresses: 'Addresses' };
  const shelf = $derived(Object.keys(SHELVES).find((name) => name === route.path[1]) ?? 'parts');
  const addresses = live(listAddresses);
  const parts = live(listParts);
  let list = $state<{ add: () => void }>();

  /** Switching shelves adds nothing to the browser's history, so Back leaves the library. */
  function turnTo(event: MouseEvent, name: string): void {
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    route.go(`library/${name}`, { replace: true });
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
    <button class="primary" onclick={() => list?.add()}><Icon name="add" />Add</button>
  </div>
  {#if shelf === 'addresses'}
    <EntryList
      bind:this={list}
      noun="address"
      table="addresses"
      entries={addresses.current}
      blank={newParty()}
      fields={PARTY_FIELDS}
      columns={['code', 'name', 'street', 'city']}
      keyOf={({ code }) => code}
      save={(party) => learnAddresses([party])}
      forget={forgetAddress}
    />
  {:else}
    <EntryList
      bind:this={list}
      noun="part"
      table="parts"
      entries={parts.current}
      blank={newPart()}
      fields={LINE_FIELDS}
      columns={['partNumber', 'noun', 'nsn', 'unitPrice']}
      keyOf={partKey}
      save={savePart}
      forget={forgetPart}
    />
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
