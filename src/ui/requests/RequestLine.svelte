<script lang="ts">
  import { LINE_FIELDS } from '../../model/fields/line';
  import { EVENT_FIELDS } from '../../model/fields/requests';
  import { newEvent } from '../../model/requests/screens';
  import { useEditor } from '../editor/editor.svelte';
  import FieldGroup from '../editor/FieldGroup.svelte';
  import { elementId, goToField } from '../editor/field-navigation';
  import RemoveLine from '../editor/RemoveLine.svelte';
  import RowList from '../editor/RowList.svelte';
  import UnknownEntries from '../editor/UnknownEntries.svelte';
  import { chosenFields } from '../editor/visibility';
  import Icon from '../parts/Icon.svelte';
  import IconButton from '../parts/IconButton.svelte';

  const { index }: { index: number } = $props();

  const ACCOUNTING = ['accountingId', 'standardDocument', 'purchaseRequest'] as const;
  const CREDIT_LINE = chosenFields(
    LINE_FIELDS,
    ['clin', 'noun', 'quantity', 'unit', 'unitPrice'],
    ['notes', 'wawfUnit', ...ACCOUNTING],
  );
  const FINANCING_LINE = chosenFields(
    LINE_FIELDS,
    ['clin'],
    ['lineAcrn', 'lineAcrnAmount', ...ACCOUNTING, 'statedAmount'],
  );
  const PBP_EVENT = chosenFields(
    EVENT_FIELDS,
    ['id', 'code', 'price', 'description'],
    ['quantity', 'unit', 'acrn'],
  );
  const CIF_EVENT = chosenFields(
    EVENT_FIELDS,
    ['id', 'price', 'description'],
    ['quantity', 'unit', 'acrn', 'code'],
  );

  const editor = useEditor();
  const path = $derived(`lines.${index}`);
  const isCredit = $derived(editor.form === 'CREDIT');
  const eventCount = $derived(editor.list(`${path}.events`).length);

  function addEvent(): void {
    editor.append(`${path}.events`, [newEvent()]);
    void goToField(editor, `${path}.events.${eventCount - 1}.id`);
  }
</script>

<UnknownEntries path="{path}.unknown" />
<FieldGroup
  title="Line {editor.text(`${path}.clin`) || index + 1}"
  fields={isCredit ? CREDIT_LINE : FINANCING_LINE}
  prefix="{path}."
  inputs={{ unitPrice: { placeholder: '-0.00' } }}
>
  {#snippet actions()}<RemoveLine {index} />{/snippet}
  <RowList path="{path}.acrns" noun={isCredit ? 'ACRN' : 'ACRN split'} />
</FieldGroup>
{#if !isCredit}
  {#each { length: eventCount }, i (i)}
    <FieldGroup
      title="Event {i + 1}"
      fields={editor.form === 'PBP' ? PBP_EVENT : CIF_EVENT}
      prefix="{path}.events.{i}."
    >
      {#snippet actions()}<IconButton
          icon="trash"
          label="Remove event {i + 1}"
          onclick={() => editor.remove(`${path}.events`, i)}
        />{/snippet}
    </FieldGroup>
  {/each}
  <div>
    <button id={elementId(`${path}.events`)} class="quiet" onclick={addEvent}>
      <Icon name="add" />Add an event
    </button>
  </div>
{/if}
