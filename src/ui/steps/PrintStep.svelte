<!-- What one step prints of the open document, and how that stands. -->
<script lang="ts">
  import type { PrintingStep } from '../../model/history/printing';
  import { counted } from '../../model/values/text';
  import type { Steps } from '../../outputs/steps/steps';
  import { useEditor } from '../editor/editor.svelte';
  import FieldLink from './FieldLink.svelte';
  import LabelStandard from './LabelStandard.svelte';
  import PartList from './PartList.svelte';
  import PrintActions from './PrintActions.svelte';
  import { printStep } from './printing';
  import { partsOfStep, refuseEarlyDates } from './readiness';
  import { changedSentence } from './wording';

  interface Props {
    steps: Steps;
    step: PrintingStep;
    isCurrent: boolean;
    label?: string;
    onpress?: () => void;
  }
  const { steps, step, isCurrent, label, onpress }: Props = $props();

  const editor = useEditor();
  const parts = $derived(partsOfStep(editor, step));
  const chosen = $derived(parts.filter(({ isChosen }) => isChosen));
  const ready = $derived(chosen.filter(({ blocker }) => !blocker));
  const due = $derived(ready.filter(({ dueCount }) => dueCount));
  const changed = $derived(due.filter(({ wasPrinted }) => wasPrinted));
  const outdated = $derived(ready.reduce((count, part) => count + part.outdated, 0));
  const leftOut = $derived(chosen.find(({ blocker }) => blocker));
  const lacksStandard = $derived(
    step === 'label' && chosen.some(({ blocker }) => blocker?.field === 'labelStandard'),
  );

  /** A cause that stops several kinds of label is told once. */
  const listedParts = $derived(
    parts.map((part) => {
      const { blocker } = part;
      const first = chosen.find((other) => other.blocker?.message === blocker?.message);
      const isTold = blocker && (first !== part || blocker.field === 'labelStandard');
      return isTold ? { ...part, blocker: { ...blocker, field: '', message: '' } } : part;
    }),
  );
  const doubt = $derived(
    steps.doubts.find(
      ({ field, message, ...own }) =>
        own.step === step &&
        (steps.first.isDone || !/weight$/.test(field)) &&
        !steps.boxMarks.some((mark) => mark.message === message),
    ),
  );

  function printAgain(stock: string): Promise<void> {
    refuseEarlyDates([editor]);
    return printStep({ editors: [editor], step, stock, isAgain: true });
  }
</script>

<div class="stack" aria-live="polite">
  {#if chosen.length && !ready.length}
    <p>
      {#if steps.first.isDone && leftOut?.blocker}<FieldLink {...leftOut.blocker} />{:else}
        <span class="muted">
          {steps.hasBoxes ? 'What prints follows from what you pack.' : 'It prints once it is filled in.'}
        </span>
      {/if}
    </p>
  {:else if changed.length}
    <p class="warning">{changedSentence(changed)}</p>
  {:else if due.length && doubt && steps.hasBoxes}
    <p>Check this first. <FieldLink {...doubt} /></p>
  {/if}
  {#if outdated}<p class="warning">
      Throw away {counted(outdated, 'printed label')} that it does not need.
    </p>{/if}
</div>

{#if steps.hasBoxes || !chosen.length}
  <PartList parts={listedParts} explains={ready.length > 0} onagain={printAgain} />
{/if}
{#if lacksStandard}<LabelStandard />{/if}
<PrintActions editors={[editor]} {step} isPrimary={isCurrent} {label} {onpress} />

<style>
  .stack:not(:has(p)) {
    position: absolute;
  }
</style>
