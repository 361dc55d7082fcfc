<script lang="ts">
  import { loadFolder, saveFolder } from '../../store/preferences';
  import { chooseFolder } from '../outbox/folder';
  import { live } from '../parts/live-query.svelte';
  import { canPickFolder } from '../shell/files';

  const folder = live(loadFolder);
</script>

<div class="row">
  {#if canPickFolder}<button onclick={chooseFolder}>Choose a folder</button>{/if}
  <span class="muted small">
    {#if folder.current}WAWF files and their attachments are written to <strong>
        {folder.current.name}
      </strong>.
    {:else if canPickFolder}WAWF files are downloaded. They can go straight to the folder that your FTP
      program sends from.
    {:else}WAWF files are downloaded. Chrome and Edge can write them to a folder instead.{/if}
  </span>
  {#if folder.current}<button class="quiet small" onclick={() => saveFolder(undefined)}>
      Download instead
    </button>{/if}
</div>
