<script lang="ts">
  import type { Snippet } from 'svelte';
  import { usDate } from '../../model/values/dates';
  import { formatMoney } from '../../model/values/decimal';
  import { FORM_TYPES } from '../../model/fields/field';
  import { captionAt } from '../../model/document/paths';
  import { lineAmount } from '../../model/shipping/shipment';
  import { counted, joined } from '../../model/values/text';
  import { describe } from '../../store/documents/summary';
  import FindingList from '../parts/FindingList.svelte';
  import StatusBadge from '../parts/StatusBadge.svelte';
  import { statusOf, type Candidate } from '../../intake/candidate';
  import FillTable from './FillTable.svelte';
  import { withNumber } from '../../intake/numbers';

  const { candidate, children }: { candidate: Candidate; children?: Snippet } = $props();

  const LINES_SHOWN = 8;
  const { number, unnumbered } = $derived(candidate);
  const document = $derived(withNumber(candidate.document, number));
  const filledField = $derived(number ? unnumbered?.field : undefined);
  const findings = $derived(candidate.findings.filter(({ field }) => field !== filledField));
  const unshownCount = $derived(candidate.findingCount - candidate.findings.length);
  const fills = $derived.by(() => {
    if (!number || !filledField) return candidate.fills;
    const from = candidate.isNumberKept ? 'The stored document' : 'The next number';
    return [
      { path: filledField, what: captionAt(document, filledField), value: number, from },
      ...candidate.fills,
    ];
  });
  const about = $derived(describe(document));
  const facts = $derived({
    Contract: joined([about.contract, about.order], ' / '),
    Number: about.number,
    Date: usDate(about.date),
    'Ship to': about.shipTo,
    Packing: document.packs.length ? counted(document.packs.length, 'piece') : '',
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
    {#if !candidate.offer || candidate.offer === 'replace'}<StatusBadge status={statusOf(candidate)} />{/if}
  </div>
  <dl>
    {#each Object.entries(facts).filter(([, value]) => value) as [name, value] (name)}
      <div>
        <dt class="caption">{name}</dt>
        <dd class="mono">{value}</dd>
      </div>
    {/each}
  </dl>
  {#if document.lines.length}
    <table class="stacks">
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
        {#each document.lines.slice(0, LINES_SHOWN) as line, i (i)}
          <tr>
            <td class="mono" data-label="CLIN">{line.clin}</td>
            <td class="mono" data-label="NSN">{line.nsn}</td>
            <td class="mono" data-label="Part">{line.partNumber}</td>
            <td data-label="Description">{line.noun}</td>
            <td class="number" data-label="Quantity">{line.quantity} {line.unit}</td>
            <td class="number" data-label="UIIs, serials">{line.items.length || ''}</td>
            <td class="number" data-label="Amount">{formatMoney(lineAmount(line))}</td>
          </tr>
        {/each}
      </tbody>
    </table>
    {#if document.lines.length > LINES_SHOWN}<p class="muted small">
        And {counted(document.lines.length - LINES_SHOWN, 'more line')}.
      </p>{/if}
  {/if}
  {#if findings.length}<FindingList {findings} />{:else}<p class="good small">
      Everything was read, and nothing is wrong.
    </p>{/if}
  {#if unshownCount}<p class="muted small">
      And {counted(unshownCount, 'more finding')}.
    </p>{/if}
  {@render children?.()}
  {#if fills.length}<FillTable {fills} />{/if}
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
  @media (max-width: 700px) {
    .row > span.grow {
      min-width: 150px;
    }
  }
</style>
