<script lang="ts">
  import { untrack } from 'svelte';
  import { exportsOf } from '../../store/outbox/outbox';
  import { useEditor } from '../editor/editor.svelte';
  import { followReport } from '../editor/reporting.svelte';
  import { live } from '../parts/live-query.svelte';
  import { route } from '../shell/route.svelte';
  import { work } from '../shell/work.svelte';
  import StepList from '../steps/StepList.svelte';
  import ChosenOutput from './ChosenOutput.svelte';
  import OutputList from './OutputList.svelte';

  const editor = useEditor();
  const outputId = $derived(route.get('output'));
  const page = $derived(Math.max(0, (parseInt(route.get('page')) || 1) - 1));
  const report = $derived(editor.report);
  const exported = live(() => exportsOf(editor.id));
  const isWorking = $derived(!!work.current);
  // Making an output means that the typing is finished, so the library can now learn from the document.
  $effect(() => {
    if (isWorking && untrack(() => editor.history.past.length))
      untrack(() => editor.related.learnLast(editor.document)).catch(() => undefined);
  });
  $effect(() => {
    if (outputId) editor.hasAsked = true;
  });
  followReport(editor, () => ({ outputId, page }));
</script>

<section aria-label="Outputs" aria-busy={editor.isChecking}>
  {#if report && exported.current}
    <div class="panes" class:isAlone={!editor.showsDetails}>
      <div class="steps">
        <StepList steps={report.steps} exports={exported.current} />
        <OutputList {report} />
      </div>
      <ChosenOutput {report} last={exported.current[0]} />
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
    background: var(--surface);
    container-type: inline-size;
  }
  .panes {
    display: grid;
    flex: 1;
    grid-template: minmax(0, 1fr) / 320px minmax(0, 1fr);
    min-width: 0;
  }
  .isAlone {
    grid-template-columns: minmax(400px, min(45%, 620px)) minmax(0, 1fr);
  }
  .steps {
    position: relative;
    border-right: 1px solid var(--line);
    container: steps / inline-size;
    overflow: hidden auto;
  }
  section > p {
    margin: auto;
  }
  @container (max-width: 660px) {
    .panes,
    .isAlone {
      grid-template: max-content 620px / minmax(0, 1fr);
      overflow: hidden auto;
    }
    .steps {
      border-right: 0;
      border-bottom: 1px solid var(--line);
    }
  }
  @media (max-width: 700px) {
    /* The preview is as tall as its page, and all of it scrolls as one. */
    .panes {
      grid-template-rows: max-content max-content;
    }
  }
</style>
