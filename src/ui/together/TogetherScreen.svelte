<!-- The steps of several shipments at once. Each has an editor of its own, so all that holds for one holds for each. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { HEADER_FIELDS } from '../../model/document/record';
  import type { PrintingStep } from '../../model/history/printing';
  import { hasBoxes } from '../../model/shipping/shipment';
  import { trackingKind, withTrackingKinds } from '../../model/shipping/tracking';
  import { counted } from '../../model/values/text';
  import type { PartStanding } from '../../outputs/steps/print';
  import type { Editor } from '../editor/editor.svelte';
  import { editorOf, openDocument } from '../editor/opening';
  import Icon from '../parts/Icon.svelte';
  import ValueInput from '../parts/ValueInput.svelte';
  import { today } from '../shell/settings.svelte';
  import PrintActions from '../steps/PrintActions.svelte';
  import { awaitsSignature, partsOfStep } from '../steps/readiness';
  import Step from '../steps/Step.svelte';
  import TogetherRow from './TogetherRow.svelte';

  const { ids }: { ids: string[] } = $props();

  const MOST_AT_ONCE = 50;

  // Once only, as for a single document.
  const opening = untrack(() =>
    Promise.all(ids.slice(0, MOST_AT_ONCE).map((id) => openDocument(id).catch(() => undefined))),
  );
  let editors = $state.raw<Editor[]>([]);
  let missingCount = $state(0);
  void opening.then((opened) => {
    editors = opened.flatMap((one) =>
      one ? Object.assign(editorOf(one), { idPrefix: `${one.stored.summary.id}-` }) : [],
    );
    missingCount = opened.length - editors.length;
  });

  const isChecked = $derived(editors.length > 0 && editors.every(({ report }) => report));
  const labelled = $derived(editors.filter((editor) => partsOfStep(editor, 'label').length));
  const unsigned = $derived(editors.filter(awaitsSignature));
  const shipping = $derived(editors.filter((editor) => !unsigned.includes(editor)));
  const open = $derived(
    shipping.filter(({ state, document }) => hasBoxes(document) && !state.shipped && !state.isLocked),
  );

  const dueIn = (step: PrintingStep, some: Editor[]): PartStanding[] =>
    some
      .flatMap((editor) => partsOfStep(editor, step))
      .filter(({ isChosen, dueCount, blocker }) => isChosen && (dueCount || blocker));
  const isLabelled = $derived(!dueIn('label', labelled).length);
  const isShipped = $derived(!open.length && !dueIn('ship', shipping).length);

  /** The value that all of them have, if they agree. */
  function shared(key: 'shipped' | 'carrier'): string {
    const [value = '', other] = new Set(open.map(({ document }) => document[key]));
    return other === undefined ? value : '';
  }
  let isDateEmptied = $state(false);
  const isUndated = $derived(open.every(({ document }) => !document.shipped));

  function setAll(values: Record<string, string>): void {
    for (const editor of open) {
      const { document: shipment } = editor;
      editor.replace(
        withTrackingKinds({ ...shipment, ...values }, trackingKind(shipment)),
        Object.keys(values)[0],
      );
    }
  }
</script>

<svelte:head><title>Shipping together · Dockmark</title></svelte:head>

<div class="screen">
  <div class="row">
    <a class="button quiet" href="#/" aria-label="Back to the work"><Icon name="previous" /></a>
    <h1 class="grow">{counted(Math.min(ids.length, MOST_AT_ONCE) - missingCount, 'shipment')} together</h1>
  </div>
  {#if missingCount}<p class="callout warning">
      {counted(missingCount, 'document')} could not be opened, and {missingCount > 1 ? 'are' : 'is'} left out.
    </p>{/if}
  {#if ids.length > MOST_AT_ONCE}
    <p class="callout warning">
      These are the first {MOST_AT_ONCE}.
      <a href="#/together/{ids.slice(MOST_AT_ONCE).join()}">Go on to the other {ids.length - MOST_AT_ONCE}</a>
    </p>
  {/if}

  <div class="panes">
    <ul class="card" aria-label="Shipments">
      {#each editors as editor (editor.id)}<TogetherRow {editor} />{/each}
    </ul>

    <div class="card steps" aria-busy={!isChecked}>
      {#if isChecked}
        <Step number={1} title="Label" isDone={isLabelled} isCurrent={!isLabelled}>
          {#if labelled.length}<PrintActions editors={labelled} step="label" isPrimary />{/if}
        </Step>
        <Step
          number={2}
          title="Ship"
          isDone={isShipped && !unsigned.length}
          isCurrent={isLabelled && !isShipped}
        >
          {#if open.length}
            <div class="fields">
              <ValueInput
                id="together-shipped"
                field={HEADER_FIELDS.shipped}
                value={isUndated && !isDateEmptied ? today() : shared('shipped')}
                placeholder="Each has its own"
                onvalue={(shipped) => {
                  isDateEmptied = !shipped;
                  setAll({ shipped });
                }}
                onleave={() => (isDateEmptied = false)}
              />
              <ValueInput
                id="together-carrier"
                field={HEADER_FIELDS.carrier}
                value={shared('carrier')}
                placeholder={open.some(({ document }) => document.carrier)
                  ? 'Each has its own'
                  : 'UPS Ground'}
                onvalue={(carrier, also) => setAll({ carrier, ...also })}
              />
            </div>
          {/if}
          {#if editors.some(({ labelSource }) => labelSource === 'vsm')}
            <p class="muted small">
              Get the shipping labels from DLA's VSM, at most two days ahead. Each shipment has its values to
              copy.
            </p>
          {/if}
          {#if unsigned.length}
            <p class="warning">
              {counted(unsigned.length, 'packing list')} must wait for the Government's signature in WAWF, and {unsigned.length >
              1
                ? 'are'
                : 'is'} left out.
            </p>
          {/if}
          {#if shipping.length}<PrintActions editors={shipping} step="ship" isPrimary={isLabelled} />{/if}
        </Step>
        <Step
          number={3}
          title="WAWF"
          isDone={editors.every(({ state }) => state.isLocked)}
          isCurrent={isLabelled && isShipped}
        >
          <p>Each goes in by itself. <a href="#/?stage=wawf">See what is for WAWF</a></p>
        </Step>
      {:else}
        <p class="muted">Checking the shipments…</p>
      {/if}
    </div>
  </div>
</div>

<style>
  .panes {
    display: grid;
    grid-template-columns: minmax(0, 1fr) 420px;
    align-items: start;
    gap: 12px;
  }
  .card {
    margin: 0;
    padding: 0;
    list-style: none;
  }
  .steps {
    position: sticky;
    top: 12px;
    overflow: hidden;
  }
  .steps > p {
    padding: 14px;
  }
  .steps > :global(:last-child) {
    border-bottom: 0;
  }
  @media (max-width: 1050px) {
    .panes {
      grid-template-columns: minmax(0, 1fr);
    }
  }
</style>
