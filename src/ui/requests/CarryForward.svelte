<script lang="ts">
  import { carriedForward, requestBefore } from '../../model/requests/carry';
  import { staleTotals } from '../../rules/request-history';
  import { useEditor } from '../editor/editor.svelte';

  const editor = useEditor();
  const siblings = $derived(editor.knowledge.siblings);
  const before = $derived(requestBefore(editor.shipment, siblings));
</script>

{#if before && staleTotals(editor.shipment, siblings).length}
  <div>
    <button class="quiet small" onclick={() => editor.replace(carriedForward(editor.shipment, siblings))}>
      Carry the totals forward from {before.number}
    </button>
  </div>
{/if}
