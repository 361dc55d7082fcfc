<script lang="ts">
  import { untrack } from 'svelte';
  import { worstFirst } from '../../model/finding';
  import { revisionOf, type Stored } from '../../store/documents';
  import { live } from '../parts/live.svelte';
  import OutputPanel from '../output/OutputPanel.svelte';
  import Icon from '../parts/Icon.svelte';
  import { messages } from '../shell/messages.svelte';
  import { route } from '../shell/route.svelte';
  import { usedOutside } from '../../store/identifiers';
  import PackingTab from '../packing/PackingTab.svelte';
  import ScanDesk from '../scan/ScanDesk.svelte';
  import { Scanner, provideScanner } from '../scan/scanner.svelte';
  import ContractTab from './ContractTab.svelte';
  import { Editor, provideEditor } from './editor.svelte';
  import LinesTab from './LinesTab.svelte';
  import PartiesTab from './PartiesTab.svelte';
  import { TABS, tabOf, type Tab } from './places';
  import SaveBanner from './SaveBanner.svelte';

  const { stored }: { stored: Stored } = $props();

  const editor = provideEditor(new Editor(untrack(() => stored)));
  const scanner = provideScanner(new Scanner(editor));
  const SCREENS = { contract: ContractTab, parties: PartiesTab, lines: LinesTab, packing: PackingTab };
  const SAVE_STATES = { saved: 'Saved', saving: 'Saving', failed: 'Not saved', conflict: 'Not saved' };

  const tabs = $derived(
    (Object.keys(TABS) as Tab[]).filter(
      (name) => name !== 'packing' || editor.form !== 'SF1034' || editor.shipment.packs.length,
    ),
  );
  const tab = $derived(tabs.find((name) => name === route.get('tab')) ?? 'contract');
  const Screen = $derived(SCREENS[tab]);
  /** On a narrow screen the editor and the outputs take turns. */
  const showsOutputs = $derived(route.get('view') === 'outputs');
  const title = $derived(editor.shipment.reference || 'Untitled');
  // What another tab saves, or an undone import puts back, shows here unless there is typing to lose.
  const revision = live(() => revisionOf(editor.id));
  $effect(() => {
    if (revision.current === 0) route.go('', { replace: true });
    else if (editor.autosave.state === 'saved' && (revision.current ?? 0) > editor.autosave.revision)
      void editor.follow();
  });
  async function loadUsedUiis(): Promise<void> {
    editor.usedElsewhere = await usedOutside(editor.id);
  }
  void loadUsedUiis();

  // A message's Undo belongs to the document that it was said of.
  $effect(() => () => messages.current?.action && messages.dismiss());
</script>

<svelte:window onfocus={loadUsedUiis} />

<svelte:head><title>{title} · Dockmark</title></svelte:head>

<SaveBanner />
<div class="workspace" class:showsOutputs>
  <div class="editor">
    <div class="head">
      <div class="row">
        <a class="button quiet" href="#/" aria-label="Back to the documents"><Icon name="previous" /></a>
        <h1 class="clip">{title}</h1>
        <span class="muted small grow">{SAVE_STATES[editor.autosave.state]}</span>
        {#if editor.form !== 'SF1034'}<button class="quiet" onclick={() => scanner.startChecking()}>
            <Icon name="scan" />Scan to check
          </button>{/if}
      </div>
      <nav aria-label="Parts of the document">
        {#each tabs as name (name)}
          {@const [worst] = worstFirst(
            editor.findings.filter(({ field, severity }) => severity !== 'notice' && tabOf(field) === name),
          )}
          <button
            aria-current={name === tab && !showsOutputs}
            onclick={() => route.set({ tab: name, view: '' })}
          >
            {TABS[name]}{#if worst}<span class="sign {worst.severity}">
                <Icon name={worst.severity} />
              </span>{/if}
          </button>
        {/each}
        <button
          class="outputs-tab"
          aria-current={showsOutputs}
          onclick={() => route.set({ view: 'outputs' })}
        >
          Print and export
        </button>
      </nav>
    </div>
    <ScanDesk />
    {#key tab}<div class="form stack"><Screen /></div>{/key}
  </div>
  <div class="outputs"><OutputPanel /></div>
</div>

<style>
  .workspace {
    display: grid;
    flex: 1;
    grid-template: minmax(0, 1fr) / minmax(590px, 43%) minmax(0, 1fr);
    min-height: 0;
  }
  .editor,
  .outputs {
    display: flex;
    flex-direction: column;
    min-height: 0;
  }
  .head {
    padding: 6px 12px 0 8px;
    border-bottom: 1px solid var(--line);
    background: var(--surface);
  }
  .head .row {
    flex-wrap: nowrap;
    gap: 4px;
  }
  h1 {
    margin-right: 8px;
    font-size: 17px;
  }
  nav {
    display: flex;
  }
  nav button {
    min-height: 34px;
    border: 0;
    border-radius: 0;
    outline-offset: -2px;
    color: var(--muted);
  }
  nav button[aria-current='true'] {
    box-shadow: inset 0 -2px var(--accent);
    color: var(--ink);
  }
  .sign {
    display: flex;
  }
  .form {
    position: relative;
    padding: 12px 12px 60px;
    overflow: hidden auto;
  }
  .outputs-tab {
    display: none;
  }
  @media (max-width: 1099px) {
    .workspace {
      display: flex;
      flex-direction: column;
    }
    .outputs-tab {
      display: flex;
    }
    .workspace:not(.showsOutputs) .outputs,
    .showsOutputs .form {
      display: none;
    }
    .showsOutputs .editor {
      flex: none;
    }
    .outputs {
      flex: 1;
    }
  }
</style>
