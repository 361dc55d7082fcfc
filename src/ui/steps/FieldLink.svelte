<!-- A sentence that leads to the field that it speaks of. -->
<script lang="ts">
  import { useEditor } from '../editor/editor.svelte';
  import { goToField } from '../editor/field-navigation';

  const { field, message }: { field: string; message: string } = $props();
  const editor = useEditor();
</script>

{#if field}<button class="lead" onclick={() => goToField(editor, field)}>
    {message}
  </button>{:else}{message}{/if}
