<!-- What reading an award does to the contract that is stored already. -->
<script lang="ts">
  import type { Shipment } from '../../model/document';
  import { termDifferences } from '../../model/library/reread';
  import { counted } from '../../model/text';
  import ChangeTable from '../parts/ChangeTable.svelte';

  interface Props {
    stored: Shipment;
    read: Shipment;
    merged: Shipment;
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
