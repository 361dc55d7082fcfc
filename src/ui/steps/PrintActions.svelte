<!-- The buttons of a step that prints, for one document or for several. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import type { PrintingStep } from '../../model/history/printing';
  import { zebraOf } from '../../model/settings';
  import { hasBoxes } from '../../model/shipping/shipment';
  import type { Editor } from '../editor/editor.svelte';
  import { goToField } from '../editor/field-navigation';
  import Icon from '../parts/Icon.svelte';
  import { printPrompt } from '../print/prompt.svelte';
  import PromptCard from '../print/PromptCard.svelte';
  import { undoEvents } from '../print/record';
  import { settings } from '../shell/settings.svelte';
  import {
    downloadStep,
    eventsOfStep,
    markShipped,
    markStepPrinted,
    placeOfPress,
    printStep,
    type PrintOrder,
  } from './printing';
  import { partsOfStep, refuseEarlyDates } from './readiness';
  import { jobName } from './wording';

  interface Props {
    editors: Editor[];
    step: PrintingStep;
    isPrimary: boolean;
    /** In place of the button's usual words. */
    label?: string;
    /** Called at each press, before anything is made. */
    onpress?: () => void;
  }
  const { editors, step, isPrimary, label, onpress }: Props = $props();

  const chosen = $derived(
    editors.flatMap((editor) => partsOfStep(editor, step)).filter(({ isChosen }) => isChosen),
  );
  const ready = $derived(chosen.filter(({ blocker }) => !blocker));
  const due = $derived(ready.filter(({ dueCount }) => dueCount));
  const direct = $derived(due.filter(({ roll }) => zebraOf(settings.current, roll)));
  const first = $derived(due.find(({ isLabels }) => isLabels) ?? due[0]);
  const nextJob = $derived(direct.length ? direct : due.filter(({ stock }) => stock === first?.stock));
  const later = $derived(due.filter((part) => !nextJob.includes(part)));
  const laterJob = $derived(later.filter(({ stock }) => stock === later[0]?.stock));
  const verb = $derived(nextJob.every(({ wasPrinted }) => wasPrinted) ? 'Reprint' : 'Print');

  const ships = $derived(
    step === 'ship' && editors.some(({ state, document }) => !state.shipped && hasBoxes(document)),
  );
  const recorded = $derived(editors.flatMap((editor) => eventsOfStep(editor, step)));
  const place = $derived(placeOfPress({ editors, step }));

  $effect(() => {
    const own = place;
    untrack(() => printPrompt.places.add(own));
    return () => printPrompt.places.delete(own);
  });

  /** A second press of this step's buttons would print it all twice. Another step's waits its turn. */
  let isBusy = false;

  async function press(act: (press: PrintOrder) => Promise<void>, isAgain = false): Promise<void> {
    if (isBusy) return;
    if (act !== downloadStep) refuseEarlyDates(editors);
    for (const editor of editors) editor.hasAsked = true;
    onpress?.();
    const [only] = editors;
    if (only && act !== markStepPrinted && act !== markShipped && !ready.length && !only.isChecking)
      return goToField(only, chosen[0]?.blocker?.field ?? '');
    isBusy = true;
    await act({ editors, step, isAgain, stock: isAgain ? ready[0]?.stock : undefined }).finally(
      () => (isBusy = false),
    );
  }

  /** False while a check is running: the report may miss the last edit, and a press would then reprint everything. */
  const isAllPrinted = $derived(
    !due.length && ready.length > 0 && !editors.some(({ isChecking }) => isChecking),
  );
</script>

{#if printPrompt.current?.place === place}
  <PromptCard prompt={printPrompt.current} />
{:else}
  <div class="row">
    {#if chosen.length}
      <button
        class="main"
        class:primary={isPrimary && (due.length > 0 || !ready.length)}
        onclick={() => press(printStep, isAllPrinted)}
      >
        <Icon name="print" /><span class="clip">
          {#if due.length}{label ?? `${verb} ${jobName(nextJob)}`}{:else if !ready.length}Print all{:else}
            Print {ready[0]?.isLabels ? 'the labels' : 'it'} again{/if}
        </span>
      </button>
      {@const download = `Download the ${step === 'label' ? 'labels' : 'papers'}`}
      <button aria-label={download} title={download} onclick={() => press(downloadStep)}>
        <Icon name="download" />
      </button>
    {/if}
    {#if due.length || ships}
      <button
        class="small"
        class:quiet={due.length}
        class:primary={isPrimary && !due.length}
        onclick={() => press(ships ? markShipped : markStepPrinted)}
      >
        Mark as {ships ? 'shipped' : 'printed'}
      </button>
    {/if}
    {#if recorded.length}
      <button class="quiet small" onclick={() => undoEvents(recorded)}>
        Mark not {recorded.some(({ kind }) => kind === 'shipped') ? 'shipped' : 'printed'}
      </button>
    {/if}
  </div>
  {#if laterJob.length}<p class="muted small">Then {jobName(laterJob)}, on {laterJob[0]?.stock}.</p>{/if}
{/if}

<style>
  .row {
    gap: 6px;
  }
  .main {
    min-width: min(210px, 100% - 56px);
  }
</style>
