<!-- A sentence that leads to the field that it speaks of. -->
<script lang="ts">
  import { withSourceApart } from '../../model/finding';
  import { useEditor } from '../editor/editor.svelte';
  import { goToField } from '../editor/field-navigation';
  import Cited from '../parts/Cited.svelte';

  const { field, message }: { field: string; message: string } = $props();

  const editor = useEditor();
  const { text } = $derived(withSourceApart(message));
</script>

{#if field}<button class="lead" onclick={() => goToField(editor, field)}>{text}</button>{:else}{text}{/if}
<Cited {message} />
