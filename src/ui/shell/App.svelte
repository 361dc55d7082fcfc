<script lang="ts">
  import { Refusal } from '../../model/finding';
  import { Cancelled } from '../worker/client';
  import DocumentScreen from '../editor/DocumentScreen.svelte';
  import Home from '../home/Home.svelte';
  import ImportScreen from '../import/ImportScreen.svelte';
  import { restoring } from '../backup/backup.svelte';
  import RestoreDialog from '../backup/RestoreDialog.svelte';
  import ContractScreen from '../library/ContractScreen.svelte';
  import LibraryScreen from '../library/LibraryScreen.svelte';
  import { recoverAllEdits } from './recovery';
  import OutboxScreen from '../outbox/OutboxScreen.svelte';
  import LayoutScreen from '../settings/LayoutScreen.svelte';
  import SettingsScreen from '../settings/SettingsScreen.svelte';
  import DropTarget from './DropTarget.svelte';
  import Footer from './Footer.svelte';
  import { db } from '../../store/database';
  import { messages, storageCause } from './messages.svelte';
  import { route } from './route.svelte';
  import TopBar from './TopBar.svelte';

  const screen = $derived(route.path[0]);
  const id = $derived(route.path[1]);

  void recoverAllEdits();

  /** Only what nobody foresaw also goes to the console. */
  function report(event: PromiseRejectionEvent): void {
    if (event.reason instanceof Refusal || event.reason instanceof Cancelled) event.preventDefault();
    messages.fail(event.reason);
  }
</script>

<svelte:window onunhandledrejection={report} />

<TopBar />
<main>
  {#await db.open() catch cause}
    <p class="callout error" role="alert">
      {storageCause(cause) ?? `Dockmark cannot open its storage: ${cause.message}`}
    </p>
  {/await}
  {#if screen === 'documents' && id}
    {#key id}<DocumentScreen {id} />{/key}
  {:else if screen === 'import'}
    <ImportScreen />
  {:else if screen === 'library' && id === 'contracts' && route.path[2]}
    {#key route.path[2]}<ContractScreen id={route.path[2]} />{/key}
  {:else if screen === 'library'}
    <LibraryScreen />
  {:else if screen === 'outbox'}
    <OutboxScreen />
  {:else if screen === 'settings' && id === 'layout'}
    <LayoutScreen />
  {:else if screen === 'settings'}
    <SettingsScreen />
  {:else}
    <Home />
  {/if}
</main>
<Footer />
<DropTarget />
{#if restoring.current}<RestoreDialog {...restoring.current} />{/if}

<style>
  main {
    position: relative;
    display: flex;
    flex: 1;
    flex-direction: column;
    min-height: 0;
    overflow: auto;
  }
</style>
