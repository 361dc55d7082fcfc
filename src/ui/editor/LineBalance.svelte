<script lang="ts">
  import { balanceFinder, balancesAfter } from '../../model/library/ordered-quantities';
  import { decimal } from '../../model/values/decimal';
  import { useEditor } from './editor.svelte';
  import FinalNote from './FinalNote.svelte';

  const { index }: { index: number } = $props();

  const editor = useEditor();
  const { related } = editor;
  const contract = $derived(related.contract);
  const line = $derived(editor.document.lines[index]);
  const balance = $derived.by(() => {
    if (!line) return undefined;
    const narrowed = contract && {
      ...contract,
      terms: { ...contract.terms, lines: contract.terms.lines.filter(({ clin }) => clin === line.clin) },
    };
    const alone = { ...editor.document, lines: [line] };
    return balanceFinder(balancesAfter(alone, related.otherDocuments, narrowed), alone, narrowed)(line);
  });
</script>

{#if line && balance && (contract || balance.remaining)}
  <p class="muted small">
    {#if balance.remaining}
      Ordered {balance.line.quantity}, shipped {balance.shipped.toFixed()} with this one, remaining {balance.remaining.toFixed()}.
    {:else}
      Shipped {balance.shipped.toFixed()} with this one.
    {/if}
    {#if contract}<a href="#/orders/{contract.id}">Open the order</a>{/if}
  </p>
  {#if !contract?.lastRead && decimal(line.ordered) && line.ordered !== balance.line.quantity}
    <div>
      <button class="small" onclick={() => related.changeOrdered(line)}>
        Change the order to {line.ordered} ordered
      </button>
    </div>
  {/if}
  <FinalNote />
{/if}
