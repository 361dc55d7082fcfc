<script lang="ts">
  import { listContracts } from '../../store/library';
  import { live } from '../parts/live-query.svelte';
  import type { ReadAward } from '../worker/review';
  import AwardReview from './AwardReview.svelte';
  import ModificationReview from './ModificationReview.svelte';

  const { read, source }: { read: ReadAward; source: File } = $props();

  const contracts = live(listContracts);
  const Review = $derived(read.award.kind === 'modification' ? ModificationReview : AwardReview);
</script>

{#if contracts.current}<Review {read} {source} contracts={contracts.current} />{/if}
