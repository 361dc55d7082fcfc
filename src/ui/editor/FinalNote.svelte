<script lang="ts">
  import { completesOrder } from '../../model/library/ordered-quantities';
  import { useEditor } from './editor.svelte';
  import FieldInput from './FieldInput.svelte';

  /** For a tab that has no Comments field of its own. */
  const { asksComment = false }: { asksComment?: boolean } = $props();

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
  {#if asksComment}<FieldInput
      path="comments"
      placeholder="WAWF asks for a comment on a final invoice"
    />{/if}
{/if}
