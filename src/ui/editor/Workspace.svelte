<script lang="ts">
  import { tick, untrack } from 'svelte';
  import { MediaQuery } from 'svelte/reactivity';
  import { worstFirst } from '../../model/finding';
  import { valueAt } from '../../model/document/paths';
  import { importedPurpose } from '../../model/wawf/imported-purpose';
  import type { Stored } from '../../store/documents/documents';
  import type { Unsaved } from '../../store/documents/journal';
  import StoreSync from './StoreSync.svelte';
  import Toolbar from './Toolbar.svelte';
  import OutputPanel from '../output/OutputPanel.svelte';
  import Icon from '../parts/Icon.svelte';
  import { messages } from '../shell/messages.svelte';
  import { route } from '../shell/route.svelte';

  import PackingTab from '../packing/PackingTab.svelte';
  import { isRequest, isShipping } from '../../model/fields/field';
  import GrantTab from '../requests/GrantTab.svelte';
  import ProgressTab from '../requests/ProgressTab.svelte';
  import RequestTab from '../requests/RequestTab.svelte';
  import ScanDesk from '../scan/ScanDesk.svelte';
  import { Scanner, provideScanner } from '../scan/scanner.svelte';
  import ContractTab from './ContractTab.svelte';
  import { Editor, provideEditor } from './editor.svelte';
  import LinesTab from './LinesTab.svelte';
  import PartiesTab from './PartiesTab.svelte';
  import { TABS, goToField, tabOf, tabsOf } from './field-navigation';
  import SaveBanner from './SaveBanner.svelte';

  /** `stranded` is an edit that an earlier visit could not store. */
  const { stored, stranded }: { stored: Stored; stranded?: Unsaved } = $props();

  const editor = provideEditor(new Editor(untrack(() => stored)));
  const scanner = provideScanner(new Scanner(editor));
  const SCREENS = $derived({
    contract: isRequest(editor.form) ? RequestTab : ContractTab,
    parties: PartiesTab,
    lines: LinesTab,
    packing: PackingTab,
    worksheet: editor.form === 'SF270' ? GrantTab : ProgressTab,
  });
  const tabs = $derived(tabsOf(editor.document));
  const tab = $derived(tabs.find((name) => name === route.get('tab')) ?? 'contract');
  const Screen = $derived(SCREENS[tab]);
  const isNarrow = new MediaQuery('max-width: 1099px');
  /** On a narrow screen the editor and the outputs take turns. */
  const showsOutputs = $derived(isNarrow.current && route.get('view') === 'outputs');
  /** Until an output is asked for, a tab's sign is only for a field that the clerk has been in or filled. */
  function isDue(field: string): boolean {
    const value = valueAt(editor.document, field);
    return editor.hasAsked || editor.visited.has(field) || (typeof value === 'string' && value !== '');
  }
  untrack(() => stranded && editor.resume(stranded));
  const linkedField = untrack(() => route.get('field'));
  if (linkedField)
    void tick()
      .then(() => goToField(editor, linkedField))
      .then(() => route.set({ field: '' }));
  else if (!editor.document.reference && !editor.document.contract && !untrack(() => route.get('tab')))
    void goToField(editor, 'reference');

  // The purpose follows a change to the imported file's action, unless the clerk has chosen another.
  const imported = $derived(importedPurpose(editor.document));
  let followed = untrack(() => editor.options.purpose);
  $effect(() => {
    const [purpose, options] = [imported, untrack(() => editor.options)];
    if (purpose !== followed && options.purpose === followed) editor.options = { ...options, purpose };
    followed = purpose;
  });

  $effect(() => () => messages.withdrawOffer());
</script>

<StoreSync />

<SaveBanner />
<div class="workspace" class:showsOutputs>
  <div class="editor">
    <div class="head">
      <Toolbar onscan={isShipping(editor.form) ? () => scanner.startChecking() : undefined} />
      <nav aria-label="Parts of the document">
        {#each tabs as name (name)}
          {@const [worst] = worstFirst(
            editor.findings.filter(
              ({ field, severity }) =>
                severity !== 'notice' && tabOf(field, editor.form) === name && isDue(field),
            ),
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
    {#if isShipping(editor.form)}<ScanDesk />{/if}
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
    .editor {
      flex: 1;
    }
    .showsOutputs .editor {
      flex: none;
    }
    .outputs {
      flex: 1;
    }
  }
  @media (max-width: 700px) {
    .head {
      padding: 0 2px;
    }
    nav button {
      position: relative;
      flex: auto;
      padding: 0 4px;
      font-size: 13px;
      line-height: 1.1;
    }
    nav .outputs-tab {
      flex: 0 1 72px;
    }
    .sign {
      position: absolute;
      top: 0;
      right: 0;
    }
    .form {
      padding-inline: 8px;
    }
  }
</style>
