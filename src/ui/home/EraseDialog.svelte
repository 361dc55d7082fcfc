<script lang="ts">
  import Dialog from '../parts/Dialog.svelte';

  const { what, onerase, onclose }: { what: string; onerase: () => Promise<void>; onclose: () => void } =
    $props();

  async function confirm(): Promise<void> {
    const erasing = onerase();
    onclose();
    await erasing;
  }
</script>

<Dialog title="Delete {what} for good?" width={460} {onclose}>
  <p>Only a backup can undo this. What went to WAWF stays in the outbox.</p>
  <div class="row">
    <button data-first onclick={onclose}>Keep</button>
    <button class="error" onclick={confirm}>Delete for good</button>
  </div>
</Dialog>
