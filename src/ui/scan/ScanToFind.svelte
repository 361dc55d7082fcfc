<script lang="ts">
  import Icon from '../parts/Icon.svelte';
  import { connection } from '../shell/connection.svelte';
  import { listenForScans } from './wedge';

  let isOpen = $state(false);
  let typed = $state.raw<{ text: string }>();

  $effect(() =>
    listenForScans((text) => {
      if (isOpen || !document.querySelector('dialog[open]')) {
        isOpen = true;
        typed = { text };
      }
    }),
  );

  function open(): void {
    typed = undefined;
    isOpen = true;
  }
</script>

<button onclick={open}><Icon name="scan" />Scan a label</button>
{#if isOpen}
  {#await connection.load(() => import('./FindSheet.svelte')) then { default: FindSheet }}
    <FindSheet {typed} onclose={() => (isOpen = false)} />
  {/await}
{/if}
