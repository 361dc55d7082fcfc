<script lang="ts">
  import { balancesOf, quantitiesOf } from '../../model/library/contracts';
  import { useEditor } from './editor.svelte';

  const { index }: { index: number } = $props();

  const editor = useEditor();
  const contract = $derived(editor.knowledge.contract);
  const balance = $derived.by(() => {
    const line = editor.shipment.lines[index];
    if (!contract || !line) return undefined;
    const ordered = {
      ...contract,
      terms: { ...contract.terms, lines: contract.terms.lines.filter(({ clin }) => clin === line.clin) },
    };
    return balancesOf(ordered, [
      quantitiesOf({ ...editor.shipment, lines: [line] }),
      ...editor.knowledge.siblings.map(({ quantities }) => quantities),
    ])[0];
  });
</script>

{#if contract && balance}
  <p class="muted small">
    {#if balance.remaining}
      Ordered {balance.line.quantity}, shipped {balance.shipped.toFixed()} with this one, remaining {balance.remaining.toFixed()}.
    {:else}
      Shipped {balance.shipped.toFixed()} with this one.
    {/if}
    <a href="#/library/contracts/{contract.id}">
      {balance.remaining ? 'Open the contract' : 'Enter the quantity ordered'}
    </a>
  </p>
{/if}
