<script lang="ts">
  import { storedText } from '../../model/document/stored-text';
  import { addDocument } from '../../store/documents/documents';
  import { route } from '../shell/route.svelte';
  import { download } from '../shell/files';
  import { jobNow } from '../shell/settings.svelte';
  import { work } from '../shell/work.svelte';
  import { useEditor } from './editor.svelte';

  const editor = useEditor();
  const { autosave } = editor;

  async function rescue(): Promise<void> {
    download(
      await work.run('Making the M12 file', 'produce', {
        document: storedText(editor.document),
        job: jobNow(),
        outputId: 'm12',
      }),
    );
  }
  async function keepBoth(): Promise<void> {
    const id = await addDocument({
      ...editor.document,
      reference: `${editor.document.reference} (this tab)`,
    });
    await editor.reload();
    route.go(`documents/${id}`);
  }
</script>

{#if autosave.state === 'failed'}
  <div class="callout error row" role="alert">
    <span class="grow">
      <strong>Your changes are not saved.</strong>
      {autosave.cause} Download the document to keep them; it imports back whole.
    </span>
    <button onclick={rescue}>Download the document</button>
    <button onclick={() => autosave.flush()}>Try again</button>
  </div>
{:else if autosave.state === 'conflict'}
  <div class="callout warning row" role="alert">
    <span class="grow">
      <strong>This document was changed in another tab.</strong> Your last changes here are not saved yet. The one
      that you do not choose is kept under Earlier versions.
    </span>
    <button onclick={() => editor.giveWay()}>Use the other tab's</button>
    <button onclick={keepBoth}>Keep both</button>
    <button onclick={() => autosave.flush(true)}>Keep mine</button>
  </div>
{/if}

<style>
  div {
    border-radius: 0;
  }
</style>
