<!-- An order's lines and terms, to read. -->
<script lang="ts">
  import { lineKey } from '../../model/document/paths';
  import { LINE_FIELDS } from '../../model/fields/line';
  import { ROLES } from '../../model/fields/party';
  import { balancesOf, type Taken } from '../../model/library/balances';
  import type { Contract } from '../../model/library/contracts';
  import { dueDateOf } from '../../model/library/due-lines';
  import { placeOf } from '../../model/library/ordered-lines';
  import { usDate } from '../../model/values/dates';
  import { decimal, formatMoney } from '../../model/values/decimal';
  import { joined, lookUp } from '../../model/values/text';
  import type { WorkRow } from '../../store/agenda';
  import AwardWords from '../parts/AwardWords.svelte';
  import { today } from '../shell/settings.svelte';

  const { contract, documents }: { contract: Contract; documents: WorkRow[] } = $props();

  const PAGE = 50;
  let shown = $state(PAGE);

  const { terms } = $derived(contract);
  const quantitiesOn = (rows: WorkRow[]): Taken[] => rows.flatMap(({ summary }) => summary ?? []);
  const isGone = ({ state, stages }: WorkRow): boolean =>
    !!state?.shipped || (!!state?.entered && !stages.includes('packing'));
  const gone = $derived(balancesOf(contract, quantitiesOn(documents.filter(isGone))));
  const taken = $derived(balancesOf(contract, quantitiesOn(documents)));
  const offices = $derived(
    (['payOffice', 'admin', 'issuedBy'] as const).filter((role) => terms.parties[role].code),
  );
</script>

<section class="card stack" aria-label="Lines">
  <table class="stacks">
    <thead>
      <tr>
        <th>Line</th><th>Item</th><th>To</th><th class="number">Price</th><th class="number">Ordered</th>
        <th class="number">Shipped</th><th class="number">Remaining</th><th class="due">Due</th>
      </tr>
    </thead>
    <tbody>
      {#each gone.slice(0, shown) as { line, shipped, remaining, isFilled, excess }, i (i)}
        {@const packing = taken[i]?.shipped.minus(shipped)}
        {@const due = dueDateOf(line)}
        <tr>
          <td class="mono">{lineKey(line)}</td>
          <td class="full">
            {line.noun} <span class="mono muted">{joined([line.nsn, line.partNumber], ', ')}</span>
            {#if line.notGoods}<span class="muted small">
                ({lookUp(LINE_FIELDS.notGoods.choices, line.notGoods)})
              </span>{/if}
          </td>
          <td class="mono" data-label="To">{placeOf(line, terms)}</td>
          <td class="number" data-label="Price">{formatMoney(decimal(line.unitPrice)) || line.unitPrice}</td>
          <td class="number" data-label="Ordered">{line.quantity} {line.quantity && line.unit}</td>
          <td class="number" data-label="Shipped">{shipped.toFixed()}</td>
          <td class="number" class:error={excess} data-label="Remaining">
            <strong>{remaining?.toFixed()}</strong>
            {#if packing?.gt(0)}<span class="muted small">({packing.toFixed()} being packed)</span>{/if}
          </td>
          <td class="due" class:error={!isFilled && due && due < today()} data-label="Due">{usDate(due)}</td>
        </tr>
      {/each}
    </tbody>
  </table>
  {#if gone.length > shown}<button onclick={() => (shown += PAGE)}>
      Show more lines ({gone.length - shown} left)
    </button>{/if}
  {#if !gone.length}<p class="muted">It has no lines yet. Press Change to add them.</p>{/if}
  <AwardWords
    lines={terms.lines}
    keys={['awardOnPacking', 'awardOnShipping', 'awardOnItem']}
    isOpen={false}
  />
  <p class="row small muted terms">
    {#if terms.order.length > 4}<span>Under contract <span class="mono">{terms.contract}</span></span>{/if}
    {#if terms.orderDate}<span>Dated {usDate(terms.orderDate)}</span>{/if}
    {#each offices as role (role)}<span>
        {ROLES[role].caption} <span class="mono">{terms.parties[role].code}</span>
      </span>{/each}
  </p>
</section>

<style>
  .due {
    padding-left: 16px;
  }
  .terms {
    gap: 2px 20px;
  }
  @media (max-width: 700px) {
    .stacks .due {
      padding-left: 0;
    }
  }
</style>
