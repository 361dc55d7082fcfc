<script lang="ts">
  import BackupCard from '../backup/BackupCard.svelte';
  import { COMPANY_SETTINGS, type SettingName } from './captions';
  import WawfFolder from './WawfFolder.svelte';
  import { route } from '../shell/route.svelte';
  import SettingInput from './SettingInput.svelte';

  import TestPage from './TestPage.svelte';

  const GROUPS: Record<string, SettingName[]> = {
    Company: COMPANY_SETTINGS,
    Printer: ['dpi', 'labelFormat', 'labelStock', 'markStock', 'barCodes', 'describeExterior', 'rfid'],
    WAWF: [
      'wawfUserId',
      'senderId',
      'senderQualifier',
      'receiverId',
      'production',
      'impliedCents',
      'elementSeparator',
      'componentSeparator',
      'segmentTerminator',
    ],
    Importing: ['referenceMethod'],
  };

  $effect(() => document.getElementById(`field-settings.${route.get('field')}`)?.focus());
</script>

<svelte:head><title>Settings · Dockmark</title></svelte:head>

<div class="screen narrow">
  <h1>Settings</h1>
  <BackupCard />
  {#each Object.entries(GROUPS) as [title, names] (title)}
    <section class="card stack" aria-label={title}>
      <h2>{title}</h2>
      <div class="fields">
        {#each names as name (name)}<SettingInput {name} withHelp />{/each}
      </div>
      {#if title === 'Printer'}<TestPage />{:else if title === 'WAWF'}
        <WawfFolder />
        <div class="row">
          <a id="field-settings.udfLayout" class="button" href="#/settings/layout">SFTP layout</a>
          <span class="muted small">For shops with a WAWF SFTP account of their own.</span>
        </div>
      {/if}
    </section>
  {/each}
</div>

<style>
  .fields {
    grid-template-columns: repeat(auto-fill, minmax(240px, 1fr));
    gap: 12px 20px;
  }
</style>
