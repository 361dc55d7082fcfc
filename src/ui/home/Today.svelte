<script lang="ts">
  import { usDate } from '../../model/values/dates';
  import type { DueLine } from '../../model/library/due-lines';
  import { titleFrom } from '../../model/document/title';
  import { counted, joined } from '../../model/values/text';
  import { agendaOf, daysBetween, daysSince, moneyIn, totalOf } from '../../store/agenda';
  import { listContracts } from '../../store/library';
  import { OUTCOMES } from '../../store/outbox/entry';
  import type { Summary } from '../../store/documents/summary';
  import { shipFromContract } from '../library/ship';
  import { live } from '../parts/live-query.svelte';
  import { route } from '../shell/route.svelte';
  import { today } from '../shell/settings.svelte';
  import type { Catalog } from './catalog.svelte';
  import { markPaid } from './paying';
  import TodayCard from './TodayCard.svelte';

  const { catalog }: { catalog: Catalog } = $props();

  const contracts = live(listContracts);
  const agenda = $derived(
    catalog.everything &&
      catalog.realExports &&
      contracts.current &&
      agendaOf(catalog.everything, catalog.realExports, contracts.current),
  );
  let day = $state(today());
  let isStarting = $state(false);

  const nameOf = (summary: Summary): string => titleFrom(summary) || 'Untitled';
  const wawfStep = ({ id }: Summary): string => `#/documents/${id}?step=wawf`;
  const isLate = ({ due }: DueLine): boolean => !!due && due < day;

  function ago(at: number): string {
    const days = daysSince(at, day);
    return days > 0 ? `${counted(days, 'day')} ago` : 'today';
  }

  function dueText(item: DueLine): string {
    if (isLate(item)) return `${counted(daysBetween(item.due, day), 'day')} late`;
    return item.due ? `Due ${item.due === day ? 'today' : usDate(item.due)}` : 'No due date';
  }

  async function ship({ contract, line }: DueLine): Promise<void> {
    isStarting = true;
    await shipFromContract(contract, line.clin).finally(() => (isStarting = false));
  }
</script>

<!-- The screen may have been left open overnight. -->
<svelte:window onfocus={() => (day = today())} />

{#if agenda && Object.values(agenda).some((list) => list.length)}
  {@const { toShip, notInWawf, rejected, unpaid } = agenda}
  {@const lateCount = toShip.filter(isLate).length}
  <section class="today" class:isSearching={route.get('q') || route.get('status')} aria-label="Today">
    <TodayCard
      title="To ship"
      note={joined([counted(toShip.length, 'line'), lateCount > 0 && `${lateCount} late`], ', ')}
      items={toShip}
    >
      {#snippet row(item)}
        {@const { contract, line, remaining, draftId } = item}
        {@const name = titleFrom({ ...contract.terms, reference: '', number: '' })}
        {@const what = `line ${line.clin} of ${name}`}
        <span class="due">
          <span class={isLate(item) ? 'badge error' : item.due === day ? 'badge warning' : 'muted'}>
            {dueText(item)}
          </span>
        </span>
        <span class="mono">{name} {line.clin}</span>
        <span class="grow clip" title={line.noun}>
          {joined([remaining, line.unit, line.noun || line.partNumber])}
        </span>
        {#if draftId}
          <a class="button" href="#/documents/{draftId}" aria-label="Continue {what}">Continue</a>
        {:else}
          <button aria-label="Ship {what}" disabled={isStarting} onclick={() => ship(item)}>Ship</button>
        {/if}
      {/snippet}
    </TodayCard>
    <TodayCard title="Printed, not in WAWF" note={counted(notInWawf.length, 'shipment')} items={notInWawf}>
      {#snippet row(summary)}
        <span class="grow clip">{nameOf(summary)}</span>
        <span class="muted">Printed {ago(summary.printed?.at ?? 0)}</span>
        <a class="button" href={wawfStep(summary)} aria-label="Put in WAWF: {nameOf(summary)}">Put in WAWF</a>
      {/snippet}
    </TodayCard>
    <TodayCard title="Rejected" note={counted(rejected.length, 'document')} items={rejected}>
      {#snippet row({ summary, entry })}
        <span class="clip">{nameOf(summary)}</span>
        <span class="grow clip muted" title={entry.note}>
          {joined([OUTCOMES[entry.outcome], entry.note], ': ')}
        </span>
        <a class="button" href={wawfStep(summary)} aria-label="Correct {nameOf(summary)}">Correct</a>
      {/snippet}
    </TodayCard>
    <TodayCard title="Unpaid" note="{counted(unpaid.length, 'invoice')}, {totalOf(unpaid)}" items={unpaid}>
      {#snippet row({ summary, entry, number, amount, currency })}
        {@const name = nameOf(summary)}
        <span class="grow clip"><a href={wawfStep(summary)}>{joined(['Invoice', number])} of {name}</a></span>
        <span class="muted">Sent {ago(entry.at)}</span>
        <span class="number amount">{amount ? moneyIn(currency, amount) : 'No amount'}</span>
        <button
          aria-label="Mark paid: {name}"
          onclick={({ detail }) =>
            // The second half of a double click would fall on the next invoice.
            detail < 2 && markPaid([{ entryId: entry.id, documentId: summary.id }], true, name)}
        >
          Mark paid
        </button>
      {/snippet}
    </TodayCard>
  </section>
{/if}

<style>
  .today {
    display: flex;
    flex: none;
    flex-wrap: wrap;
    gap: 8px 12px;
    max-height: 45vh;
    overflow-y: auto;
  }
  .due {
    flex: 0 0 108px;
  }
  .amount {
    min-width: 90px;
  }
  @media (max-width: 700px) {
    .today {
      max-height: none;
    }
    /* What was searched for comes first. */
    .isSearching {
      display: none;
    }
    .due,
    .amount {
      flex: none;
      min-width: 0;
    }
  }
</style>
