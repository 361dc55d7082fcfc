<!-- Opens the award that an order was read from. Shows nothing for a typed order. -->
<script lang="ts">
  import type { Contract } from '../../model/library/contracts';
  import { openContractFile } from './open-file';

  const { contract }: { contract: Contract } = $props();

  const file = $derived(contract.files?.findLast(({ title }) => title === 'Award') ?? contract.files?.[0]);
</script>

{#if file}<button class="quiet" title="Open {file.name}" onclick={() => openContractFile(file)}>
    {file.title}
  </button>{/if}
