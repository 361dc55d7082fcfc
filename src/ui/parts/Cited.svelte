<!-- The guide and section that a message rests on, behind a press. -->
<script lang="ts">
  import { withSourceApart } from '../../model/finding';

  const { message }: { message: string } = $props();

  const { citation } = $derived(withSourceApart(message));
  let isOpen = $state(false);
</script>

{#if citation}
  <button class="lead small" aria-expanded={isOpen} onclick={() => (isOpen = !isOpen)}>
    {isOpen ? citation : 'Source'}
  </button>
{/if}

<style>
  button.lead.small {
    color: var(--muted);
    text-decoration: underline dotted;
  }
</style>
