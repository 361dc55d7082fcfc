<!-- An order's shipments and requests, and what is billed and paid. -->
<script lang="ts">
  import type { Contract } from '../../model/library/contracts';
  import { orderedTotal } from '../../model/library/ordered-lines';
  import { usDate } from '../../model/values/dates';
  import { moneyIn, totalOf, type WorkRow } from '../../store/agenda';
  import { downloadOrder } from '../payments/downloads';

  const { contract, documents }: { contract: Contract; documents: WorkRow[] } = $props();

  const PAGE = 50;
  let shown = $state(PAGE);

  const { currency } = $derived(contract.terms);
  const totalBy = (key: 'billed' | 'paid' | 'open'): string =>
    totalOf(
      documents.flatMap((row) => (row.invoice ? { currency: row.currency, amount: row.invoice[key] } : [])),
    );
  const totals = $derived({
    Ordered: totalOf([{ currency, amount: orderedTotal(contract.terms) }]),
    Billed: totalBy('billed'),
    Paid: totalBy('paid'),
    Unpaid: totalBy('open'),
  });
</script>

<section class="card stack" aria-label="Shipments">
  <div class="row">
    <h2 class="grow">Shipments</h2>
    <dl class="row">
      {#each Object.entries(totals) as [name, total] (name)}<div>
          <dt class="caption">{name}</dt>
          <dd>{total}</dd>
        </div>{/each}
    </dl>
  </div>
  {#if documents.length}
    <table class="stacks">
      <thead>
        <tr>
          <th>Document</th><th>Quantity</th><th>Shipped</th><th>Invoice</th><th class="number">Value</th><th
            class="status"
          >
            Status
          </th>
        </tr>
      </thead>
      <tbody>
        {#each documents.slice(0, shown) as row (row.id)}
          {@const { summary, state } = row}
          {@const amount = row.invoice?.billed ?? row.amount}
          <tr>
            <td class="full">
              <a class="mono" href="#/documents/{row.id}">{summary?.number || row.title}</a>
            </td>
            <td data-label="Quantity">{row.quantity}</td>
            <td data-label="Shipped">
              {state?.shipped || state?.entered ? usDate(summary?.date ?? '') : ''}
            </td>
            <td class="mono" data-label="Invoice">{state?.invoice?.sent?.invoiceNumber ?? ''}</td>
            <td class="number" data-label="Value">{amount ? moneyIn(row.currency, amount) : ''}</td>
            <td class="status" data-label="Status">
              {row.status} <span class="warning small">{row.trouble}</span>
            </td>
          </tr>
        {/each}
      </tbody>
    </table>
    {#if documents.length > shown}<button onclick={() => (shown += PAGE)}>
        Show more ({documents.length - shown} left)
      </button>{/if}
  {:else}
    <p class="muted">Nothing has shipped yet.</p>
  {/if}
  {#if documents.length || contract.files?.length}<div>
      <button class="quiet" onclick={() => downloadOrder(contract)}>Download everything as a ZIP</button>
    </div>{/if}
</section>

<style>
  dl {
    gap: 4px 24px;
    margin: 0;
  }
  dd {
    margin: 0;
    font-weight: 600;
    font-variant-numeric: tabular-nums;
  }
  .status {
    padding-left: 24px;
  }
  @media (max-width: 700px) {
    .stacks .status {
      padding-left: 0;
    }
  }
</style>
