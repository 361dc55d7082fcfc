<script lang="ts">
  import DocumentScreen from '../editor/DocumentScreen.svelte';
  import Home from '../home/Home.svelte';
  import ImportScreen from '../import/ImportScreen.svelte';
  import SettingsScreen from '../settings/SettingsScreen.svelte';
  import DropTarget from './DropTarget.svelte';
  import Footer from './Footer.svelte';
  import { messages } from './messages.svelte';
  import { route } from './route.svelte';
  import TopBar from './TopBar.svelte';

  const screen = $derived(route.path[0]);
  const id = $derived(route.path[1]);
</script>

<svelte:window onunhandledrejection={({ reason }) => messages.fail(reason)} />

<TopBar />
<main>
  {#if screen === 'documents' && id}
    {#key id}<DocumentScreen {id} />{/key}
  {:else if screen === 'import'}
    <ImportScreen />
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
