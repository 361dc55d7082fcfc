<script lang="ts">
  import { automatic } from './automatic.svelte';
</script>

{#if automatic.folder && (automatic.hasLapsed || automatic.failure)}
  <div class="callout warning row" role="alert">
    <span class="grow">
      <strong>Automatic backups to {automatic.folder.name} have stopped.</strong>
      {automatic.hasLapsed ? 'The browser needs your permission again.' : automatic.failure}
    </span>
    <button onclick={() => automatic.resume()}>{automatic.hasLapsed ? 'Allow backups' : 'Try again'}</button>
    <button onclick={() => automatic.choose()}>Choose another folder</button>
  </div>
{/if}
