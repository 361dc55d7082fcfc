<script lang="ts">
  import { contractKey } from '../../model/library/contracts';
  import { documentTitle } from '../../model/document/title';
  import { contractFor } from '../../store/library';
  import { exportsOf } from '../../store/outbox/outbox';
  import { countVersions } from '../../store/documents/versions';
  import { duplicate } from '../home/actions';
  import AwardLink from '../library/AwardLink.svelte';
  import OutcomeBadge from '../outbox/OutcomeBadge.svelte';
  import { live } from '../parts/live-query.svelte';
  import Icon from '../parts/Icon.svelte';
  import IconButton from '../parts/IconButton.svelte';
  import EarlierVersions from './EarlierVersions.svelte';
  import { useEditor } from './editor.svelte';
  import { goToField } from './field-navigation';

  const { onscan }: { onscan?: () => void } = $props();

  const SAVE_STATES = { saved: 'Saved', saving: 'Saving', failed: 'Not saved', conflict: 'Not saved' };
  const editor = useEditor();
  const title = $derived(documentTitle(editor.document) || 'Untitled');
  const exported = live(() => exportsOf(editor.id));
  const last = $derived(exported.current?.[0]);
  const versionCount = live(() => countVersions(editor.id));
  const key = $derived(contractKey(editor.document));
  const contract = live(
    () => contractFor(key),
    () => [key],
  );
  const isUntouched = $derived(editor.autosave.state === 'saved' && !editor.autosave.revision);
  let isShowingVersions = $state(false);

  function step(direction: 'undo' | 'redo'): void {
    const path = editor.step(direction);
    if (path) void goToField(editor, path);
  }

  /** A box that is no field of the document keeps the browser's own undo. */
  function press(event: KeyboardEvent): void {
    const key = event.key?.toLowerCase();
    if (!(event.ctrlKey || event.metaKey) || (key !== 'z' && key !== 'y')) return;
    const box = (event.target as Element).closest('input:not([type=checkbox]), textarea');
    if (box && !/^field-(?!settings)/.test(box.id)) return;
    event.preventDefault();
    step(key === 'y' || event.shiftKey ? 'redo' : 'undo');
  }
</script>

<svelte:window onkeydown={press} />
<svelte:head><title>{title} · Dockmark</title></svelte:head>

<div class="row">
  <a class="button quiet" href="#/" aria-label="Back to the documents"><Icon name="previous" /></a>
  <h1>{title}</h1>
  {#if last}<a class="outcome" href="#/outbox?entry={last.id}" title={last.note || 'Open it in the outbox'}>
      <OutcomeBadge entry={last} />
    </a>{/if}
  <span class="muted small grow">{isUntouched ? 'New' : SAVE_STATES[editor.autosave.state]}</span>
  <div class="tools">
    {#if contract.current}<AwardLink contract={contract.current} />{/if}
    {#if versionCount.current}<button
        class="quiet"
        aria-label="Earlier versions"
        onclick={() => (isShowingVersions = true)}
      >
        <span class="sign"><Icon name="history" /></span><span class="words">Earlier versions</span>
      </button>{/if}
    <IconButton
      icon="undo"
      label="Undo the last edit"
      disabled={!editor.history.past.length}
      onclick={() => step('undo')}
    />
    <IconButton
      icon="redo"
      label="Redo"
      disabled={!editor.history.future.length}
      onclick={() => step('redo')}
    />
    <IconButton icon="copy" label="Duplicate" onclick={() => duplicate(editor.document)} />
    {#if onscan}<button class="quiet" onclick={onscan}><Icon name="scan" />Scan to check</button>{/if}
  </div>
</div>
{#if isShowingVersions}<EarlierVersions onclose={() => (isShowingVersions = false)} />{/if}

<style>
  .row {
    gap: 0 4px;
  }
  h1 {
    max-width: calc(100% - 60px);
    margin-right: 8px;
    overflow-wrap: anywhere;
    font-size: 17px;
  }
  .outcome {
    margin-right: 6px;
    text-decoration: none;
  }

  .grow {
    min-width: 40px;
  }
  /* Beside a long title they go to the next line together. */
  .tools {
    display: flex;
    flex-wrap: wrap;
    gap: 0 4px;
    margin-left: auto;
  }
  .sign {
    display: none;
  }
  @media (pointer: coarse), (max-width: 700px) {
    .outcome {
      display: flex;
      align-items: center;
      min-height: 44px;
    }
  }
  @media (max-width: 700px) {
    h1 {
      flex: 9 1 125px;
      margin: 0;
      font-size: 16px;
      line-height: 1.2;
    }
    .row > .grow {
      flex: none;
      padding-right: 6px;
    }
    .tools {
      flex: auto;
      justify-content: space-between;
      gap: 0;
      font-size: 13px;
    }
    .sign {
      display: flex;
    }
    .words {
      display: none;
    }
  }
</style>
