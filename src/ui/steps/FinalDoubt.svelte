<!-- The final shipment is the last to leave, which need not be the last that was started. -->
<script lang="ts">
  import { isFinalShipment, withoutFinalZ } from '../../model/identifiers/shipment-number';
  import { completesOrder, withFinalComment } from '../../model/library/ordered-quantities';
  import { listed } from '../../model/values/text';
  import { useEditor } from '../editor/editor.svelte';

  const editor = useEditor();

  const { otherDocuments, contract } = $derived(editor.related);
  const isFinal = $derived(isFinalShipment(editor.document));
  const waiting = $derived(otherDocuments.filter(({ hasLeft }) => hasLeft === false));
  const isLast = $derived(
    !editor.document.finalShipment &&
      !waiting.length &&
      otherDocuments.some(({ hasLeft }) => hasLeft) &&
      completesOrder(editor.document, otherDocuments, contract),
  );

  function mark(finalShipment: 'Y' | 'N'): void {
    const { document: shipment } = editor;
    editor.replace(
      withFinalComment({
        ...shipment,
        finalShipment,
        shipmentNumber: withoutFinalZ(shipment.shipmentNumber),
      }),
    );
  }
</script>

{#if !editor.state.isLocked && editor.form === 'DD250'}
  {#if isFinal && waiting.length}
    <p class="warning">
      This is marked as final, but {listed(waiting.slice(0, 3).map(({ number }) => number))}
      {waiting.length > 1 ? 'have' : 'has'} not left.
      <button class="lead" onclick={() => mark('N')}>This one goes first</button>
    </p>
  {:else if !isFinal && isLast}
    <p class="warning">
      The rest of the order has left. <button class="lead" onclick={() => mark('Y')}>
        Mark this as final
      </button>
    </p>
  {/if}
{/if}
