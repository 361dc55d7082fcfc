<!-- Every value of an award, beside its page and the line that it came from. -->
<script lang="ts">
  import type { Award } from '../../interchange/award/award';
  import { lineKey } from '../../model/document/paths';
  import type { ContractDocument } from '../../model/document/record';
  import { joined } from '../../model/values/text';
  import AwardWords from '../parts/AwardWords.svelte';
  import AwardValues from './AwardValues.svelte';
  import { answeredSources, lineValues, partyValues, termValues } from './values';

  const {
    award,
    answers,
    terms,
  }: { award: Award; answers: (number | undefined)[]; terms: ContractDocument } = $props();

  const LINES_AT_A_TIME = 10;
  let shown = $state(LINES_AT_A_TIME);
  const sources = $derived(answeredSources(award, answers));
</script>

<AwardValues title="Terms" values={termValues(terms, award.total, sources)} />
{#each terms.lines.slice(0, shown) as line, i (i)}
  <AwardValues title={joined(['Line', lineKey(line), line.noun])} values={lineValues(terms, i, sources)}>
    <AwardWords lines={[line]} keys={['awardOnPacking', 'awardOnShipping', 'awardOnItem']} />
  </AwardValues>
{/each}
{#if terms.lines.length > shown}
  <button type="button" onclick={() => (shown += LINES_AT_A_TIME)}>
    Show more lines ({terms.lines.length - shown} left)
  </button>
{/if}
<AwardValues title="Contractor and offices" values={partyValues(terms, sources)} />
