<!-- Safari erases what a site has stored after seven days of use without a visit to it, unless the site is installed. -->
<script lang="ts">
  import { hasRead, markRead } from '../../store/preferences';
  import { isWebKit } from '../parts/device';
  import { live } from '../parts/live-query.svelte';

  /** With `canClose` the notice can be closed, and then stays closed in this browser. */
  const { canClose = false }: { canClose?: boolean } = $props();

  const isAtRisk = isWebKit() && !matchMedia('(display-mode: standalone)').matches;
  const isRead = live(
    () => hasRead('safari'),
    () => isAtRisk,
  );
</script>

{#if isAtRisk && (!canClose || isRead.current === false)}
  <div class="callout warning row">
    <span class="grow">
      Safari erases Dockmark's data if you stay away for a week, unless it is installed. Choose <strong>
        Add to Home Screen
      </strong>
      or <strong>Add to Dock</strong> under Share. The installed app starts empty, so move your work there with
      a backup.
    </span>
    {#if canClose}<button onclick={() => markRead('safari')}>I understand</button>{/if}
  </div>
{/if}
