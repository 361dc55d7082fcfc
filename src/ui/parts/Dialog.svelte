<script lang="ts">
  import type { Snippet } from 'svelte';
  import IconButton from './IconButton.svelte';

  const {
    title,
    width = 620,
    onclose,
    children,
  }: { title: string; width?: number; onclose: () => void; children: Snippet } = $props();

  let dialog = $state<HTMLDialogElement>();
  $effect(() => {
    const opener = document.activeElement;
    dialog?.showModal();
    dialog?.querySelector<HTMLElement>('[data-first]')?.focus();
    return () =>
      setTimeout(
        () => document.activeElement === document.body && opener instanceof HTMLElement && opener.focus(),
      );
  });
</script>

<dialog bind:this={dialog} class="card" aria-label={title} style:width="{width}px" {onclose}>
  <div class="stack">
    <div class="row">
      <h2 class="grow">{title}</h2>
      <IconButton icon="close" label="Close" onclick={onclose} />
    </div>
    {@render children()}
  </div>
</dialog>

<style>
  dialog {
    color: inherit;
    box-shadow: var(--shadow);
  }
  dialog::backdrop {
    background: #0007;
  }
  h2 {
    font-size: 16px;
  }
  @media (max-width: 700px) {
    /* A sheet at the bottom, under the thumb. */
    dialog {
      min-width: 100%;
      max-width: 100%;
      max-height: calc(100% - 24px);
      margin: auto 0 0;
      padding-block: 6px 14px;
      border-width: 1px 0 0;
      border-radius: 12px 12px 0 0;
    }
    h2 {
      overflow-wrap: anywhere;
    }
  }
</style>
