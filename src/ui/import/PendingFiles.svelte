<!-- Says, on every other screen, that dropped files have not been added. -->
<script lang="ts">
  import { counted } from '../../model/values/text';
  import { route } from '../shell/route.svelte';
  import { arrivals } from './arrivals.svelte';

  const { pending } = $derived(arrivals);
  const noun = $derived(pending.every(({ read }) => read) ? 'award' : 'file');
</script>

<svelte:window onbeforeunload={(event) => pending.length && event.preventDefault()} />

{#if pending.length && route.path[0] !== 'import'}
  <div class="callout warning row" role="group" aria-label="Not added">
    <span class="grow">
      {counted(pending.length, noun)} that you dropped {pending.length > 1 ? 'are' : 'is'} not added yet.
    </span>
    <a class="button" href="#/import">Go back to {pending.length > 1 ? 'them' : 'it'}</a>
    <button onclick={() => arrivals.remove(arrivals.list)}>
      Leave {pending.length > 1 ? 'them' : 'it'} out
    </button>
  </div>
{/if}

<style>
  div {
    flex: none;
    padding-block: 4px;
    border-radius: 0;
  }
</style>
