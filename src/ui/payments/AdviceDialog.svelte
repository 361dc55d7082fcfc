<!-- What DFAS's and WAWF's messages would record. Nothing is stored until the clerk says so. -->
<script lang="ts">
  import type { Advice } from '../../model/history/advice';
  import { eventText } from '../../model/history/wording';
  import { counted, joined } from '../../model/values/text';
  import { proposalsFor } from '../../store/advices';
  import { inTransaction } from '../../store/database';
  import { addEvents } from '../../store/history';
  import { loadDocumentRows } from '../../store/payments';
  import Dialog from '../parts/Dialog.svelte';
  import { live } from '../parts/live-query.svelte';
  import { paying, sayRecorded } from './paying.svelte';

  const PAGE = 100;
  let shown = $state(PAGE);
  let choices = $state.raw<ReadonlyMap<Advice, boolean>>(new Map());
  let isSaving = $state(false);

  const rows = live(loadDocumentRows);
  const proposals = $derived(rows.current ? proposalsFor(paying.advices, rows.current, choices) : []);
  const count = $derived(proposals.filter(({ isChosen }) => isChosen).length);

  const close = (): void => void (paying.advices = []);

  const saysOf = ({ payment, date, status, note }: Advice): string =>
    payment
      ? eventText({ id: '', documentId: '', at: 0, kind: 'payment', payment, date, note })
      : joined([status, note], ': ');

  const numbersOf = ({ contract, order, invoiceNumber, shipmentNumber }: Advice): string =>
    joined([contract, order, shipmentNumber, invoiceNumber && `invoice ${invoiceNumber}`], ', ');

  async function record(): Promise<void> {
    isSaving = true;
    const advices = paying.advices;
    const ticks = choices;
    // Another tab may have recorded them since they were shown.
    const events = await inTransaction(async () =>
      addEvents(
        proposalsFor(advices, await loadDocumentRows(), ticks).flatMap(({ isChosen, event }) =>
          isChosen && event ? event : [],
        ),
      ),
    ).finally(() => (isSaving = false));
    close();
    const rest = advices.length - events.length;
    sayRecorded(
      joined([`Recorded ${counted(events.length, 'notice')}.`, rest > 0 && `${rest} recorded nothing.`]),
      events,
    );
  }
</script>

<Dialog title="From DFAS and WAWF" width={720} onclose={close}>
  <ul aria-label="Notices">
    {#each proposals.slice(0, shown) as { advice, row, event, isChosen, outcome, doubt }, i (i)}
      <li>
        <input
          type="checkbox"
          aria-label="Record {joined([row?.title ?? advice.place, saysOf(advice)], ': ')}"
          checked={isChosen}
          disabled={!event}
          onchange={() => (choices = new Map([...choices, [advice, !isChosen]]))}
        />
        <div>
          {#if row}<strong class="mono">{row.title}</strong>{/if}
          <p>{saysOf(advice)}</p>
          <p class="muted small">{joined([numbersOf(advice), advice.place], '. From ')}</p>
        </div>
        <div>
          <p class:warning={!row} class:muted={row && !isChosen}>{outcome}</p>
          {#if doubt}<p class="warning small">{doubt}</p>{/if}
        </div>
      </li>
    {/each}
  </ul>
  {#if proposals.length > shown}
    <button onclick={() => (shown += PAGE)}>Show more ({proposals.length - shown} left)</button>
  {/if}
  <div class="row">
    {#if count}
      <button
        class="primary"
        disabled={isSaving}
        onclick={record}
        {@attach (button) => button.focus({ preventScroll: true })}
      >
        Record {counted(count, 'notice')}
      </button>
    {/if}
    <button onclick={close}>{count ? 'Cancel' : 'Done'}</button>
  </div>
</Dialog>

<style>
  ul {
    margin: 0;
    padding: 0;
  }
  li {
    display: grid;
    grid-template-columns: auto minmax(0, 3fr) minmax(0, 2fr);
    align-items: start;
    gap: 2px 12px;
    padding-block: 8px;
    border-top: 1px solid var(--line);
    overflow-wrap: anywhere;
  }
  @media (max-width: 700px) {
    li > div {
      grid-column: 2 / -1;
    }
  }
</style>
