<script lang="ts">
  import { forgetBackupFolder, loadLastBackup } from '../../store/preferences';
  import { clockTime } from '../parts/clock-time';
  import { live } from '../parts/live-query.svelte';
  import { canPickFolder, chooseFiles } from '../shell/files';
  import { automatic } from './automatic.svelte';
  import { restoring, saveBackup } from './backup.svelte';
  import FolderNotice from './FolderNotice.svelte';
  import { askToPersist } from './persistence';
  import SafariNotice from './SafariNotice.svelte';

  const ANSWERS = {
    granted: 'Granted. The browser will not clear it by itself.',
    refused:
      'Not granted, so the browser may clear it if the disk fills. Installing Dockmark as an app usually changes that.',
    unavailable: 'This browser cannot be asked, at this address.',
  };
  const last = live(loadLastBackup);
  const megabytes = (bytes = 0): string =>
    `${(bytes / 2 ** 20).toLocaleString('en-US', { maximumFractionDigits: 1 })} MB`;
</script>

<section class="card stack" aria-label="Backup">
  <h2>Backup</h2>
  <dl>
    <dt class="caption">Last backup</dt>
    <dd>{last.current ? clockTime(last.current) : 'None yet'}</dd>
    <dt class="caption">Automatic backups</dt>
    <dd class="row">
      {#if automatic.folder}
        <span>
          To <strong>{automatic.folder.name}</strong>, daily and after each WAWF export. The last ten are
          kept.
        </span>
        <button onclick={() => automatic.choose()}>Change the backup folder</button>
        <button onclick={forgetBackupFolder}>Turn off</button>
      {:else if canPickFolder}
        <button onclick={() => automatic.choose()}>Choose a backup folder</button>
        <span class="muted small">Daily and after each WAWF export. Best on another drive.</span>
      {:else}
        They need Chrome or Edge, at a secure address or on this computer.
      {/if}
    </dd>
    <dt class="caption">Persistent storage</dt>
    <dd>{#await askToPersist() then answer}{ANSWERS[answer]}{/await}</dd>
    <dt class="caption">Space used</dt>
    <dd>
      {#await navigator.storage?.estimate() then space}{space
          ? `${megabytes(space.usage)} of ${megabytes(space.quota)}`
          : 'Not known'}{:catch}Not known{/await}
    </dd>
  </dl>
  <FolderNotice /><SafariNotice />
  <div class="row">
    <button class="primary" onclick={() => saveBackup()}>Back up now</button>
    <button onclick={async () => restoring.open((await chooseFiles('', false))[0])}>Restore a backup</button>
    <span class="muted small">Clearing this browser's site data erases everything in Dockmark.</span>
  </div>
</section>

<style>
  dl {
    display: grid;
    grid-template-columns: 140px 1fr;
    align-items: baseline;
    gap: 4px;
    margin: 0;
  }
  dd {
    margin: 0;
  }
  @media (max-width: 700px) {
    dl {
      grid-template-columns: minmax(0, 1fr);
      gap: 0;
    }
    dd:not(:last-child) {
      margin-bottom: 8px;
    }
  }
</style>
