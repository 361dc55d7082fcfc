<script lang="ts">
  import { methodOf } from '../../model/pack-plan/codes';
  import { doubtsOf } from '../../model/pack-plan/doubts';
  import { isGoods } from '../../model/shipping/shipment';
  import { useEditor } from '../editor/editor.svelte';
  import Icon from '../parts/Icon.svelte';
  import { printPackSheet } from '../print/pack-sheet';
  import PackSheet from './PackSheet.svelte';

  const editor = useEditor();

  const goods = $derived(editor.document.lines.filter(isGoods));
  const methods = $derived([...new Set(goods.map((line) => methodOf(line)?.name).filter(Boolean))]);
  const hasDoubts = $derived(goods.slice(0, 20).some((line) => line.preservation && doubtsOf(line).length));
  let isOpen = $state(false);
</script>

{#if goods.some(({ preservation }) => preservation)}
  <details bind:open={isOpen}>
    <summary>
      How to pack it{methods.length === 1 ? `: ${methods[0]?.toLowerCase()}` : ''}
      {#if hasDoubts}<span class="warning small">A code is in doubt</span>{/if}
    </summary>
    {#if isOpen}
      <PackSheet document={editor.document} />
      <button class="small" onclick={() => printPackSheet(editor.document)}>
        <Icon name="print" />Print the pack sheet
      </button>
    {/if}
  </details>
{/if}
