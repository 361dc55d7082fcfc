<script lang="ts">
  import { untrack } from 'svelte';
  import type { AwardKind } from '../../interchange/award/award';
  import { HEADER_FIELDS } from '../../model/document/record';
  import { worstFirst } from '../../model/finding';
  import { isPrefix } from '../../model/identifiers/shipment-number';
  import { asCompany } from '../../model/library/addresses';
  import { contractKey, type Contract } from '../../model/library/contracts';
  import { counted, joined } from '../../model/values/text';
  import { arrivals, leaveReview, type Arrival } from '../import/arrivals.svelte';
  import PrefixInput from '../orders/PrefixInput.svelte';
  import { ship } from '../orders/ship.svelte';
  import { Viewer } from '../pages/viewer.svelte';
  import WithPages from '../pages/WithPages.svelte';
  import FindingList from '../parts/FindingList.svelte';
  import { live } from '../parts/live-query.svelte';
  import ValueInput from '../parts/ValueInput.svelte';
  import { bytesOf } from '../shell/files';
  import { messages } from '../shell/messages.svelte';
  import { route } from '../shell/route.svelte';
  import { settings } from '../shell/settings.svelte';
  import type { ReadAward } from '../../intake/awards/read';
  import { addedText, shipmentsOn, storeAward } from '../../intake/awards/accept';
  import AwardDifferences from './AwardDifferences.svelte';
  import AwardQuestion from './AwardQuestion.svelte';
  import AwardSheet from './AwardSheet.svelte';
  import { otherCompany } from '../../intake/awards/needs';
  import { answersOf, canShip, contractAfter, storedContractOf, termsAsRead } from '../../intake/awards/plan';

  const { arrival, read, contracts }: { arrival: Arrival; read: ReadAward; contracts: Contract[] } = $props();

  const KINDS: Partial<Record<AwardKind, string>> = {
    award: 'Award',
    order: 'Delivery order',
    basic: 'Basic contract',
    rfq: 'Solicitation',
  };
  const NOTES_AT_A_TIME = 30;
  const { award } = $derived(read);
  const { prime } = $derived(award.terms.parties);

  const viewer = new Viewer();
  const file = $derived({ ...read.file, pagesBefore: award.pagesBefore, bytes: () => bytesOf(arrival.file) });
  /** No line was read, so the order is filled in from its pages. */
  const isByHand = untrack(() => !award.terms.lines.length);
  untrack(() => isByHand && viewer.show(award.schedule));

  let picks = $state.raw<Record<number, number>>({});
  let contractNumber = $state('');
  let prefix = $state('');
  let isCompany = $state(untrack(() => !arrival.isSample));
  let isSaving = $state(false);
  let shown = $state({ questions: NOTES_AT_A_TIME, findings: NOTES_AT_A_TIME });

  const reviewed = $derived({ ...read, picks, contractNumber });
  const stored = $derived(storedContractOf(reviewed, contracts));
  const answers = $derived(answersOf(reviewed, stored));
  const terms = $derived(termsAsRead(reviewed, stored));
  const contract = $derived(contractAfter(reviewed, stored));
  const key = $derived(contractKey(contract.terms));
  const shipments = live(
    () => shipmentsOn(untrack(() => contract)),
    () => [key],
  );
  const shipmentCount = $derived(shipments.current?.length ?? 0);
  const offersShipping = $derived(!shipmentCount && canShip(award, contract));

  // Decided once, so that a field does not vanish while it is being filled.
  const asksNumber = untrack(() => !isByHand && !award.terms.contract && !stored?.terms.contract);
  const asksPrefix = untrack(
    () => !isByHand && !settings.current.shipmentPrefix && award.kind !== 'rfq' && award.kind !== 'basic',
  );
  const company = $derived(settings.current.companyCode.trim().toUpperCase());
  const offersCompany = $derived(!company && !settings.current.companyName && !!prime.code);

  let isPrefixJudged = $state(false);
  const findings = $derived(worstFirst([...award.findings, ...otherCompany(award, company)]));

  async function accept(shipsNow: boolean): Promise<void> {
    isPrefixJudged = true;
    if (prefix && !isPrefix(prefix)) return document.getElementById('shipment-prefix')?.focus();
    isSaving = true;
    try {
      const own = arrival;
      const profile = {
        ...(offersCompany && isCompany && asCompany(prime)),
        ...(prefix && { shipmentPrefix: prefix }),
      };
      const added = await storeAward(reviewed, await bytesOf(own.file));
      if (Object.keys(profile).length) settings.change(profile);
      const text = await addedText([added]);
      const path = `orders/${added.contract.id}`;
      if (isByHand) {
        arrivals.remove([own]);
        return route.go(`${path}?change=pages`, { replace: true });
      }
      leaveReview(own, path);
      if (shipsNow) await ship([{ id: added.contract.id }], true);
      else messages.say(text);
    } finally {
      isSaving = false;
    }
  }

  /** Enter in a field accepts the award, and also starts shipping where that is offered. */
  function submit(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    return accept(offersShipping);
  }

  const focusFirst = (form: HTMLFormElement): void =>
    (form.querySelector<HTMLElement>('.fields input') ?? form.querySelector('button.primary'))?.focus({
      preventScroll: true,
    });
