<script lang="ts">
  import type { Snippet } from 'svelte';
  import { usDate } from '../../model/dates';
  import { formatMoney } from '../../model/decimal';
  import { FORM_TYPES } from '../../model/fields/field';
  import { lineAmount } from '../../model/shipment';
  import { counted, joined } from '../../model/text';
  import { describe } from '../../store/summary';
  import FindingList from '../parts/FindingList.svelte';
  import StatusBadge from '../parts/StatusBadge.svelte';
  import type { Candidate } from './candidates';

  const { candidate, children }: { candidate: Candidate; children?: Snippet } = $props();

  const LINES_SHOWN = 8;
  const { shipment, findings, findingCount } = $derived(candidate);
  const about = $derived(describe(shipment));
  const facts = $derived({
    Contract: joined([about.contract, about.order], ' / '),
    Number: about.number,
    Date: usDate(about.date),
    'Ship to': about.shipTo,
    Packing: shipment.packs.length ? counted(shipment.packs.length, 'piece') : '',
    Total: about.total,
  });
</script>

<section class="card stack" aria-label={about.reference}>
  <div class="row">
    <h2>{about.reference}</h2>
    <span class="muted grow">
      {candidate.offer === 'list'
        ? 'A list of UIIs'
        : candidate.offer === 'join'
          ? 'Packing alone'
          : FORM_TYPES[about.form]}
    </span>
    {#if !candidate.offer || candidate.offer === 'replace'}<StatusBadge status={candidate.status} />{/if}
  </div>
  <dl>
    {#each Object.entries(facts).filter(([, value]) => value) as [name, value] (name)}
      <div>
        <dt class="caption">{name}</dt>
        <dd class="mono">{value}</dd>
      </div>
    {/each}
  </dl>
  {#if shipment.lines.length}
    <table>
      <thead>
        <tr>
          <th>CLIN</th><th>NSN</th><th>Part</th><th>Description</th><th class="number">Quantity</th><th
            class="number"
          >
            UIIs, serials
          </th><th class="number">Amount</th>
        </tr>
      </thead>
      <tbody>
        {#each shipment.lines.slice(0, LINES_SHOWN) as line, i (i)}
          <tr>
            <td class="mono">{line.clin}</td>
            <td class="mono">{line.nsn}</td>
            <td class="mono">{line.partNumber}</td>
            <td>{line.noun}</td>
            <td class="number">{line.quantity} {line.unit}</td>
            <td class="number">{line.items.length || ''}</td>
            <td class="number">{formatMoney(lineAmount(line))}</td>
          </tr>
        {/each}
      </tbody>
    </table>
    {#if shipment.lines.length > LINES_SHOWN}<p class="muted small">
        And {counted(shipment.lines.length - LINES_SHOWN, 'more line')}.
      </p>{/if}
  {/if}
  {#if findings.length}<FindingList {findings} />{:else}<p class="good small">
      Everything was read, and nothing is wrong.
    </p>{/if}
  {#if findingCount > findings.length}<p class="muted small">
      And {counted(findingCount - findings.length, 'more finding')}.
    </p>{/if}
  {@render children?.()}
</section>

<style>
  section {
    overflow-wrap: anywhere;
  }
  dl {
    display: flex;
    flex-wrap: wrap;
    gap: 6px 28px;
    margin: 0;
  }
  dd {
    margin: 0;
  }
</style>
