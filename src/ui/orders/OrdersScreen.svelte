<script lang="ts">
  import { newDocument, newRow } from '../../model/document/record';
  import { contractKey, orderTitle, type Contract } from '../../model/library/contracts';
  import { dueLinesOf } from '../../model/library/due-lines';
  import { orderedTotal, placeOf } from '../../model/library/ordered-lines';
  import { usDate } from '../../model/values/dates';
  import { groupedBy } from '../../model/values/groups';
  import { counted } from '../../model/values/text';
  import { moneyIn, orderWords } from '../../store/agenda';
  import { listDocuments } from '../../store/documents/documents';
  import { searchable } from '../../store/documents/summary';
  import {
    listAllContracts,
    newContract,
    saveContract,
    setContractsTrashed,
  } from '../../store/library/contracts';
  import { isInUse } from '../../store/library/filing';
  import { erase } from '../home/deleting';
  import EraseDialog from '../home/EraseDialog.svelte';
  import UnsavedNotice from '../home/UnsavedNotice.svelte';
  import { chooseImports } from '../import/bring';
  import Icon from '../parts/Icon.svelte';
  import IconButton from '../parts/IconButton.svelte';
  import { live } from '../parts/live-query.svelte';
  import SearchBox from '../parts/SearchBox.svelte';
  import WrappingList from '../parts/WrappingList.svelte';
  import { route } from '../shell/route.svelte';
  import { today } from '../shell/settings.svelte';
  import { ship } from './ship.svelte';

  /** Sorts after every date. */
  const NO_DATE = '9999';

  const contracts = live(listAllContracts);
  const summaries = live(listDocuments);
  const isTrash = $derived(!!route.get('trash'));
  const trashedCount = $derived(contracts.current?.filter(({ trashedAt }) => trashedAt).length ?? 0);

  /** Those with something to ship first, by date. */
  const all = $derived.by(() => {
    const onOrder = new Map(
      groupedBy((summaries.current ?? []).filter(isInUse), ({ contractKey }) => contractKey).map((own) => [
        own[0].contractKey,
        own,
      ]),
    );
    return (contracts.current ?? [])
      .map((contract) => {
        const key = contractKey(contract.terms);
        const shipments = ((key && onOrder.get(key)) || []).filter(({ form }) => form === 'DD250');
        const open = dueLinesOf(contract, shipments);
        const due = open.length ? (open.map((lines) => lines.due || NO_DATE).sort()[0] ?? '') : '';
        return { contract, title: orderTitle(contract.terms), words: orderWords(contract), shipments, due };
      })
      .sort((a, b) => (`${a.due || '~'} ${a.title}` < `${b.due || '~'} ${b.title}` ? -1 : 1));
  });
  const terms = $derived(searchable(route.get('q')).split(' ').filter(Boolean));
  const found = $derived(
    all.filter(
      ({ contract, words }) =>
        !!contract.trashedAt === isTrash && terms.every((term) => words.includes(term)),
    ),
  );

  let erasing = $state.raw<Contract>();

  async function add(): Promise<void> {
    const lines = [newRow('lines', { clin: '0001', unit: 'EA' })];
    route.go(`orders/${await saveContract(newContract(newDocument({ lines })))}?change=yes`);
  }
</script>

<svelte:head><title>Orders · Dockmark</title></svelte:head>

<div class="screen fitted">
  <div class="row">
    <h1>{isTrash ? 'Orders in the trash' : 'Orders'}</h1>
    <SearchBox placeholder="Order, item, part, NSN or ship-to" />
    {#if isTrash}<a class="button quiet" href="#/orders">All orders</a>{:else if trashedCount}
      <a class="button quiet" href="#/orders?trash=yes">Trash ({trashedCount})</a>
    {/if}
    <button onclick={add}><Icon name="add" />Type an order</button>
    <button class="primary" onclick={chooseImports}>Add awards</button>
  </div>
  <UnsavedNotice />
  <div class="card listing" aria-busy={!contracts.current}>
    <div class="columns caption" aria-hidden="true">
      <span>Order</span><span>Item</span><span class="spare">To</span><span class="number spare">
        Value
      </span><span>Stands</span>
    </div>
    <WrappingList items={found} rowHeight={44} label="Orders">
      {#snippet row({ contract, title, shipments, due })}
        {@const { id, terms: own } = contract}
        {@const [line] = own.lines}
        {@const total = orderedTotal(own)}
        <div class="columns entry">
          <a class="opener mono clip" href="#/orders/{id}">{title}</a>
          <span class="clip">{own.lines.length === 1 ? line?.noun : counted(own.lines.length, 'line')}</span>
          <span class="spare mono clip">{line ? placeOf(line, own) : ''}</span>
          <span class="number spare">{total ? moneyIn(own.currency, total) : ''}</span>
          <span class="clip" class:error={due && due < today()}>
            {due
              ? due === NO_DATE
                ? 'To ship'
                : `Due ${usDate(due)}`
              : shipments.length
                ? counted(shipments.length, 'shipment')
                : 'Nothing to ship'}
          </span>
          <span class="above actions">
            {#if isTrash}
              <IconButton
                icon="undo"
                label="Restore {title}"
                onclick={() => setContractsTrashed([id], false)}
              />
              <IconButton icon="trash" label="Delete {title} for good" onclick={() => (erasing = contract)} />
            {:else if due || own.lines.some(({ quantity }) => !quantity)}
              <button aria-label="Ship {title}" onclick={() => ship([{ id }])}>Ship</button>
            {/if}
          </span>
        </div>
      {/snippet}
    </WrappingList>
    {#if contracts.current && !found.length}
      <p class="muted none">
        {terms.length
          ? 'Nothing matches.'
          : isTrash
            ? 'The trash is empty.'
            : 'Drop an award here, or type an order. Dockmark then counts what remains.'}
      </p>
    {/if}
  </div>
</div>

{#if erasing}
  {@const { id, terms: own } = erasing}
  <EraseDialog what={orderTitle(own)} onerase={() => erase([], [id])} onclose={() => (erasing = undefined)} />
{/if}

<style>
  .columns {
    grid-template-columns: 210px 1fr 110px 120px 150px 76px;
  }
  .actions {
    justify-content: end;
  }
  @media (max-width: 1050px) {
    .columns {
      grid-template-columns: 210px 1fr 150px 92px;
    }
  }
  @media (max-width: 700px) {
    .columns {
      grid-template-columns: minmax(0, 1fr) 92px;
    }
    .entry > :not(.actions) {
      grid-column: 1;
    }
    .actions {
      grid-area: 1 / 2 / span 3;
    }
  }
</style>