</script>

{#snippet more(list: keyof typeof shown, count: number, step: number)}
  {#if count > shown[list]}
    <button type="button" onclick={() => (shown[list] += step)}>
      Show more {list} ({count - shown[list]} left)
    </button>
  {/if}
{/snippet}

<WithPages {viewer} {file}>
  <form class="stack" onsubmit={submit} {@attach focusFirst}>
    <div class="row head">
      <div class="grow">
        <h1 class="clip">{joined([KINDS[award.kind] ?? 'Contract', award.number])}</h1>
        <p class="muted clip">
          {read.file.name}: {counted(terms.lines.length, 'line')}. You can correct anything afterwards.
        </p>
      </div>
      <button
        type="button"
        disabled={isSaving}
        onclick={() => (arrivals.list.length > 1 ? (arrivals.opened = undefined) : leaveReview(arrival))}
      >
        {arrivals.list.length > 1 ? 'Back to the table' : 'Cancel'}
      </button>
      {#if !viewer.place}<button type="button" onclick={() => viewer.show(award.schedule)}>Pages</button>{/if}
      {#if offersShipping}<button disabled={isSaving}>Add and ship now</button>{/if}
      <button
        type={offersShipping ? 'button' : 'submit'}
        class="primary"
        disabled={isSaving}
        onclick={offersShipping ? () => accept(false) : undefined}
      >
        {isByHand ? 'Fill it in from its pages' : stored ? 'Update the order' : 'Add the order'}
      </button>
    </div>

    {#each award.questions.slice(0, shown.questions) as question, i (i)}
      <AwardQuestion
        {question}
        answer={answers[i]}
        onanswer={(answer) => (picks = { ...picks, [i]: answer })}
      />
    {/each}
    {@render more('questions', award.questions.length, NOTES_AT_A_TIME)}

    {#if asksNumber || asksPrefix || offersCompany}
      <section class="card stack" aria-label="From you">
        {#if asksNumber}
          <div class="fields">
            <ValueInput
              id="award-contract"
              field={HEADER_FIELDS.contract}
              value={contractNumber}
              onvalue={(value) => (contractNumber = value)}
            />
            <p class="muted small hint">None was read here. You need it to ship, and can add it later.</p>
          </div>
        {/if}
        {#if asksPrefix}<PrefixInput bind:prefix isJudged={isPrefixJudged} />{/if}
        {#if offersCompany}
          <label class="inline">
            <input type="checkbox" bind:checked={isCompany} />
            {joined([prime.name, `(${prime.code})`])} is my company: start new documents with it
          </label>
        {/if}
      </section>
    {/if}

    {#if findings.length}
      <section class="card stack" aria-label="Findings">
        <FindingList findings={findings.slice(0, shown.findings)} />
        {@render more('findings', findings.length, NOTES_AT_A_TIME)}
      </section>
    {/if}

    {#if stored && !isSaving}
      <AwardDifferences
        stored={stored.terms}
        read={terms}
        merged={contract.terms}
        shipments={shipments.current ?? []}
      />
    {/if}

    <AwardSheet {award} {answers} {terms} />
  </form>
</WithPages>

<style>
  .head {
    position: sticky;
    z-index: 1;
    top: 0;
    margin-block: -8px -4px;
    padding-block: 8px;
    background: var(--page);
  }
  .hint {
    grid-column: 2 / -1;
    margin-top: 25px;
  }
  @media (max-width: 700px) {
    .head {
      position: static;
    }
    .head .primary {
      flex: 1;
    }
    .hint {
      margin-top: 0;
    }
  }
</style>
