<script lang="ts">
  import { decimal } from '../../model/decimal';
  import { balancesAfter } from '../../model/library/ordered';
  import { useEditor } from './editor.svelte';
  import FinalNote from './FinalNote.svelte';

  const { index }: { index: number } = $props();

  const editor = useEditor();
  const { knowledge } = editor;
  const contract = $derived(knowledge.contract);
  const line = $derived(editor.shipment.lines[index]);
  const balance = $derived.by(() => {
    if (!line) return undefined;
    const narrowed = contract && {
      ...contract,
      terms: { ...contract.terms, lines: contract.terms.lines.filter(({ clin }) => clin === line.clin) },
    };
    return balancesAfter({ ...editor.shipment, lines: [line] }, knowledge.siblings, narrowed)[0];
  });
</script>

{#if line && balance && (contract || balance.remaining)}
  <p class="muted small">
    {#if balance.remaining}
      Ordered {balance.line.quantity}, shipped {balance.shipped.toFixed()} with this one, remaining {balance.remaining.toFixed()}.
    {:else}
      Shipped {balance.shipped.toFixed()} with this one.
    {/if}
    {#if contract}<a href="#/library/contracts/{contract.id}">Open the contract</a>{/if}
  </p>
  {#if decimal(line.ordered) && line.ordered !== balance.line.quantity}
    <div>
      <button class="small" onclick={() => knowledge.changeOrdered(line)}>
        Change the contract to {line.ordered} ordered
      </button>
    </div>
  {/if}
  <FinalNote asksComment />
{/if}
