<!-- Where the award asks for more words on the labels, a line for them. The order keeps it for the next shipment. -->
<script lang="ts">
  import { isGoods } from '../../model/shipping/shipment';
  import { useEditor } from '../editor/editor.svelte';
  import FieldInput from '../editor/FieldInput.svelte';

  const editor = useEditor();

  const MOST_LINES = 6;
  const asking = $derived(
    [...editor.document.lines.entries()]
      .filter(([, line]) => isGoods(line) && line.markingText)
      .slice(0, MOST_LINES),
  );
</script>

{#if !editor.showsDetails}
  {#each asking as [index, { clin, labelNote }] (index)}
    <div role="group" aria-label="Label of line {clin}">
      {#if editor.document.lines.length > 1}<span class="mono small">{clin}</span>{/if}
      <FieldInput path="lines.{index}.labelNote" placeholder="The words that the contract adds" />
      {#if labelNote}<p class="muted small">
          The order keeps this line for each shipment. Put a lot number or a date in the line's own field.
        </p>{/if}
    </div>
  {/each}
{/if}
