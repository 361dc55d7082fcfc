<script lang="ts">
  import { readDate } from '../../model/fields/read-date';
  import type { NewEvent } from '../../model/history/event';
  import { calendarDate, isEstimated, usDate } from '../../model/values/dates';
  import { decimalPlaces, formatMoney, plainMoney, readNumber, sum } from '../../model/values/decimal';
  import { quoted } from '../../model/values/text';
  import { moneyIn, type WorkRow } from '../../store/agenda';
  import { addEvents } from '../../store/history';
  import type { Invoice } from '../../store/ledger';
  import { paymentEvent, writeOffEvent } from '../../store/payments';
  import Dialog from '../parts/Dialog.svelte';
  import { today } from '../shell/settings.svelte';
  import { sayRecorded } from './paying.svelte';

  const { row, invoice, onclose }: { row: WorkRow; invoice: Invoice; onclose: () => void } = $props();

  let date = $state(usDate(today()));
  let discount = $state('');
  let interest = $state('');
  /** Until it is typed over, the amount is what is owed less the discount. */
  let typedAmount = $state<string>();
  const owed = $derived(invoice.open.minus(readNumber(discount.trim()) ?? 0));
  const amount = $derived(typedAmount ?? (row.state?.paid ? '' : formatMoney(owed)));

  const day = $derived(readDate(date.trim(), today()).value);
  const figures = $derived([amount, discount, interest].map((text) => text.trim()));
  const left = $derived(owed.minus(readNumber(amount.trim()) ?? 0));
  const dateFault = $derived.by(() => {
    if (!calendarDate(day) || isEstimated(day)) return `${quoted(date)} is no date. Write it as MM/DD/YYYY.`;
    return day > today() ? 'That date has not come yet.' : '';
  });
  const fault = $derived.by(() => {
    const bad = figures.find(
      (text) => text && (!readNumber(text) || decimalPlaces(sum([readNumber(text)])) > 2),
    );
    if (bad) return `${quoted(bad)} is no amount in dollars and cents.`;
    return left.gt(invoice.billed) ? 'That reverses more than was paid.' : dateFault;
  });
  const isNothing = $derived(!figures.some((text) => /[1-9]/.test(text)) && !invoice.billed.eq(0));
  const money = $derived(moneyIn.bind(undefined, row.currency));

  async function record(events: NewEvent[], text: string): Promise<void> {
    const adding = addEvents(events);
    onclose();
    sayRecorded(text, await adding);
  }

  function typedPayment(): NewEvent {
    const [paid = '0.00', off, extra] = figures.map((text) =>
      /[1-9]/.test(text) ? plainMoney(sum([readNumber(text)])) : undefined,
    );
    return paymentEvent(row, day, {
      amount: paid,
      ...(off && { discount: off }),
      ...(extra && { interest: extra }),
    });
  }

  function submit(event: SubmitEvent): void {
    event.preventDefault();
    if (!fault && !isNothing)
      void record(
        [typedPayment()],
        left.gt(0) ? `${row.title} still has ${money(left)} owed.` : `${row.title} is paid.`,
      );
  }

  const writeOff = (): Promise<void> =>
    record(
      [writeOffEvent(row, day, plainMoney(invoice.open))],
      `${money(invoice.open)} of ${row.title} is written off.`,
    );
</script>

<Dialog title="Payment of {row.title}" width={480} {onclose}>
  <form class="stack" onsubmit={submit}>
    <p>
      Invoice {invoice.number} is for {money(invoice.billed)}.
      {#if invoice.postings.length}{money(invoice.paid)} is paid, and {money(invoice.open)} is open.{/if}
    </p>
    <div class="fields">
      <label class="stacked">
        <span class="caption">Amount</span>
        <input
          class="mono"
          data-first
          value={amount}
          onfocus={({ currentTarget }) => currentTarget.select()}
          oninput={({ currentTarget }) => (typedAmount = currentTarget.value)}
        />
      </label>
      <label class="stacked">
        <span class="caption">Date paid</span><input class="mono" bind:value={date} />
      </label>
      <label class="stacked">
        <span class="caption">Discount taken</span><input class="mono" bind:value={discount} />
      </label>
      <label class="stacked">
        <span class="caption">Interest</span><input class="mono" bind:value={interest} />
      </label>
    </div>
    <p class="muted small">Leave any interest out of the amount. A reversal is a negative amount.</p>
    <p aria-live="polite" class:error={fault} class:warning={!fault && left.lt(0)}>
      {#if fault}{fault}
      {:else if left.eq(0)}Nothing will be owed.
      {:else}{money(left.abs())} {left.gt(0) ? 'will still be owed' : 'too much will have been paid'}.{/if}
    </p>
    <div class="row">
      <button class="primary" disabled={!!fault || isNothing}>Record the payment</button>
      {#if invoice.open.gt(0) && typedAmount === undefined && !discount && !interest}
        <button type="button" class="quiet" disabled={!!dateFault} onclick={writeOff}>
          Write off {money(invoice.open)}
        </button>
      {/if}
    </div>
  </form>
</Dialog>

<style>
  .fields {
    display: grid;
    grid-template-columns: repeat(2, minmax(0, 1fr));
    gap: 8px 12px;
  }
</style>
