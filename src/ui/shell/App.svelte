<script lang="ts">
  import { Refusal } from '../../model/finding';
  import { Cancelled } from '../worker/client';
  import DocumentScreen from '../editor/DocumentScreen.svelte';
  import Home from '../home/Home.svelte';
  import ImportScreen from '../import/ImportScreen.svelte';
  import OutboxScreen from '../outbox/OutboxScreen.svelte';
  import LayoutScreen from '../settings/LayoutScreen.svelte';
  import SettingsScreen from '../settings/SettingsScreen.svelte';
  import DropTarget from './DropTarget.svelte';
  import Footer from './Footer.svelte';
  import { messages } from './messages.svelte';
  import { route } from './route.svelte';
  import TopBar from './TopBar.svelte';

  const screen = $derived(route.path[0]);
  const id = $derived(route.path[1]);

  /** Only what nobody foresaw also goes to the console. */
  function report(event: PromiseRejectionEvent): void {
    if (event.reason instanceof Refusal || event.reason instanceof Cancelled) event.preventDefault();
    messages.fail(event.reason);
  }
</script>

<svelte:window onunhandledrejection={report} />

<TopBar />
<main>
  {#if screen === 'documents' && id}
    {#key id}<DocumentScreen {id} />{/key}
  {:else if screen === 'import'}
    <ImportScreen />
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
