<script lang="ts">
  import { tick, untrack } from 'svelte';
  import { valueAt } from '../../model/document/paths';
  import { isRequest, isShipping } from '../../model/fields/field';
  import { worstFirst } from '../../model/finding';
  import { hasBoxes, hasNoGoodsYet } from '../../model/shipping/shipment';
  import { importedPurpose } from '../../model/wawf/purpose';
  import OutputPanel from '../output/OutputPanel.svelte';
  import PackingTab from '../packing/PackingTab.svelte';
  import Icon from '../parts/Icon.svelte';
  import GrantTab from '../requests/GrantTab.svelte';
  import ProgressTab from '../requests/ProgressTab.svelte';
  import RequestTab from '../requests/RequestTab.svelte';
  import CameraBar from '../scan/CameraBar.svelte';
  import ScanDesk from '../scan/ScanDesk.svelte';
  import { Scanner, provideScanner } from '../scan/scanner.svelte';
  import { messages } from '../shell/messages.svelte';
  import { route } from '../shell/route.svelte';
  import ContractTab from './ContractTab.svelte';
  import { provideEditor } from './editor.svelte';
  import { TABS, goToField, tabOf, tabsOf } from './field-navigation';
  import LinesTab from './LinesTab.svelte';
  import LockNotice from './LockNotice.svelte';
  import { editorOf, type Opened } from './opening';
  import PartiesTab from './PartiesTab.svelte';
  import SaveBanner from './SaveBanner.svelte';
  import StoreSync from './StoreSync.svelte';
  import Toolbar from './Toolbar.svelte';

  const { opened }: { opened: Opened } = $props();

  const editor = provideEditor(untrack(() => editorOf(opened)));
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
  /** A document that is still to be typed, or has nothing to pack, starts at its fields. */
  const startsAtFields = !hasBoxes(editor.document) || hasNoGoodsYet(editor.document);
  $effect.pre(() => {
    editor.showsDetails = route.get('view') !== 'outputs' && (startsAtFields || !!route.get('tab'));
  });
  /** Until an output is asked for, a tab flags findings only for fields that the clerk has visited or filled. */
  function isDue(field: string): boolean {
    const value = valueAt(editor.document, field);
    return editor.hasAsked || editor.visited.has(field) || (typeof value === 'string' && value !== '');
  }
  const linkedField = untrack(() => route.get('field'));
  if (linkedField)
    void tick()
      .then(() => goToField(editor, linkedField))
      .then(() => route.set({ field: '' }));
  else if (
    startsAtFields &&
    !editor.document.reference &&
    !editor.document.contract &&
    !untrack(() => route.get('tab'))
  )
    void goToField(editor, 'reference');

  // The purpose follows a change to the imported file's action, unless the clerk has chosen another.
  const imported = $derived(importedPurpose(editor.document));
  let followed = untrack(() => editor.options.purpose);
  $effect(() => {
    const purpose = imported;
    const options = untrack(() => editor.options);
    if (purpose !== followed && options.purpose === followed) editor.options = { ...options, purpose };
    followed = purpose;
  });

  $effect(() => () => messages.withdrawOffer());
</script>

<StoreSync />

<SaveBanner />
<header>
  <Toolbar onscan={isShipping(editor.form) ? () => scanner.startChecking() : undefined}>
    <button
      aria-expanded={editor.showsDetails}
      onclick={() => route.set(editor.showsDetails ? { view: 'outputs' } : { view: '', tab })}
    >
      {editor.showsDetails ? 'Close details' : 'Details'}
    </button>
  </Toolbar>
</header>
<LockNotice />
{#if isShipping(editor.form)}<ScanDesk />{/if}
<div class="workspace" class:showsDetails={editor.showsDetails}>
  {#if editor.showsDetails}
    <div class="editor">
      <nav aria-label="Parts of the document">
        {#each tabs as name (name)}
          {@const [worst] = worstFirst(
            editor.findings.filter(
              ({ field, severity }) =>
                severity !== 'notice' && tabOf(field, editor.form) === name && isDue(field),
            ),
          )}
          <button aria-current={name === tab} onclick={() => route.set({ tab: name })}>
            {TABS[name]}{#if worst}<span class="sign {worst.severity}">
                <Icon name={worst.severity} />
              </span>{/if}
          </button>
        {/each}
      </nav>
      {#if isShipping(editor.form) && !editor.state.isLocked}<CameraBar />{/if}
      {#key tab}<div class="form stack"><Screen /></div>{/key}
    </div>
  {/if}
  <div class="outputs"><OutputPanel /></div>
</div>

<style>
  header {
    flex: none;
    padding: 6px 12px 6px 8px;
    border-bottom: 1px solid var(--line);
    background: var(--surface);
  }
  .workspace {
    display: grid;
    flex: 1;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
    min-height: 0;
  }
  .showsDetails {
    grid-template-columns: minmax(590px, 43%) minmax(0, 1fr);
  }
  .editor,
  .outputs {
    display: flex;
    flex-direction: column;
    min-height: 0;
  }
  .editor {
    border-right: 1px solid var(--line);
  }
  nav {
    display: flex;
    flex: none;
    padding-inline: 8px;
    border-bottom: 1px solid var(--line);
    background: var(--surface);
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

  /* The fields and the steps take turns. */
  @media (max-width: 1050px) {
    .showsDetails {
      grid-template-columns: minmax(0, 1fr);
    }
    .showsDetails .outputs {
      display: none;
    }
  }
  @media (max-width: 700px) {
    header {
      padding: 0 6px 4px 2px;
    }
    nav {
      padding-inline: 2px;
    }
    nav button {
      flex: auto;
      padding: 0 4px;
      font-size: 13px;
    }
    .form {
      padding-inline: 8px;
    }
  }
</style>
