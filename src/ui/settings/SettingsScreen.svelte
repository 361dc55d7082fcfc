<script lang="ts">
  import type { Settings } from '../../model/settings';
  import { route } from '../shell/route.svelte';
  import SettingInput from './SettingInput.svelte';

  import TestPage from './TestPage.svelte';

  const GROUPS: Record<string, (keyof Settings)[]> = {
    Printer: ['dpi', 'labelFormat', 'labelStock', 'markStock', 'barCodes', 'describeExterior', 'rfid'],
    WAWF: [
      'wawfUserId',
      'senderId',
      'senderQualifier',
      'receiverId',
      'production',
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
  {#each Object.entries(GROUPS) as [title, names] (title)}
    <section class="card stack" aria-label={title}>
      <h2>{title}</h2>
      <div class="fields">
        {#each names as name (name)}<SettingInput {name} withHelp />{/each}
      </div>
      {#if title === 'Printer'}<TestPage />{/if}
    </section>
  {/each}
</div>

<style>
  .fields {
    grid-template-columns: repeat(auto-fill, minmax(240px, 1fr));
    gap: 12px 20px;
  }
</style>
