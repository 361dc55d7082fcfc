<!-- What an order's award says, value by value, each with its page. -->
<script lang="ts">
  import { termDifferences } from '../../model/library/award-changes';
  import type { Contract } from '../../model/library/contracts';
  import AwardSheet from '../award/AwardSheet.svelte';
  import { answersOf, termsAsRead, unreviewed } from '../../intake/awards/plan';
  import ChangeTable from '../parts/ChangeTable.svelte';
  import type { ReadAward } from '../../intake/awards/read';

  interface Props {
    contract: Contract;
    read: ReadAward | undefined;
    onopen: () => void;
  }
  const { contract, read, onopen }: Props = $props();

  let isOpen = $state(false);
</script>

<details bind:open={isOpen} ontoggle={({ currentTarget }) => currentTarget.open && onopen()}>
  <summary>Each value of the award, with its page</summary>
  {#if isOpen && read}
    {@const reviewed = unreviewed(read)}
    {@const terms = termsAsRead(reviewed, contract)}
    {@const changes = termDifferences(terms, contract.terms).filter(({ before }) => before)}
    <div class="stack">
      {#if changes.length}
        <section class="card stack" aria-label="Changed since">
          <h2>The order has changed since</h2>
          <ChangeTable {changes} headings={['The award', 'The order']} />
        </section>
      {/if}
      <AwardSheet award={read.award} answers={answersOf(reviewed, contract)} {terms} />
    </div>
  {/if}
</details>

<style>
  .stack {
    margin-top: 8px;
  }
</style>
