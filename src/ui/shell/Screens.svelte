<!-- Every screen but the home screen. -->
<script lang="ts">
  import { restoring } from '../backup/backup.svelte';
  import RestoreDialog from '../backup/RestoreDialog.svelte';
  import DocumentScreen from '../editor/DocumentScreen.svelte';
  import ImportScreen from '../import/ImportScreen.svelte';
  import ContractScreen from '../library/ContractScreen.svelte';
  import LibraryScreen from '../library/LibraryScreen.svelte';
  import OutboxScreen from '../outbox/OutboxScreen.svelte';
  import LayoutScreen from '../settings/LayoutScreen.svelte';
  import SettingsScreen from '../settings/SettingsScreen.svelte';
  import { route } from './route.svelte';

  const [screen, id = '', contractId] = $derived(route.path);
</script>

{#if screen === 'documents'}
  {#key id}<DocumentScreen {id} />{/key}
{:else if screen === 'import'}
  <ImportScreen />
{:else if screen === 'library' && id === 'contracts' && contractId}
  {#key contractId}<ContractScreen id={contractId} />{/key}
{:else if screen === 'library'}
  <LibraryScreen />
{:else if screen === 'outbox'}
  <OutboxScreen />
{:else if screen === 'settings' && id === 'layout'}
  <LayoutScreen />
{:else if screen === 'settings'}
  <SettingsScreen />
{/if}
{#if restoring.current}<RestoreDialog {...restoring.current} />{/if}
