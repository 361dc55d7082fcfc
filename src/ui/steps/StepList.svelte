<script lang="ts">
  import type { Steps } from '../../outputs/steps/steps';
  import type { OutboxEntry } from '../../store/outbox/entry';
  import type { Summary } from '../../store/documents/summary';
  import { useEditor } from '../editor/editor.svelte';
  import FieldLink from './FieldLink.svelte';
  import PrintStep from './PrintStep.svelte';
  import { changedSince } from './sent-changes.svelte';
  import { decidingExport, wawfStatus } from './wawf-status';
  import Step from './Step.svelte';
  import WawfStep from './WawfStep.svelte';

  const { steps, printed, exports }: { steps: Steps; printed: Summary['printed']; exports: OutboxEntry[] } =
    $props();

  const editor = useEditor();
  const { first, wawf } = $derived(steps);
  const chosen = $derived(steps.parts.filter(({ isChosen }) => isChosen));
  const isPrinted = $derived(
    chosen.length > 0 && chosen.every(({ blocker, dueCount }) => !blocker && !dueCount),
  );
  const entry = $derived(decidingExport(exports));
  const changed = changedSince(editor, () => entry);
  const standing = $derived(wawfStatus(entry, editor.id, changed.current));
  const current = $derived([first.isDone, isPrinted, !!standing?.isDone].indexOf(false));
</script>

<Step number={1} title={steps.hasBoxes ? 'Pack' : 'Fill in'} isDone={first.isDone} isCurrent={current === 0}>
  <p>
    {#if first.isDone}
      {first.message}
      {#if first.field}<FieldLink field={first.field} message="Change the packing" />{/if}
    {:else}<FieldLink {...first} />{/if}
  </p>
</Step>
<Step number={2} title="Print" isDone={isPrinted} isCurrent={current === 1}>
  <PrintStep {steps} {printed} />
</Step>
{#if wawf}
  <Step number={3} title="WAWF" isDone={!!standing?.isDone} isCurrent={current === 2}>
    <WawfStep
      {wawf}
      {standing}
      hasBegun={steps.hasBoxes ? steps.parts.some(({ blocker }) => !blocker) : first.isDone}
      isCurrent={isPrinted && !standing?.isDone}
    />
  </Step>
{/if}
