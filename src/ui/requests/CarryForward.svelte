<script lang="ts">
  import { carriedForward } from '../../model/requests/carry-forward';
  import { staleTotals } from '../../rules/history/requests';
  import { useEditor } from '../editor/editor.svelte';

  const editor = useEditor();
  const otherDocuments = $derived(editor.related.otherDocuments);
</script>

{#if staleTotals(editor.document, otherDocuments).length}
  <div>
    <button
      class="quiet small"
      onclick={() =>
        editor.replaceAndSay(
          carriedForward(editor.document, otherDocuments),
          'The earlier totals took the place of what was here.',
        )}
    >
      Carry the earlier totals forward
    </button>
  </div>
{/if}
