<script lang="ts">
  import { withoutLine } from '../../model/shipping/packing/follow-lines';
  import { lineName } from '../../model/document/paths';
  import { repack } from '../packing/repack';
  import IconButton from '../parts/IconButton.svelte';
  import { useEditor } from './editor.svelte';

  const { index }: { index: number } = $props();

  const editor = useEditor();
  const remove = (): void =>
    repack(editor, withoutLine(editor.document, index), `Removed ${lineName(editor.document, index)}.`);
</script>

<IconButton icon="trash" label="Remove this line" onclick={remove} />
