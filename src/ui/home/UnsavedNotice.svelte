<script lang="ts">
  import { saveBackup } from '../backup/backup.svelte';
  import { recoverAllEdits, strandedTitles } from '../shell/recovery';
</script>

<svelte:window onfocus={() => strandedTitles.size && recoverAllEdits()} />

{#if strandedTitles.size}
  <div class="callout error row" role="alert">
    <span class="grow">
      <strong>Changes are not saved</strong> in
      {#each strandedTitles as [path, title], i (path)}{i ? ', ' : ''}<a href="#/{path}">
          {title}
        </a>{/each}. The disk may be full: make room, or delete documents for good. A backup includes the
      changes.
    </span>
    <button onclick={() => saveBackup()}>Back up now</button>
    <button onclick={recoverAllEdits}>Try again</button>
  </div>
{/if}
