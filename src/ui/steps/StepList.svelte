<script lang="ts">
  import { tick } from 'svelte';
  import type { PrintingStep } from '../../model/history/printing';
  import { isSignedAtSource } from '../../model/shipping/shipment';
  import { usDate } from '../../model/values/dates';
  import { joined, listed } from '../../model/values/text';
  import type { PartStanding } from '../../outputs/steps/print';
  import type { Steps } from '../../outputs/steps/steps';
  import type { OutboxEntry } from '../../store/outbox/entry';
  import { useEditor } from '../editor/editor.svelte';
  import { printPrompt } from '../print/prompt.svelte';
  import BoxMarks from './BoxMarks.svelte';
  import FieldLink from './FieldLink.svelte';
  import HistoryList from './HistoryList.svelte';
  import PackStep from './PackStep.svelte';
  import PrintStep from './PrintStep.svelte';
  import { focusNext, isFocusIdle, partsOfStep } from './readiness';
  import ShipStep from './ShipStep.svelte';
  import Step from './Step.svelte';
  import StepNotices from './StepNotices.svelte';
  import { wawfStatus } from './wawf-status';
  import WawfStep from './WawfStep.svelte';
  import { printedName } from './wording';
  import LabelLines from './LabelLines.svelte';

  const { steps, exports }: { steps: Steps; exports: OutboxEntry[] } = $props();

  const editor = useEditor();
  const { first, wawf, hasBoxes: isBoxed } = $derived(steps);
  const { shipped, entered } = $derived(editor.state);

  const chosenOf = (step: PrintingStep): PartStanding[] =>
    partsOfStep(editor, step).filter(({ isChosen }) => isChosen);
  const isStale = (step: PrintingStep): boolean =>
    chosenOf(step).some(({ wasPrinted, dueCount }) => wasPrinted && dueCount);
  const isPrinted = (step: PrintingStep): boolean =>
    chosenOf(step).every(({ blocker, dueCount }) => !blocker && !dueCount);
  const isLabelled = $derived(first.isDone || chosenOf('label').length ? isPrinted('label') : false);
  const isShipped = $derived(isBoxed ? !!shipped && !isStale('ship') : isPrinted('ship'));
  const standing = $derived(wawfStatus(editor, exports));

  /** Once the goods have left or WAWF has the document, what was skipped is not asked for again. */
  const isGone = $derived(!!shipped || !!entered);
  const isShipPassed = $derived(
    !!entered && !isStale('ship') && !(isSignedAtSource(editor.document) && !editor.state.paid),
  );
  const current = $derived(
    (['first', 'label', 'ship', 'wawf'] as const).find(
      (name) =>
        ({
          first: !first.isDone && (!isGone || isStale('label')),
          label: isBoxed && !isLabelled && (!isGone || isStale('label')),
          ship: !isShipped && !isShipPassed && !(standing?.isTrouble && !shipped),
          wawf: !!wawf && (!standing?.isDone || (!!editor.state.invoice && !editor.state.paid)),
        })[name],
    ),
  );

  const labelSummary = $derived(
    listed(
      chosenOf('label')
        .filter(({ wasPrinted }) => wasPrinted)
        .map(printedName),
    ) || 'None printed',
  );
  const shipSummary = $derived.by(() => {
    const { shipped: date, carrier, serviceType, tracking } = editor.document;
    return joined([usDate(date), serviceType || carrier, tracking[0]?.number], ', ');
  });

  // On opening, and whenever a press takes away the button that had the focus.
  $effect(() => {
    void [current, printPrompt.current];
    void tick().then(() => !editor.showsDetails && isFocusIdle() && focusNext());
  });
</script>

<div class="notices stack"><StepNotices /></div>
<Step
  number={1}
  title={isBoxed ? 'Pack' : 'Fill in'}
  isDone={first.isDone}
  isCurrent={current === 'first'}
  summary={isBoxed && Object.keys(editor.state.printed).length + Number(isGone)
    ? first.isDone
      ? first.message
      : ''
    : undefined}
  isPassed={isBoxed &&
    current !== 'first' &&
    (isGone || (first.isDone && isLabelled && chosenOf('label').length > 0))}
>
  {#if isBoxed}<PackStep stage={first} />{:else}<p><FieldLink {...first} /></p>{/if}
</Step>
{#if isBoxed}
  <Step
    number={2}
    title="Label"
    isDone={isLabelled}
    isCurrent={current === 'label'}
    summary={labelSummary}
    isPassed={isGone && !isStale('label')}
  >
    <PrintStep {steps} step="label" isCurrent={current === 'label'} />
    <LabelLines />
    {#if steps.boxMarks.length}<BoxMarks marks={steps.boxMarks} />{/if}
  </Step>
  <Step
    number={3}
    title="Ship"
    isDone={isShipped}
    isCurrent={current === 'ship'}
    summary={shipSummary}
    isPassed={isShipPassed}
  >
    <ShipStep {steps} isCurrent={current === 'ship'} />
  </Step>
{:else}
  <Step number={2} title="Print" isDone={isShipped} isCurrent={current === 'ship'}>
    <PrintStep {steps} step="ship" isCurrent={current === 'ship'} />
  </Step>
{/if}
{#if wawf}
  <Step number={isBoxed ? 4 : 3} title="WAWF" isDone={!!standing?.isDone} isCurrent={current === 'wawf'}>
    <WawfStep
      {wawf}
      {standing}
      hasBegun={isBoxed ? steps.parts.some(({ blocker }) => !blocker) : first.isDone}
      isCurrent={current === 'wawf'}
    />
  </Step>
{/if}
<HistoryList />

<style>
  .notices:has(:global(.callout)) {
    padding: 10px 12px 2px;
  }
</style>
