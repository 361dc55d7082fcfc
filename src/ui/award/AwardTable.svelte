<!-- Several dropped files, with what each needs. -->
<script lang="ts">
  import { needsOf } from '../../intake/awards/needs';
  import { contractAfter, storedContractOf, unreviewed } from '../../intake/awards/plan';
  import type { ReadAward } from '../../intake/awards/read';
  import { asCompany } from '../../model/library/addresses';
  import type { Contract } from '../../model/library/contracts';
  import { dueDateAmong } from '../../model/library/due-lines';
  import { modificationName } from '../../model/library/modifications';
  import { orderedTotal } from '../../model/library/ordered-lines';
  import { outlineOf } from '../../model/library/outline';
  import { usDate } from '../../model/values/dates';
  import { counted, joined } from '../../model/values/text';
  import { moneyIn } from '../../store/agenda';
  import { arrivals, type Arrival } from '../import/arrivals.svelte';
  import { importer } from '../import/importer.svelte';
  import IconButton from '../parts/IconButton.svelte';
  import { messages } from '../shell/messages.svelte';
  import { route } from '../shell/route.svelte';
  import { settings } from '../shell/settings.svelte';
  import { addedText, keepModification, storeAward, type Added } from '../../intake/awards/accept';
  import { bytesOf } from '../shell/files';

  const { contracts }: { contracts: Contract[] } = $props();

  const isModification = ({ read }: Arrival): boolean => read?.award.kind === 'modification';

  const arriving = $derived(
    arrivals.list.flatMap((one) =>
      one.read && !isModification(one) ? contractAfter(unreviewed(one.read), undefined) : [],
    ),
  );
  const { companyCode, companyName } = $derived(settings.current);
  const rows = $derived(
    arrivals.list.map((arrival) => ({
      arrival,
      needs: arrival.read && needsOf(arrival.read, contracts, arriving, companyCode),
    })),
  );
  const addable = $derived(rows.filter(({ needs }) => needs?.isAddable).map(({ arrival }) => arrival));

  /** Only when every award names the same contractor. */
  const prime = $derived.by(() => {
    const primes = arriving.map(({ terms }) => terms.parties.prime).filter(({ code }) => code);
    return !companyCode && !companyName && new Set(primes.map(({ code }) => code)).size === 1
      ? primes[0]
      : undefined;
  });
  let isCompany = $state(true);
  let isSaving = $state(false);

  async function addAll(): Promise<void> {
    const taken = addable;
    const known = [...contracts];
    if (prime && isCompany) settings.change(asCompany(prime));
    const added: Added[] = [];
    const done: Arrival[] = [];
    isSaving = true;
    try {
      // A modification follows the award that it changes.
      for (const arrival of taken.toSorted((a, b) => Number(isModification(a)) - Number(isModification(b)))) {
        const read = arrival.read as ReadAward;
        if (isModification(arrival)) {
          const order = storedContractOf(unreviewed(read), known);
          if (!order) continue;
          await keepModification(order.id, read, await bytesOf(arrival.file));
        } else {
          added.push(await storeAward(unreviewed(read), await bytesOf(arrival.file), known));
          known.push(...added.slice(-1).map(({ contract }) => contract));
        }
        done.push(arrival);
      }
    } finally {
      isSaving = false;
      arrivals.remove(done);
    }
    if (!arrivals.list.length) route.go('?stage=ship', { replace: true });
    const kept = done.filter(isModification).length;
    messages.say(
      joined([
        await addedText(added),
        kept > 0 && `${counted(kept, 'modification')} must still be made, under Orders.`,
      ]),
    );
  }

  function leaveOut(some: Arrival[]): void {
    arrivals.remove(some);
    if (!arrivals.list.length) route.go('', { replace: true });
  }
</script>

<div class="row">
  <div class="grow">
    <h1>{counted(rows.length, 'file')} to add</h1>
    <p class="muted">Each award becomes an order. Nothing is numbered or dated until you ship it.</p>
  </div>
  <button disabled={isSaving} onclick={() => leaveOut(arrivals.list)}>
    {arrivals.pending.length ? 'Leave them out' : 'Close'}
  </button>
  {#if addable.length}
    <button class="primary" disabled={isSaving} onclick={addAll} {@attach (button) => button.focus()}>
      Add all{addable.length < rows.length ? ` ${addable.length} that are ready` : ''}
    </button>
  {/if}
</div>
{#if prime}
  <label class="inline">
    <input type="checkbox" bind:checked={isCompany} />
    {joined([prime.name, `(${prime.code})`])} is my company: start new documents with it
  </label>
{/if}

<div class="card">
  <table class="stacks" aria-label="Files to add">
    <thead>
      <tr>
        <th>Order</th><th>Item</th><th>Due</th><th class="number">Value</th><th class="needs">Needs</th><th>
          <span class="unseen">Actions</span>
        </th>
      </tr>
    </thead>
    <tbody>
      {#each rows as { arrival, needs } (arrival)}
        {@const { file, read, refusal } = arrival}
        {@const terms = read?.award.terms}
        {@const name = read?.award.number || file.name}
        {@const total = terms && orderedTotal(terms)}
        <tr>
          <td class="full name">
            <strong class="mono">{name}</strong>
            {#if name !== file.name}<span class="muted small">{file.name}</span>{/if}
          </td>
          <td class="full">
            {read?.award.modification
              ? modificationName(read.award.modification)
              : terms?.lines[0]
                ? outlineOf(terms)
                : ''}
          </td>
          <td>
            {terms
              ? usDate(
                  dueDateAmong(
                    terms,
                    terms.lines.map(({ clin }) => clin),
                  ),
                )
              : ''}
          </td>
          <td class="number">{terms && total ? moneyIn(terms.currency, total) : ''}</td>
          <td class="full needs">
            {#if refusal}<p class="error">{refusal}</p>{:else if !needs}<p>
                It is no award, so it has a review of its own.
              </p>{/if}
            {#each needs?.notes.slice(0, 3) ?? [] as { text, tone }, i (i)}<p class={tone}>{text}</p>{/each}
            {#if needs && needs.notes.length > 3}<p class="muted">
                Its review has {needs.notes.length - 3} more.
              </p>{/if}
            {#if needs && !needs.notes.length}<p class="good">Nothing</p>{/if}
          </td>
          <td class="actions">
            {#if !refusal}
              <button
                aria-label="Review {name}"
                onclick={() => (read ? (arrivals.opened = arrival) : importer.openOne(arrival))}
              >
                Review
              </button>
            {/if}
            <IconButton icon="close" label="Leave out {name}" onclick={() => leaveOut([arrival])} />
          </td>
        </tr>
      {/each}
    </tbody>
  </table>
</div>

<style>
  td {
    padding-block: 7px;
    overflow-wrap: anywhere;
  }
  td:not(.full) {
    white-space: nowrap;
  }
  .name {
    min-width: 160px;
  }
  .name span {
    display: block;
  }
  .needs {
    width: 34%;
    padding-left: 16px;
  }
  td.needs {
    font-size: 13px;
  }
  .actions {
    padding-right: 0;
    text-align: right;
  }
  .actions :global(button) {
    vertical-align: top;
  }
</style>
