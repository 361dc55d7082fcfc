<script lang="ts">
  import { untrack } from 'svelte';
  import { work } from '../shell/work.svelte';
  import { exportsOf } from '../../store/outbox';
  import OutcomeBadge from '../outbox/OutcomeBadge.svelte';
  import SendButton from '../outbox/SendButton.svelte';
  import { live } from '../parts/live.svelte';
  import { clockTime } from '../parts/times';
  import CopySheet from './CopySheet.svelte';
  import { useEditor } from '../editor/editor.svelte';
  import { goToField } from '../editor/places';
  import FindingList from '../parts/FindingList.svelte';
  import Icon from '../parts/Icon.svelte';
  import { route } from '../shell/route.svelte';
  import { jobNow } from '../shell/settings.svelte';
  import { downloadOutput, printOutput } from './actions';
  import OutputList from './OutputList.svelte';
  import OutputOptions from './OutputOptions.svelte';
  import PreviewPane from './PreviewPane.svelte';

  const editor = useEditor();
  const outputId = $derived(route.get('output'));
  const page = $derived(Math.max(0, (parseInt(route.get('page')) || 1) - 1));
  const report = $derived(editor.report);
  const exported = live(() => exportsOf(editor.id));
  const isWorking = $derived(!!work.current);
  // Making an output shows that the document is as it should be.
  $effect(() => {
    if (isWorking && untrack(() => editor.history.past.length))
      untrack(() => editor.knowledge.learnLast(editor.shipment)).catch(() => undefined);
  });
  const last = $derived(exported.current?.[0]);

  $effect(() => void editor.inspect(jobNow(editor.options), outputId, page));
</script>

<section aria-label="Outputs" aria-busy={editor.isInspecting}>
  {#if report}
    {@const { chosen, chosenFindings, preview } = report}

    <OutputList outputs={report.outputs} chosenId={chosen.id} />
    <div class="chosen">
      <div class="controls stack">
        <div class="row">
          <h2 class="grow">{chosen.title}</h2>
          {#if chosen.sends}
            <SendButton output={chosen} file={chosen.sends} />
          {:else}
            <button
              class:primary={!chosen.isPrintable}
              disabled={chosen.errors > 0}
              onclick={() => downloadOutput(editor, chosen, editor.options)}
            >
              <Icon name="download" />Download
            </button>
          {/if}
          {#if chosen.isPrintable}
            <button
              class="primary"
              disabled={chosen.errors > 0}
              onclick={() => printOutput(editor, chosen, editor.options)}
            >
              <Icon name="print" />Print
            </button>
          {/if}
        </div>
        {#key chosen.id}<OutputOptions output={chosen} />{/key}
        {#if chosen.group === 'WAWF' && last}
          <p class="small muted">
            Last in the <a href="#/outbox?entry={last.id}">outbox</a>: {last.title}, {clockTime(last.at)}
            <OutcomeBadge entry={last} />
            {last.note}
          </p>
        {/if}
        {#if chosenFindings.length}
          <div class="findings">
            <FindingList
              findings={chosenFindings.slice(0, 100)}
              onpick={({ field }) => goToField(editor, field)}
            />
          </div>
        {/if}
      </div>
      {#if preview.kind === 'copy-sheet'}<CopySheet sheet={preview.sheet} />{:else}<PreviewPane
          {preview}
          title={chosen.title}
        />{/if}
    </div>
  {:else}
    <p class="muted">Preparing the preview…</p>
  {/if}
</section>

<style>
  section {
    display: flex;
    flex: 1;
    min-height: 0;
    border-left: 1px solid var(--line);
    background: var(--surface);
  }
  .chosen {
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
  }
  .findings {
    max-height: 112px;
    margin: -3px;
    padding: 3px;
    overflow: auto;
  }
  section > p {
    margin: auto;
  }
</style>
