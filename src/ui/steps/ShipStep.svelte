<script lang="ts">
  import { mayUseVsm } from '../../model/job';
  import { NEEDS_AUTHORIZATION, isSignedAtSource } from '../../model/shipping/shipment';
  import { withSignedContent } from '../../model/shipping/signature';
  import { hasPlainTracking, withPlainTracking } from '../../model/shipping/tracking';
  import { usDate } from '../../model/values/dates';
  import type { Steps } from '../../outputs/steps/steps';
  import { useEditor } from '../editor/editor.svelte';
  import FieldInput from '../editor/FieldInput.svelte';
  import AwardWords from '../parts/AwardWords.svelte';
  import Icon from '../parts/Icon.svelte';
  import { useScanner } from '../scan/scanner.svelte';
  import { route } from '../shell/route.svelte';
  import { settings, today } from '../shell/settings.svelte';
  import DateDoubt from './DateDoubt.svelte';
  import FieldLink from './FieldLink.svelte';
  import PrintStep from './PrintStep.svelte';
  import Question from './Question.svelte';
  import { awaitsSignature, partsOfStep, refuseEarlyDates } from './readiness';
  import VsmValues from './VsmValues.svelte';

  const { steps, isCurrent }: { steps: Steps; isCurrent: boolean } = $props();

  const editor = useEditor();
  const scanner = useScanner();
  const shipment = $derived(editor.document);
  const { shipped, entered } = $derived(editor.state);
  const isUnsigned = $derived(awaitsSignature(editor));
  const isReady = $derived(partsOfStep(editor, 'ship').some(({ blocker }) => !blocker));

  /** The question stays after an answer, so that a slip can be put right. */
  let isAnswering = $state(false);
  const asks = $derived(
    mayUseVsm(shipment) &&
      !shipment.vsm &&
      !editor.related.contract?.terms.vsm &&
      (isAnswering || (!settings.current.shippingLabelSource && isReady && !shipped)),
  );

  function keepAnswer(): void {
    if (asks) settings.change({ shippingLabelSource: editor.labelSource });
    isAnswering = false;
  }

  /** The goods have not left, so the date that WAWF gets is an estimate (DFARS F-301(b)(3)). */
  function goToSigning(): void {
    refuseEarlyDates([editor]);
    if (!shipment.shipped) editor.set('shipped', `${today()}E`);
    keepAnswer();
    route.set({ step: 'wawf' });
  }
</script>

{#if editor.showsDetails}
  <p>
    <FieldLink
      field="shipped"
      message={shipment.shipped
        ? `Its date is ${usDate(shipment.shipped)}.`
        : `It ships today, ${usDate(today())}, unless you give a date.`}
    />
  </p>
{:else}
  <div class="fields" data-next={(!shipment.carrier && !shipped && !(isUnsigned && entered)) || undefined}>
    <FieldInput path="shipped" blankAs={today()} />
    {#if editor.form !== 'DD1348'}<FieldInput path="carrier" placeholder="UPS Ground" />{/if}
    {#if hasPlainTracking(shipment)}<FieldInput path="tracking.0.number" complete={withPlainTracking} />{/if}
    <FieldInput path="tcn" />
  </div>
  {#if shipment.tracking.length && !hasPlainTracking(shipment)}
    <p>
      <FieldLink
        field="tracking"
        message="Tracking: {shipment.tracking.map(({ number }) => number).join(', ')}"
      />
    </p>
  {/if}
{/if}
<DateDoubt />
{#if editor.form !== 'DD1348' && !editor.state.isLocked && isReady}
  <div>
    <button class="quiet small" onclick={() => scanner.open('track', true)}>
      <Icon name="scan" />Scan the carrier's label
    </button>
  </div>
{/if}

<AwardWords lines={shipment.lines} keys={['awardOnShipping']} />
{#if asks}
  <Question
    name="shippingLabelSource"
    question="Who makes your shipping labels?"
    answer={editor.labelSource}
    onanswer={() => (isAnswering = true)}
  />
{/if}
{#if editor.labelSource === 'vsm' && isReady}<VsmValues isOpen={isCurrent} />{/if}

{#if editor.form === 'DD250' && shipment.inspectionPoint === 'S' && isReady}
  {#if !editor.showsDetails}<FieldInput path="certificateOfConformance" />{/if}
  {#if shipment.certificateOfConformance === 'Y'}<p class="muted small">
      {NEEDS_AUTHORIZATION} Sign it, and send a copy with the goods.
    </p>{/if}
{/if}
{#if isSignedAtSource(shipment) && isReady}
  {#if isUnsigned}
    <p>
      Inspection is at source, so the Government signs in WAWF before the packing list prints.
      {#if entered}<FieldLink field="signedBy" message="Record who signed, and when." />{/if}
    </p>
    {#if !entered}<div>
        <button class:primary={isCurrent} onclick={goToSigning}>Put it in WAWF for signing</button>
      </div>{/if}
  {/if}
  {#if !editor.showsDetails && (entered || shipment.signedBy)}
    <div class="fields" data-next={isUnsigned || undefined}>
      <FieldInput path="signedBy" complete={withSignedContent} />
      <FieldInput path="signedOn" complete={withSignedContent} />
    </div>
  {/if}
{/if}
<PrintStep
  {steps}
  step="ship"
  isCurrent={isCurrent && !isUnsigned}
  label={isUnsigned ? 'Print it unsigned' : undefined}
  onpress={keepAnswer}
/>

<style>
  .fields {
    grid-template-columns: repeat(2, minmax(0, 1fr));
    gap: 6px 8px;
  }
</style>
