<script lang="ts">
  import type { Container } from '../../model/shipping/packing/containers';
  import { weightPath, withGrossFromPieces } from '../../model/shipping/packing/weights';
  import { roundedUp } from '../../model/values/decimal';
  import { useEditor } from '../editor/editor.svelte';
  import FieldInput from '../editor/FieldInput.svelte';

  const { piece, caption, label }: { piece: Container; caption?: string; label?: string } = $props();

  const editor = useEditor();
  /** The path being edited. It is fixed while the input has the focus, since emptying it can change `weightPath`. */
  let held = $state('');
  const path = $derived(held || weightPath(piece, editor.document));
</script>

<div onfocusin={() => (held = path)} onfocusout={() => (held = '')}>
  <FieldInput
    {path}
    {caption}
    {label}
    bare={!caption}
    placeholder={roundedUp(piece.weight)}
    complete={withGrossFromPieces}
  />
</div>
