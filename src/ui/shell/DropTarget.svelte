<script lang="ts">
  import { openFiles, withImporter } from '../import/bring';

  interface LaunchQueue {
    setConsumer(consume: (launch: { files: FileSystemFileHandle[] }) => void): void;
  }

  // An installed app is handed the files that were opened with it.
  (window as { launchQueue?: LaunchQueue }).launchQueue?.setConsumer(async ({ files }) =>
    openFiles(await Promise.all(files.map((handle) => handle.getFile()))),
  );

  let isOver = $state(false);

  function hover(event: DragEvent): void {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    isOver = true;
  }

  function drop(event: DragEvent): void {
    isOver = false;
    if (!event.dataTransfer?.files.length) return;
    event.preventDefault();
    void openFiles([...event.dataTransfer.files]);
  }
  /** Cells, or the text of an award, an M12 file or a notice, pasted outside any field. */
  function paste({ target, clipboardData }: ClipboardEvent): void {
    const text = clipboardData?.getData('text/plain') ?? '';
    const isInField = target instanceof Element && target.closest('input, textarea, dialog');
    if (!isInField && /\n|^([^\\]*\\){9}/.test(text.trim()))
      void withImporter((importer) => importer.paste(text));
  }
</script>

<svelte:window
  onpaste={paste}
  ondragover={hover}
  ondrop={drop}
  ondragleave={({ relatedTarget }) => (isOver &&= !!relatedTarget)}
/>

{#if isOver}<div>Drop to import</div>{/if}

<style>
  div {
    position: fixed;
    z-index: 9;
    inset: 10px;
    display: grid;
    place-items: center;
    border: 3px dashed var(--accent);
    border-radius: 12px;
    background: var(--chosen);
    opacity: 0.92;
    color: var(--accent);
    font-size: 24px;
    font-weight: 600;
    pointer-events: none;
  }
</style>
