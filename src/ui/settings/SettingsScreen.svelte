<script lang="ts">
  import type { WawfRoute } from '../../model/settings';
  import BackupCard from '../backup/BackupCard.svelte';
  import { route } from '../shell/route.svelte';
  import { shop } from '../steps/shop.svelte';
  import About from './About.svelte';
  import { COMPANY_SETTINGS, type SettingName } from './captions';
  import KindPrinters from './KindPrinters.svelte';
  import SettingInput from './SettingInput.svelte';
  import SingleFile from './SingleFile.svelte';
  import StockInput from './StockInput.svelte';
  import TestPage from './TestPage.svelte';
  import WawfFolder from './WawfFolder.svelte';
  import ZebraPrinters from './ZebraPrinters.svelte';

  const ROUTE_SETTINGS: Record<WawfRoute, SettingName[]> = {
    web: [],
    edi: [
      'wawfUserId',
      'senderId',
      'senderQualifier',
      'receiverId',
      'production',
      'requestAcknowledgment',
      'impliedCents',
      'elementSeparator',
      'componentSeparator',
      'segmentTerminator',
    ],
    sftp: ['wawfUserId'],
  };

  /** A finding can lead here to a setting of a route that the shop has not used yet. */
  const wanted = $derived(route.get('field'));
  const routes = $derived([
    ...shop.routes,
    ...(wanted === 'udfLayout' ? (['sftp'] as const) : []),
    ...(ROUTE_SETTINGS.edi.some((name) => name === wanted) ? (['edi'] as const) : []),
  ]);

  const groups: Record<string, SettingName[]> = $derived({
    Company: COMPANY_SETTINGS,
    Printer: ['shippingLabelSource', 'dpi', 'labelFormat', 'barCodes', 'describeExterior', 'rfid'],
    WAWF: ['wawfRoute', ...new Set(routes.flatMap((one) => ROUTE_SETTINGS[one]))],
    Importing: ['referenceMethod'],
  });

  $effect(() => document.getElementById(`field-settings.${wanted}`)?.focus());
</script>

<svelte:head><title>Settings · Dockmark</title></svelte:head>

<div class="screen narrow">
  <h1>Settings</h1>
  <BackupCard />
  {#each Object.entries(groups) as [title, names] (title)}
    <section class="card stack" aria-label={title}>
      <h2>{title}</h2>
      <div class="fields">
        {#if title === 'Printer'}<StockInput />{/if}
        {#each names as name (name)}<SettingInput
            {name}
            withHelp
            fallback={name === 'wawfRoute' ? shop.route : undefined}
          />{/each}
      </div>
      {#if title === 'Printer'}<TestPage /><KindPrinters />{:else if title === 'WAWF'}
        {#if routes.some((one) => one !== 'web')}<WawfFolder />{/if}
        {#if routes.includes('sftp')}
          <div class="row">
            <a id="field-settings.udfLayout" class="button" href="#/settings/layout">SFTP layout</a>
            <span class="muted small">For shops with a WAWF SFTP account of their own.</span>
          </div>
        {/if}
      {/if}
    </section>
    {#if title === 'Printer'}<ZebraPrinters />{/if}
  {/each}
  <SingleFile />
  <About />
</div>

<style>
  .fields {
    grid-template-columns: repeat(auto-fill, minmax(240px, 1fr));
    gap: 12px 20px;
  }
</style>
