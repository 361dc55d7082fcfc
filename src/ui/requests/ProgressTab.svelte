<script lang="ts">
  import { progressOf, requestedCaption, type FormLine } from '../../model/requests/progress';
  import { FOR_PAPER } from '../../model/requests/rows';
  import { useEditor } from '../editor/editor.svelte';
  import FieldInput from '../editor/FieldInput.svelte';
  import CarryForward from './CarryForward.svelte';
  import RowFindings from './RowFindings.svelte';

  const editor = useEditor();
  const progress = $derived(progressOf(editor.document));
</script>

{#snippet table(lines: FormLine[])}
  <table class="computation">
    <tbody>
      {#each lines as { number, caption, key, amount } (number)}
        <tr>
          <th scope="row">
            <span>{number}</span>{caption}{#if key}<RowFindings paths={[key]} />{/if}
          </th>
          <td class="number">
            {#if key}<FieldInput bare path={key} label="{number}. {caption}" />{:else}{FOR_PAPER.dollars(
                amount,
              )}{/if}
          </td>
        </tr>
      {/each}
    </tbody>
  </table>
{/snippet}

<section class="card stack" aria-label="Statement of costs">
  <h2>Statement of costs, in whole dollars</h2>
  {@render table(progress.costs)}
  <CarryForward />
</section>
<section class="card stack" aria-label="Computation of limits">
  <div class="row limits">
    <h2 class="grow">Computation of limits</h2>
    <FieldInput path="hasDeliveries" />
  </div>
  {#if progress.limits.length}{@render table(progress.limits)}{:else}<p class="muted small">
      Lines 20 to 25 apply after accepted deliveries, or with advance payments.
    </p>{/if}
</section>
<p class="callout row requested">
  <span class="grow">26. {requestedCaption(progress)}</span><output aria-label="Amount requested">
    {FOR_PAPER.dollars(progress.requested)}
  </output>
</p>

<style>
  .limits :global(.flag) {
    margin: 0;
  }
</style>
