<script lang="ts">
  import { carriedForward } from '../../model/requests/carry';
  import { staleTotals } from '../../rules/request-history';
  import { useEditor } from '../editor/editor.svelte';

  const editor = useEditor();
  const siblings = $derived(editor.knowledge.siblings);
</script>

{#if staleTotals(editor.shipment, siblings).length}
  <div>
    <button
      class="quiet small"
      onclick={() =>
        editor.replaceAndSay(
          carriedForward(editor.shipment, siblings),
          'The earlier totals took the place of what was here.',
        )}
    >
      Carry the earlier totals forward
    </button>
  </div>
{/if}
