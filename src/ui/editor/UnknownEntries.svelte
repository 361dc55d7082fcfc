<script lang="ts">
  import { useEditor } from './editor.svelte';
  import RowList from './RowList.svelte';

  const { path }: { path: string } = $props();
  const editor = useEditor();
</script>

{#if editor.list(path).length}
  <section class="card stack" aria-label="Not understood">
    <h2 class="warning">Not understood in the imported file</h2>
    <p class="muted small">
      These are kept, but are on no form, label or WAWF file. Copy what you need into its field, then remove
      it.
    </p>
    <RowList {path} noun="entry" />
  </section>
{/if}
