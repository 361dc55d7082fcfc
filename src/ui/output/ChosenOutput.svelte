<!-- The output in the preview, with its own buttons, options and findings. -->
<script lang="ts">
  import type { OutboxEntry } from '../../store/outbox/entry';
  import { useEditor } from '../editor/editor.svelte';
  import { goToField } from '../editor/field-navigation';
  import OutcomeBadge from '../outbox/OutcomeBadge.svelte';
  import SendButton from '../outbox/SendButton.svelte';
  import { clockTime } from '../parts/clock-time';
  import { device } from '../parts/device';
  import FindingList from '../parts/FindingList.svelte';
  import Icon from '../parts/Icon.svelte';
  import { shop } from '../steps/shop.svelte';
  import type { Report } from '../worker/check-document';
  import { downloadOutput, printOutput, sourceOf } from './actions';
  import CopySheet from './CopySheet.svelte';
  import OutputOptions from './OutputOptions.svelte';
  import PreviewPane from './PreviewPane.svelte';

  const { report, last }: { report: Report; last?: OutboxEntry } = $props();

  const editor = useEditor();
  const { chosen, chosenFindings, preview, isOverview } = $derived(report);

  /** The default preview beside the steps shows errors and warnings, but no notices. */
  const findings = $derived(
    isOverview && !editor.showsDetails
      ? chosenFindings.filter(({ severity }) => severity !== 'notice')
      : chosenFindings,
  );

  // On a phone the output lies below the steps, so choosing one would seem to do nothing.
  const chosenId = $derived(isOverview ? '' : chosen.id);
  function reveal(element: Element): void {
    if (chosenId && device.isPhone.current) element.scrollIntoView();
  }
</script>

<div class="chosen" {@attach reveal}>
  <div class="controls stack">
    <div class="row">
      <h2 class="grow">{chosen.title}</h2>
      {#if isOverview}
        <span class="muted small">Preview</span>
      {:else}
        {#if chosen.sends}
          <SendButton output={chosen} file={chosen.sends} />
        {:else}
          <button
            class:primary={!chosen.isPrintable}
            disabled={chosen.errors > 0}
            onclick={() => downloadOutput(sourceOf(editor), chosen, editor.options)}
          >
            <Icon name="download" />Download
          </button>
        {/if}
        {#if chosen.isPrintable}
          <button
            disabled={chosen.errors > 0}
            onclick={() => printOutput(sourceOf(editor), chosen, editor.options)}
          >
            <Icon name="print" />Print
          </button>
        {/if}
      {/if}
    </div>
    {#if !isOverview}{#key chosen.id}<OutputOptions output={chosen} />{/key}{/if}
    {#if chosen.group === 'WAWF' && last && shop.sendsFiles}
      <p class="small muted">
        Last in the <a href="#/outbox?entry={last.id}">outbox</a>: {last.title}, {clockTime(last.at)}
        <OutcomeBadge entry={last} />
        {last.note}
      </p>
    {/if}
    {#if findings.length && editor.hasAsked}
      <div class="findings">
        <FindingList findings={findings.slice(0, 100)} onpick={({ field }) => goToField(editor, field)} />
      </div>
    {/if}
  </div>
  {#if preview.kind === 'copy-sheet'}
    <CopySheet sheet={preview.sheet} />
  {:else}
    <PreviewPane {preview} title={chosen.title} isUnready={chosen.group === 'Labels' && chosen.errors > 0} />
  {/if}
</div>

<style>
  .chosen {
    position: relative;
    display: flex;
    flex: 1;
    flex-direction: column;
    min-width: 0;
  }
  .controls {
    gap: 8px;
    padding: 8px 12px;
    border-bottom: 1px solid var(--line);
  }
  h2 {
    font-size: 15px;
    line-height: 26px;
  }
  .findings {
    max-height: 112px;
    margin: -3px;
    padding: 3px;
    overflow: auto;
  }
  @media (max-width: 700px) {
    .findings {
      max-height: 200px;
    }
    .row > h2.grow {
      flex-basis: 100px;
    }
  }
</style>
