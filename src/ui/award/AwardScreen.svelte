<script lang="ts">
  import { listContracts } from '../../store/library/contracts';
  import { arrivals } from '../import/arrivals.svelte';
  import { live } from '../parts/live-query.svelte';
  import AwardReview from './AwardReview.svelte';
  import AwardTable from './AwardTable.svelte';
  import ModificationReview from './ModificationReview.svelte';

  const contracts = live(listContracts);
  const { opened } = $derived(arrivals);
</script>

{#if contracts.current}
  {#if opened?.read}
    {@const Review = opened.read.award.kind === 'modification' ? ModificationReview : AwardReview}
    {#key opened}<Review arrival={opened} read={opened.read} contracts={contracts.current} />{/key}
  {:else}
    <AwardTable contracts={contracts.current} />
  {/if}
{/if}
