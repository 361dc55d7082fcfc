<!-- A GSA order's labels depend on who receives it. -->
<script lang="ts">
  import { useEditor } from '../editor/editor.svelte';

  const editor = useEditor();
  const isCivilian = $derived(editor.document.labelStandard === 'FedStd123');
</script>

<div role="group" aria-label="Label standard of this order">
  <p>
    FED-STD-123 is for civilian consignees, and MIL-STD-129 for military ones (GSAR 552.211-73).
    {isCivilian
      ? 'Dockmark does not print FED-STD-123 labels, so make them elsewhere.'
      : 'Who gets this order?'}
  </p>
  <button onclick={() => editor.set('labelStandard', 'MilStd129')}>Military: MIL-STD-129</button>
  {#if !isCivilian}
    <button onclick={() => editor.set('labelStandard', 'FedStd123')}>Civilian: no labels</button>
  {/if}
</div>

<style>
  div {
    display: grid;
    gap: 6px;
    padding: 6px 9px 9px;
    border-radius: var(--radius);
    background: var(--chosen);
  }
</style>
