<script lang="ts">
  import { DAY_MS } from '../../model/values/dates';
  import { workSpan } from '../../store/backup/work-span';
  import { loadLastBackup } from '../../store/preferences';
  import { live } from '../parts/live-query.svelte';
  import { saveBackup } from './backup.svelte';

  const STALE_DAYS = 7;

  const last = live(loadLastBackup);
  const worked = live(workSpan);
  const days = $derived(
    Math.floor((Date.now() - (last.current || (worked.current?.first ?? Date.now()))) / DAY_MS),
  );
  const hasChanges = $derived(last.current !== undefined && (worked.current?.last ?? 0) > last.current);
</script>

{#if hasChanges && days >= STALE_DAYS}
  <div class="callout warning row">
    <span class="grow">
      {last.current ? `Your last backup is ${days} days old.` : 'You have no backup yet.'} This browser holds the
      only copy of your latest work.
    </span>
    <button onclick={() => saveBackup()}>Back up now</button>
  </div>
{/if}
