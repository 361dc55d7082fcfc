<script lang="ts">
  import { LINE_FIELDS } from '../../model/fields/line';
  import { withClinRenamed, withoutLine } from '../../model/packing/follow';
  import IconButton from '../parts/IconButton.svelte';
  import { messages } from '../shell/messages.svelte';
  import { useEditor } from './editor.svelte';
  import FieldGroup from './FieldGroup.svelte';
  import ItemList from './ItemList.svelte';
  import RowList from './RowList.svelte';
  import Unplaced from './Unplaced.svelte';

  const { index }: { index: number } = $props();

  const editor = useEditor();
  const path = $derived(`lines.${index}`);
  const name = $derived(`Line ${editor.text(`${path}.clin`) || index + 1}`);

  function remove(): void {
    const [before, removed] = [editor.shipment, name];
    editor.replace(withoutLine(before, index));
    messages.say(`${removed} was removed.`, { label: 'Undo', run: () => editor.replace(before) });
  }
</script>

<Unplaced path="{path}.unknown" />
<FieldGroup
  title={name}
  fields={LINE_FIELDS}
  prefix="{path}."
  inputs={{
    clin: { oncommit: (clin, before) => editor.replace(withClinRenamed(editor.shipment, before, clin)) },
  }}
>
  {#snippet actions()}<IconButton icon="trash" label="Remove this line" onclick={remove} />{/snippet}
  {#snippet children(isOpen)}
    <RowList path="{path}.acrns" noun="ACRN" isOffered={isOpen || editor.form === 'SF1034'} />
    <RowList path="{path}.milstrips" noun="MILSTRIP" isOffered={isOpen} />
    <RowList path="{path}.productIds" noun="product ID" isOffered={isOpen} />
  {/snippet}
</FieldGroup>
{#if editor.form !== 'SF1034' || editor.list(`${path}.items`).length}<ItemList lineIndex={index} />{/if}
