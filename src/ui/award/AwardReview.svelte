<script lang="ts">
  import { untrack } from 'svelte';
  import type { AwardKind } from '../../interchange/award/award';
  import { HEADER_FIELDS } from '../../model/document/record';
  import { error, found, warning, worstFirst } from '../../model/finding';
  import { asCompany } from '../../model/library/company';
  import { contractKey, type Contract } from '../../model/library/contracts';
  import { counted, joined } from '../../model/values/text';
  import FindingList from '../parts/FindingList.svelte';
  import { live } from '../parts/live-query.svelte';
  import ValueInput from '../parts/ValueInput.svelte';
  import { SETTING_CAPTIONS } from '../settings/captions';
  import { settings, today } from '../shell/settings.svelte';
  import type { ReadAward } from '../worker/review';
  import { openAward, shipmentsOn, storeAward } from './accept';
  import { answersOf, contractAfter, isOneShipment, storedContractOf, termsAsRead } from './plan';
  import { answeredSources, lineValues, partyValues, termValues } from './values';
  import AwardDifferences from './AwardDifferences.svelte';
  import AwardQuestion from './AwardQuestion.svelte';
  import AwardValues from './AwardValues.svelte';
  import { importer } from '../import/importer.svelte';

  const { read, source, contracts }: { read: ReadAward; source: File; contracts: Contract[] } = $props();

  const KINDS: Partial<Record<AwardKind, string>> = {
    award: 'Award',
    order: 'Delivery order',
    basic: 'Basic contract',
    rfq: 'Request for quotation',
  };
  const [LINES_AT_A_TIME, NOTES_AT_A_TIME] = [10, 30];
  const { award } = $derived(read);
  const { prime } = $derived(award.terms.parties);

  let picks = $state.raw<Record<number, number>>({});
  let contractNumber = $state('');
  let prefix = $state('');
  let isCompany = $state(!importer.isSample);
  let isSaving = $state(false);
  let shown = $state({ lines: LINES_AT_A_TIME, questions: NOTES_AT_A_TIME, findings: NOTES_AT_A_TIME });

  const reviewed = $derived({ ...read, picks, contractNumber });
  const stored = $derived(storedContractOf(reviewed, contracts));
  const answers = $derived(answersOf(reviewed, stored));
  const terms = $derived(termsAsRead(reviewed, stored));
  const sources = $derived(answeredSources(award, answers));
  const contract = $derived(contractAfter(reviewed, stored));
  const key = $derived(contractKey(contract.terms));
  const shipments = live(
    () => shipmentsOn(untrack(() => contract)),
    () => [key],
  );
  const shipmentCount = $derived(shipments.current?.length ?? 0);
  const makesShipment = $derived(!shipmentCount && isOneShipment(award, contract, today()));

  // Decided once, so that a field does not vanish while it is being filled.
  const asksNumber = untrack(() => !award.terms.contract && !stored?.terms.contract);
  const asksPrefix = untrack(
    () => !settings.current.shipmentPrefix && award.kind !== 'rfq' && award.kind !== 'basic',
  );
  const company = $derived(settings.current.companyCode.trim().toUpperCase());
  const offersCompany = $derived(!company && !settings.current.companyName && !!prime.code);

  const { caption: prefixCaption, help: prefixHelp, shape } = SETTING_CAPTIONS.shipmentPrefix;
  let isPrefixJudged = $state(false);
  const prefixFindings = $derived(
    found([!!prefix && shape && !shape[0].test(prefix) && error('', shape[1])]),
  );
  const findings = $derived(
    worstFirst([
      ...award.findings,
      ...found([
        company &&
          prime.code &&
          prime.code !== company &&
          warning('', `This is awarded to CAGE ${prime.code}, and your company's is ${company}.`),
      ]),
    ]),
  );

  async function accept(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    isPrefixJudged = true;
    if (prefixFindings.length) return document.getElementById('award-prefix')?.focus();
    isSaving = true;
    try {
      const accepted = reviewed;
      const profile = {
        ...(offersCompany && isCompany && asCompany(prime)),
        ...(prefix && { shipmentPrefix: prefix }),
      };
      const outcome = await storeAward(accepted, source);
      if (Object.keys(profile).length) settings.change(profile);
      await openAward(accepted, outcome);
      await importer.next();
    } finally {
      isSaving = false;
    }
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

<form class="stack" onsubmit={accept} {@attach focusFirst}>
  <div class="row head">
    <div class="grow">
      <h1 class="clip">{joined([KINDS[award.kind] ?? 'Contract', award.number])}</h1>
      <p class="muted clip">
        {read.file.name}: {counted(terms.lines.length, 'line')}. You can correct anything afterwards.
      </p>
    </div>
    <button type="button" disabled={isSaving} onclick={() => importer.leave()}>Cancel</button>
    <button class="primary" disabled={isSaving}>
      {makesShipment ? 'Make the shipment' : 'Save the contract'}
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
      {#if asksPrefix}
        <div class="fields">
          <ValueInput
            id="award-prefix"
            field={{ caption: prefixCaption, kind: 'code' }}
            value={prefix}
            findings={isPrefixJudged ? prefixFindings : []}
            onvalue={(value) => (prefix = value)}
          />
          <p class="muted small hint">{prefixHelp} You are asked once.</p>
        </div>
      {/if}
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
    <AwardDifferences stored={stored.terms} read={terms} merged={contract.terms} {shipmentCount} />
  {/if}

  <AwardValues title="Terms" values={termValues(terms, award.total, sources)} />
  {#each terms.lines.slice(0, shown.lines) as line, i (i)}
    <AwardValues title={joined(['Line', line.clin, line.noun])} values={lineValues(terms, i, sources)} />
  {/each}
  {@render more('lines', terms.lines.length, LINES_AT_A_TIME)}
  <AwardValues title="Contractor and offices" values={partyValues(terms, sources)} />
</form>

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
