<script lang="ts">
  import Dialog from '../parts/Dialog.svelte';
  import Icon from '../parts/Icon.svelte';
  import IconButton from '../parts/IconButton.svelte';
  import ScanCheck from './ScanCheck.svelte';
  import { useScanner } from './scanner.svelte';
  import { listenForScans } from './wedge';

  const scanner = useScanner();
  $effect(() => listenForScans((text) => scanner.receive(text)));

  function answer(event: SubmitEvent): void {
    event.preventDefault();
    const uii = String(new FormData(event.currentTarget as HTMLFormElement).get('uii'))
      .trim()
      .toUpperCase();
    scanner.receive(`[)>\x1e06\x1d25S${uii}`);
  }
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
{#if scanner.unclear}
  <Dialog title="Which UII is this?" onclose={() => (scanner.unclear = undefined)}>
    <p>
      The scanner left out the separators between the fields, and nothing on this shipment shows where they
      belong. Set it to send control characters, or type the UII from the item's mark.
    </p>
    <p class="callout mono">{scanner.unclear}</p>
    <form class="row" onsubmit={answer}>
      <input class="mono grow" name="uii" aria-label="UII" required autocomplete="off" data-first />
      <button class="primary">Use this UII</button>
    </form>
  </Dialog>
{/if}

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
