<script lang="ts">
  import type { Snippet } from 'svelte';
  import { changesBetween } from '../../model/document/changes';
  import { restoreDocument } from '../../model/document/record';
  import { documentTitle } from '../../model/filing/title';
  import { outlineOf } from '../../model/library/outline';
  import { documentTotal } from '../../model/requests/amounts';
  import { moneyIn } from '../../store/agenda';
  import { isDocument } from '../../store/documents/documents';
  import { countVersions, keepVersion } from '../../store/versions';
  import { duplicate } from '../home/actions';
  import AwardLink from '../orders/AwardLink.svelte';
  import { clockTime } from '../parts/clock-time';
  import EarlierVersions from '../parts/EarlierVersions.svelte';
  import Icon from '../parts/Icon.svelte';
  import IconButton from '../parts/IconButton.svelte';
  import { live } from '../parts/live-query.svelte';
  import { useEditor } from './editor.svelte';
  import { goToField } from './field-navigation';

  const { onscan, children }: { onscan?: () => void; children: Snippet } = $props();

  const SAVE_STATES = { saved: 'Saved', saving: 'Saving', failed: 'Not saved', conflict: 'Not saved' };
  const editor = useEditor();
  const title = $derived(documentTitle(editor.document) || 'Untitled');
  const versionCount = live(() => countVersions(editor.id));
  const { contract } = $derived(editor.related);
  const outline = $derived(outlineOf(editor.document, editor.state.shipped ? undefined : contract?.terms));
  const total = $derived(documentTotal(editor.document));
  const isUntouched = $derived(editor.autosave.state === 'saved' && !editor.autosave.revision);
  let isShowingVersions = $state(false);

  async function restore(text: string, at: number): Promise<void> {
    await keepVersion(editor.id, editor.document, 'An earlier version was restored in its place.');
    editor.replaceAndSay(restoreDocument(text), `The version kept on ${clockTime(at)} is restored.`);
  }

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
  <a class="button quiet" href="#/" aria-label="Back to the work"><Icon name="previous" /></a>
  <div class="what">
    <h1>{title}</h1>
    <p>
      {outline}
      {#if total}<strong>{moneyIn(editor.document.currency, total)}</strong>{/if}
      <span class="muted small">{isUntouched ? 'New' : SAVE_STATES[editor.autosave.state]}</span>
    </p>
  </div>
  <div class="tools">
    {#if contract}<a class="button quiet" href="#/orders/{contract.id}">Order</a>
      <span class="spare"><AwardLink {contract} /></span>{/if}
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
    {#if onscan}<button class="quiet" aria-label="Scan to check" onclick={onscan}>
        <Icon name="scan" /><span class="words">Scan to check</span>
      </button>{/if}
  </div>
  <div class="details">{@render children()}</div>
</div>
{#if isShowingVersions}<EarlierVersions
    key={editor.id}
    changesTo={(text) =>
      isDocument(text) ? changesBetween(editor.document, restoreDocument(text)) : undefined}
    onrestore={restore}
    onclose={() => (isShowingVersions = false)}
  />{/if}

<style>
  .row {
    flex-wrap: nowrap;
    gap: 0 4px;
  }
  .what {
    flex: 1;
    min-width: 0;
    overflow-wrap: anywhere;
  }
  h1 {
    font-size: 16px;
    line-height: 1.25;
  }
  p > * {
    margin-left: 6px;
  }
  .tools {
    display: flex;
    gap: 0 4px;
  }
  .details {
    margin-left: 6px;
  }
  .sign {
    display: none;
  }

  @media (max-width: 1050px) {
    .sign {
      display: flex;
    }
    .words {
      display: none;
    }
  }
  @media (max-width: 700px) {
    .row {
      flex-wrap: wrap;
    }
    .what {
      flex-basis: calc(100% - 50px);
      padding-top: 4px;
      font-size: 13px;
    }
    .tools {
      flex: 1;
      flex-wrap: wrap;
      gap: 0;
      font-size: 13px;
    }
    .spare {
      display: none;
    }
    .details {
      margin-left: 0;
    }
  }
</style>
