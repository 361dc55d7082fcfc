<script lang="ts">
  import Icon from '../parts/Icon.svelte';
  import IconButton from '../parts/IconButton.svelte';
  import type { Signal } from './signals';

  const { signal, ondismiss }: { signal?: Signal; ondismiss?: () => void } = $props();
</script>

<div role="log" aria-label="Scans">
  {#if signal}
    {#key signal}
      <div class="callout signal {signal.tone}">
        <Icon name={signal.tone} /><span class="grow">{signal.message}</span>
        {#if ondismiss}<IconButton icon="close" label="Dismiss the scan" onclick={ondismiss} />{/if}
      </div>
    {/key}
  {/if}
</div>

<style>
  .signal {
    display: flex;
    align-items: center;
    gap: 10px;
    max-height: 30dvh;
    overflow: auto;
    border-bottom: 2px solid;
    border-radius: 0;
    font-size: 16px;
    font-weight: 600;
    animation: flash 0.35s;
  }
  .next {
    background: var(--accent);
    color: var(--on-accent);
  }
  .next :global(button.quiet.icon svg) {
    color: var(--on-accent);
  }
  @keyframes flash {
    from {
      opacity: 0.2;
    }
  }
  @media (prefers-reduced-motion) {
    .signal {
      animation: none;
    }
  }
</style>
