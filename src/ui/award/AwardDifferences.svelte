<!-- What reading an award does to the contract that is stored already. -->
<script lang="ts">
  import type { ContractDocument } from '../../model/document/record';
  import { termDifferences } from '../../model/library/award-changes';
  import { counted } from '../../model/values/text';
  import ChangeTable from '../parts/ChangeTable.svelte';

  interface Props {
    stored: ContractDocument;
    read: ContractDocument;
    merged: ContractDocument;
    shipmentCount: number;
  }
  const { stored, read, merged, shipmentCount }: Props = $props();

  const kept = $derived(termDifferences(merged, read));
  const taken = $derived(termDifferences(stored, merged));
</script>

<section class="card stack" aria-label="In the library">
  <p class="callout">
    This contract is in the library already{kept.length || taken.length
      ? ''
      : ', and agrees with this document'}.
    {#if shipmentCount}It has {counted(shipmentCount, 'shipment')}, so none is made or changed.{/if}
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
