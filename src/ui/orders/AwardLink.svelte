<!-- Opens the award that an order was read from. Shows nothing for a typed order. -->
<script lang="ts">
  import { awardFileOf } from '../../model/library/award-record';
  import type { Contract } from '../../model/library/contracts';
  import { openContractFile } from './award-file';

  const { contract }: { contract: Contract } = $props();

  const file = $derived(awardFileOf(contract));
</script>

{#if file}<button class="quiet" title="Open {file.name}" onclick={() => openContractFile(file)}>
    {file.title}
  </button>{/if}
