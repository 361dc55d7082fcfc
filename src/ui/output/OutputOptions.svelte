<script lang="ts">
  import { COPIES, type Copy } from '../../model/job';
  import type { Purpose } from '../../model/wawf/purpose';
  import { useEditor } from '../editor/editor.svelte';
  import { today } from '../shell/settings.svelte';
  import { redateInvoice } from '../steps/invoice';
  import { refuseUndated } from '../steps/readiness';
  import type { OutputStatus } from '../worker/check-document';
  import { recordEntered, sourceOf } from './actions';
  import LabelOptions from './LabelOptions.svelte';
  import WawfOptions from './WawfOptions.svelte';

  const { output }: { output: OutputStatus } = $props();
  const editor = useEditor();

  /** The imported action would otherwise stay in the file, whatever is chosen here. */
  function choose(purpose: Purpose): void {
    if (editor.document.fileAction && (purpose === 'original' || purpose === 'draft'))
      editor.set('fileAction', '');
    editor.options = { ...editor.options, purpose };
  }

  async function enter(): Promise<void> {
    refuseUndated(editor);
    await redateInvoice(editor, today());
    await recordEntered(sourceOf(editor), output);
  }
</script>

{#if output.id === 'dd250'}
  <label class="inline">
    <span class="caption">Print as</span>
    <select
      value={editor.options.copy}
      onchange={({ currentTarget }) =>
        (editor.options = { ...editor.options, copy: currentTarget.value as Copy })}
    >
      {#each Object.entries(COPIES) as [value, name] (value)}<option {value}>{name}</option>{/each}
    </select>
  </label>
{:else if output.id === 'dd1348'}
  <label class="inline">
    <input
      type="checkbox"
      checked={editor.options.perPage === 2}
      onchange={({ currentTarget }) =>
        (editor.options = { ...editor.options, perPage: currentTarget.checked ? 2 : 1 })}
    />
    Two forms to a page
  </label>
{:else if output.group === 'Labels'}
  <LabelOptions {output} />
{:else if output.isWawfFile}
  <WawfOptions {output} purpose={editor.options.purpose} onpurpose={choose} />
{:else if output.id === 'copy-sheet'}
  <div class="row">
    <span class="grow muted small">Click a value to copy it, then paste it into WAWF's web form.</span>
    <button class:primary={!editor.state.isLocked} disabled={output.errors > 0} onclick={enter}>
      Record as entered
    </button>
  </div>
{/if}

<style>
  @media (max-width: 700px) {
    .row > span.grow {
      flex-basis: 100%;
    }
  }
</style>
