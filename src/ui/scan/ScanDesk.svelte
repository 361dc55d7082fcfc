<script lang="ts">
  import Icon from '../parts/Icon.svelte';
  import IconButton from '../parts/IconButton.svelte';
  import ScanCheck from './ScanCheck.svelte';
  import ScanQuestion from './ScanQuestion.svelte';
  import { useScanner } from './scanner.svelte';
  import { listenForScans } from './wedge';

  const scanner = useScanner();
  $effect(() => listenForScans((text) => scanner.receive(text)));
</script>

<div role="log" aria-label="Scans">
  {#if scanner.signal}
    {@const { tone, message } = scanner.signal}
    {#key scanner.signal}
      <div class="callout signal {tone}">
        <Icon name={tone} /><span class="grow">{message}</span>
        <IconButton icon="close" label="Dismiss the scan" onclick={() => (scanner.signal = undefined)} />
      </div>
    {/key}
  {/if}
</div>

{#if scanner.isChecking}<ScanCheck />{/if}
{#each scanner.unclear.slice(0, 1) as scan (scan.text)}<ScanQuestion {scan} />{/each}

<style>
  .signal {
    display: flex;
    align-items: center;
    gap: 10px;
    border-bottom: 2px solid;
    border-radius: 0;
    font-size: 16px;
    font-weight: 600;
    animation: flash 0.35s;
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
