<script lang="ts">
  import { withoutLine } from '../../model/packing/follow';
  import { lineName } from '../../model/paths';
  import { repack } from '../packing/repack';
  import IconButton from '../parts/IconButton.svelte';
  import { useEditor } from './editor.svelte';

  const { index }: { index: number } = $props();

  const editor = useEditor();
  const remove = (): void =>
    repack(editor, withoutLine(editor.shipment, index), `Removed ${lineName(editor.shipment, index)}.`);
</script>

<IconButton icon="trash" label="Remove this line" onclick={remove} />
