<script lang="ts">
  import { completesOrder } from '../../model/library/ordered-quantities';
  import { useEditor } from './editor.svelte';

  const editor = useEditor();
  const { related } = editor;
  const isFinal = $derived(
    editor.document.finalShipment === 'Y' &&
      completesOrder(editor.document, related.otherDocuments, related.contract),
  );
</script>

{#if isFinal}
  <p class="small">
    This completes the order, so "Final shipment" is ticked and its number ends in Z. Untick it if the order
    has lines that Dockmark does not know.
  </p>
{/if}
