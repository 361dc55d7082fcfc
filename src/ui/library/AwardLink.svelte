<!-- Opens the award that a contract was read from, and its modifications. Shows nothing for a typed contract. -->
<script lang="ts">
  import type { ContractFile } from '../../model/library/award-record';
  import type { Contract } from '../../model/library/contracts';
  import { contractFileBytes } from '../../store/attachments';
  import Dialog from '../parts/Dialog.svelte';
  import { downloadBlob } from '../shell/files';

  const { contract }: { contract: Contract } = $props();

  const files = $derived(contract.files ?? []);
  let isChoosing = $state(false);

  async function open(file: ContractFile): Promise<void> {
    isChoosing = false;
    const blob = new Blob([(await contractFileBytes(file)) as Uint8Array<ArrayBuffer>], {
      type: file.isPdf ? 'application/pdf' : 'text/plain;charset=utf-8',
    });
    // The address is never revoked: the viewer needs it again to save or reload.
    const isShown = (!file.isPdf || navigator.pdfViewerEnabled) && window.open(URL.createObjectURL(blob));
    if (!isShown) downloadBlob(file.name, blob);
  }
</script>

{#if files.length > 1}
  <button class="quiet" onclick={() => (isChoosing = true)}>Files ({files.length})</button>
{:else if files[0]}
  {@const file = files[0]}
  <button class="quiet" title="Open {file.name}" onclick={() => open(file)}>
    {file.title}
  </button>
{/if}
{#if isChoosing}
  <Dialog title="Contract files" onclose={() => (isChoosing = false)}>
    {#each files as file, i (i)}
      <div class="row">
        <span class="grow clip"><strong>{file.title}</strong> <span class="muted">{file.name}</span></span>
        <button aria-label="Open {file.name}" onclick={() => open(file)}>Open</button>
      </div>
    {/each}
  </Dialog>
{/if}
