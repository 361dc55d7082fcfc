<script lang="ts">
  import { completesOrder } from '../../model/library/ordered';
  import { useEditor } from './editor.svelte';

  const editor = useEditor();
  const { knowledge } = editor;
  const isFinal = $derived(
    editor.shipment.finalShipment === 'Y' &&
      completesOrder(editor.shipment, knowledge.siblings, knowledge.contract),
  );
</script>

{#if isFinal}
  <p class="small">
    This completes the order, so "Final shipment" is ticked and its number ends in Z. Untick it if the order
    has lines that Dockmark does not know.
  </p>
{/if}
