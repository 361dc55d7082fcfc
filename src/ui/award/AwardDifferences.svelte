<!-- What reading an award does to the contract that is stored already. -->
<script lang="ts">
  import type { ContractDocument } from '../../model/document/record';
  import { termDifferences } from '../../model/library/award-changes';
  import { counted, listed } from '../../model/values/text';
  import type { Summary } from '../../store/documents/summary';
  import ChangeTable from '../parts/ChangeTable.svelte';

  interface Props {
    stored: ContractDocument;
    read: ContractDocument;
    merged: ContractDocument;
    shipments: Summary[];
  }
  const { stored, read, merged, shipments }: Props = $props();

  const kept = $derived(termDifferences(merged, read));
  const taken = $derived(termDifferences(stored, merged));
</script>

<section class="card stack" aria-label="The order as it stands">
  <p class="callout">
    This order is here already{kept.length || taken.length ? '' : ', and agrees with this document'}.
    {#if shipments.length}
      It has {counted(shipments.length, 'shipment')}, {listed(
        shipments.slice(0, 8).map(({ number, reference }) => number || reference),
      )}. None is changed, and each unsent one says how it differs.
    {/if}
  </p>
  {#if kept.length}
    <h2>Stays as you have it</h2>
    <ChangeTable changes={kept} headings={['Yours, kept', 'In this document']} />
  {/if}
  {#if taken.length}
    <h2>Taken from this document</h2>
    <ChangeTable changes={taken} headings={['Stored', 'Becomes']} />
  {/if}
</section>
