<script lang="ts">
  import { untrack } from 'svelte';
  import { zebraOf } from '../../model/settings';
  import { flaggedSource, labelSourceOf } from '../../model/shipping/label-source';
  import { counted } from '../../model/values/text';
  import type { Steps } from '../../outputs/steps/steps';
  import { takeBackPrinted } from '../../store/documents/printed';
  import type { Summary } from '../../store/documents/summary';
  import { useEditor } from '../editor/editor.svelte';
  import { goToField } from '../editor/field-navigation';
  import { clockTime } from '../parts/clock-time';
  import Icon from '../parts/Icon.svelte';
  import { printPrompt } from '../print/prompt.svelte';
  import PromptCard from '../print/PromptCard.svelte';
  import { settings } from '../shell/settings.svelte';
  import { work } from '../shell/work.svelte';
  import BoxMarks from './BoxMarks.svelte';
  import FieldLink from './FieldLink.svelte';
  import LabelStandard from './LabelStandard.svelte';
  import PartList from './PartList.svelte';
  import { printForBoxes } from './printing';
  import Question from './Question.svelte';
  import { changedSentence, inSentence, jobName } from './wording';

  const { steps, printed }: { steps: Steps; printed: Summary['printed'] } = $props();

  const editor = useEditor();
  const chosen = $derived(steps.parts.filter(({ isChosen }) => isChosen));
  const ready = $derived(chosen.filter(({ blocker }) => !blocker));
  const due = $derived(ready.filter(({ dueCount }) => dueCount));
  const changed = $derived(due.filter(({ wasPrinted }) => wasPrinted));
  const outdated = $derived(ready.reduce((count, part) => count + part.outdated, 0));
  const direct = $derived(due.filter(({ roll }) => zebraOf(settings.current, roll)));
  const nextJob = $derived(direct.length ? direct : due.filter(({ stock }) => stock === due[0]?.stock));
  const later = $derived(due.filter((part) => !nextJob.includes(part)));
  const laterJob = $derived(later.filter(({ stock }) => stock === later[0]?.stock));
  const leftOut = $derived(chosen.find(({ blocker }) => blocker));
  const canPrint = $derived(
    leftOut ? `It can print without the ${inSentence(leftOut.title)}` : 'It can print',
  );
  const lacksStandard = $derived(chosen.some(({ blocker }) => blocker?.field === 'labelStandard'));
  /** A cause that stops several kinds of label is told once. */
  const listedParts = $derived(
    steps.parts.map((part) => {
      const { blocker } = part;
      const first = chosen.find((other) => other.blocker?.message === blocker?.message);
      const isTold = blocker && (first !== part || blocker.field === 'labelStandard');
      return isTold ? { ...part, blocker: { ...blocker, field: '', message: '' } } : part;
    }),
  );
  const doubt = $derived(
    steps.doubts.find(
      ({ field, message }) =>
        (steps.first.isDone || !/weight$/.test(field)) &&
        !steps.boxMarks.some((mark) => mark.message === message),
    ),
  );
  const signature = $derived(
    steps.printFindings.find(({ severity, field }) => severity === 'notice' && field === 'signedBy'),
  );
  const verb = $derived(nextJob.every(({ wasPrinted }) => wasPrinted) ? 'Reprint' : 'Print');

  const override = $derived(
    flaggedSource(editor.document.vsm) ?? flaggedSource(editor.related.contract?.terms.vsm),
  );
  const source = $derived(override ?? labelSourceOf(editor.document, settings.current));
  /** The question stays after an answer, so that a slip can be put right. */
  let isAnswering = $state(false);
  const asks = $derived(
    steps.hasBoxes &&
      !override &&
      (isAnswering || (!settings.current.shippingLabelSource && ready.length > 0)),
  );

  async function make(order: { isDownload?: boolean; stock?: string } = {}): Promise<void> {
    if (work.current) return;
    editor.hasAsked = true;
    if (asks) settings.change({ shippingLabelSource: source });
    isAnswering = false;
    if (!ready.length && !editor.isChecking) return goToField(editor, leftOut?.blocker?.field ?? '');
    await printForBoxes(editor, { ...order, isDueOnly: !order.stock });
  }

  $effect(() => {
    untrack(() => printPrompt.places.add(editor.id));
    return () => printPrompt.places.delete(editor.id);
  });
</script>

<p aria-live="polite">
  {#if !chosen.length}
    Tick what you want to print.
  {:else if !ready.length}
    {#if steps.first.isDone && leftOut?.blocker}
      <FieldLink {...leftOut.blocker} />
    {:else}
      <span class="muted">
        {steps.hasBoxes
          ? 'The labels and papers follow from what you pack.'
          : 'It prints once it is filled in.'}
      </span>
    {/if}
  {:else if changed.length}
    <span class="warning">{changedSentence(changed)}</span>
  {:else if !due.length}
    {leftOut ? 'The rest was' : 'It was'} printed {clockTime(printed?.at ?? 0)}.
    {#if outdated}<span class="warning">
        Throw away {counted(outdated, 'label')} that it does not need.
      </span>{/if}
  {:else if printed}
    Print {jobName(nextJob)} on {nextJob[0]?.stock}.
  {:else if !steps.hasBoxes && !steps.first.isDone}
    <span class="muted">It can print as it stands.</span>
  {:else if doubt && steps.hasBoxes}
    {canPrint}, but check this first. <FieldLink {...doubt} />
  {:else}
    {leftOut ? `${canPrint}.` : 'It is ready to print.'}
  {/if}
</p>

{#if steps.parts.length > 1 || !chosen.length}
  <PartList parts={listedParts} explains={ready.length > 0} onagain={(stock) => make({ stock })} />
{/if}
{#if lacksStandard}<LabelStandard />{/if}
{#if asks}
  <Question
    name="shippingLabelSource"
    question="Who makes your shipping labels?"
    answer={source}
    onanswer={() => (isAnswering = true)}
  />
{:else if steps.hasBoxes && source === 'vsm' && ready.length}
  <p class="muted small">Get the shipping labels from DLA's VSM.</p>
{/if}

{#if signature && ready.length}<p class="muted small"><FieldLink {...signature} /></p>{/if}

{#if printPrompt.current?.place === editor.id}<PromptCard prompt={printPrompt.current} />{/if}
{#if printed}<button
    class="lead small"
    onclick={() => takeBackPrinted(editor.id, Object.keys(printed.parts))}
  >
    It was not printed
  </button>{/if}
<div class="actions">
  <button
    class="grow"
    class:primary={due.length > 0 && (steps.hasBoxes || steps.first.isDone)}
    disabled={!chosen.length}
    onclick={() => make({ stock: due.length ? undefined : ready[0]?.stock })}
  >
    <Icon name="print" /><span class="clip">
      {#if due.length}{verb} {jobName(nextJob)}{:else if !ready.length}Print all{:else}
        Print {ready.length > 1 && ready[0]?.isLabels ? 'the labels' : 'it'} again{/if}
    </span>
  </button>
  <button
    aria-label={printed && due.length ? 'Download these' : 'Download all'}
    title={printed && due.length ? 'Download these' : 'Download all'}
    disabled={!chosen.length}
    onclick={() => make({ isDownload: true })}
  >
    <Icon name="download" />
  </button>
</div>
{#if laterJob.length}
  <p class="muted small">Then {jobName(laterJob)}, on {laterJob[0]?.stock}.</p>
{/if}
{#if steps.boxMarks.length}<BoxMarks marks={steps.boxMarks} />{/if}

<style>
  .actions {
    display: flex;
    gap: 6px;
  }
</style>
