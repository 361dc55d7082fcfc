<script lang="ts">
  import { counted, joined } from '../../model/values/text';
  import { listContracts } from '../../store/library';
  import { searchable } from '../../store/documents/summary';
  import { live } from '../parts/live-query.svelte';
  import WrappingList from '../parts/WrappingList.svelte';
  import { route } from '../shell/route.svelte';
  import { shipFromContract } from './ship';

  const contracts = live(listContracts);
  const term = $derived(searchable(route.get('q')));
  const found = $derived(
    (contracts.current ?? []).filter(
      ({ terms }) =>
        !term ||
        searchable(
          [
            terms.contract,
            terms.order,
            ...terms.lines.map(({ partNumber, noun }) => `${partNumber} ${noun}`),
          ].join(' '),
        ).includes(term),
    ),
  );
</script>

<div class="card listing">
  <div class="columns caption" aria-hidden="true">
    <span>Contract and order</span><span class="spare">Ship to</span><span>Lines</span>
  </div>
  <WrappingList items={found} rowHeight={44} label="Contracts">
    {#snippet row(contract)}
      {@const { contract: number, order, parties, lines } = contract.terms}
      <div class="columns entry">
        <a class="opener mono clip" href="#/library/contracts/{contract.id}">
          {joined([number, order], ' / ') || 'Untitled'}
        </a>
        <span class="spare clip">{parties.shipTo.name || parties.shipTo.code}</span>
        <span class="clip">{lines.length === 1 ? lines[0]?.noun : counted(lines.length, 'line')}</span>
        <button class="above" onclick={() => shipFromContract(contract)}>Ship from contract</button>
      </div>
    {/snippet}
  </WrappingList>
  {#if contracts.current && !found.length}<p class="muted none">
      {term
        ? 'Nothing matches.'
        : 'Each contract that you ship on is remembered here. Add the quantities ordered, and Dockmark counts what remains.'}
    </p>{/if}
</div>

<style>
  .columns {
    grid-template-columns: 1.4fr 1fr 1fr 160px;
  }
  @media (max-width: 1050px) {
    .columns {
      grid-template-columns: 1.6fr 1fr 160px;
    }
  }
  @media (max-width: 700px) {
    .columns {
      grid-template-columns: minmax(0, 1fr) 92px;
    }
    .entry > :not(button) {
      grid-column: 1;
    }
    button {
      grid-area: 1 / 2 / span 2;
      margin-right: 4px;
      padding: 0 6px;
      line-height: 1.15;
    }
  }
</style>
