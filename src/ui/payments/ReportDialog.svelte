<script lang="ts">
  import { readDate } from '../../model/fields/read-date';
  import { calendarDate, daysAfter, isEstimated, usDate } from '../../model/values/dates';
  import { counted, quoted } from '../../model/values/text';
  import { loadDocumentRows } from '../../store/payments';
  import { reportCsv, reportRows, reportTotals } from './report';
  import Dialog from '../parts/Dialog.svelte';
  import { live } from '../parts/live-query.svelte';
  import { today } from '../shell/settings.svelte';
  import { downloadCsv } from './downloads';

  const { onclose }: { onclose: () => void } = $props();

  const firstOf = (day: string): string => `${day.slice(0, 8)}01`;
  const monthOf = (day: string): { from: string; to: string } => ({
    from: usDate(firstOf(day)),
    to: usDate(daysAfter(firstOf(daysAfter(firstOf(day), 31)), -1)),
  });

  let typed = $state(monthOf(today()));
  const [from = '', to = ''] = $derived(
    [typed.from, typed.to].map((text) => readDate(text.trim(), today()).value),
  );
  const fault = $derived.by(() => {
    const bad = [from, to].findIndex((day) => !calendarDate(day) || isEstimated(day));
    if (bad >= 0) return `${quoted(bad ? typed.to : typed.from)} is no date. Write it as MM/DD/YYYY.`;
    return from > to ? 'The range ends before it starts.' : '';
  });

  const rows = live(loadDocumentRows);
  const report = $derived(fault ? [] : reportRows(rows.current ?? [], from, to));
  const trashed = $derived(
    fault
      ? 0
      : reportRows(
          (rows.current ?? []).flatMap((row) => (row.isTrashed ? { ...row, isTrashed: false } : [])),
          from,
          to,
        ).length,
  );
  const voided = $derived(
    rows.current?.filter(({ invoice, state, isTrashed }) => !invoice && !isTrashed && state?.money.length) ??
      [],
  );
</script>

<Dialog title="Report of invoices" width={480} {onclose}>
  <div class="row bottom">
    <label class="stacked">
      <span class="caption">From</span><input class="mono" size="11" bind:value={typed.from} />
    </label>
    <label class="stacked">
      <span class="caption">To</span><input class="mono" size="11" bind:value={typed.to} />
    </label>
    <button class="quiet" onclick={() => (typed = monthOf(daysAfter(firstOf(today()), -1)))}>
      Last month
    </button>
  </div>
  {#if fault}<p class="error" role="alert">{fault}</p>
  {:else if rows.current}
    <table>
      <caption>{counted(report.length, 'invoice')} sent or paid in these dates, as they stand today</caption>
      <tbody>
        {#each reportTotals(report) as [name, total] (name)}
          <tr><th scope="row">{name}</th><td class="number">{total}</td></tr>
        {/each}
      </tbody>
    </table>
    {#if trashed}<p class="warning">It leaves out {counted(trashed, 'invoice')} in the trash.</p>{/if}
    {#each voided as { id, title } (id)}<p class="warning">
        It leaves out what was paid on {title}, whose invoice no longer stands.
      </p>{/each}
  {/if}
  <div>
    <button
      class="primary"
      data-first
      disabled={!report.length}
      onclick={() => downloadCsv(`Invoices ${from} to ${to}`, reportCsv(report))}
    >
      Download as CSV
    </button>
  </div>
</Dialog>

<style>
  caption {
    padding-bottom: 4px;
    text-align: left;
  }
</style>
