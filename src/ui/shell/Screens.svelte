<!-- Every screen but the home screen. -->
<script lang="ts">
  import MoneyDialogs from '../payments/MoneyDialogs.svelte';
  import { restoring } from '../backup/backup.svelte';
  import RestoreDialog from '../backup/RestoreDialog.svelte';
  import DocumentScreen from '../editor/DocumentScreen.svelte';
  import ImportScreen from '../import/ImportScreen.svelte';
  import LibraryScreen from '../library/LibraryScreen.svelte';
  import OrderScreen from '../orders/OrderScreen.svelte';
  import OrdersScreen from '../orders/OrdersScreen.svelte';
  import { shipping } from '../orders/ship.svelte';
  import ShipDialog from '../orders/ShipDialog.svelte';
  import OutboxScreen from '../outbox/OutboxScreen.svelte';
  import LayoutScreen from '../settings/LayoutScreen.svelte';
  import SettingsScreen from '../settings/SettingsScreen.svelte';
  import TogetherScreen from '../together/TogetherScreen.svelte';
  import { route } from './route.svelte';

  const [screen, id = '', contractId] = $derived(route.path);
  /** Links to `library/contracts`, which earlier releases used, open the orders. */
  const isShelf = $derived(screen === 'library' && id === 'contracts');
  const orderId = $derived(isShelf ? contractId : screen === 'orders' ? id : '');
</script>

{#if screen === 'documents'}
  {#key id}<DocumentScreen {id} />{/key}
{:else if screen === 'together'}
  {#key id}<TogetherScreen ids={id.split(',')} />{/key}
{:else if screen === 'import'}
  <ImportScreen />
{:else if orderId}
  {#key orderId}<OrderScreen id={orderId} startsChanging={isShelf} />{/key}
{:else if screen === 'orders' || isShelf}
  <OrdersScreen />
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
{#if shipping.waiting}<ShipDialog requests={shipping.waiting} />{/if}
<MoneyDialogs />
