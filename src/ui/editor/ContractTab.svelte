<script lang="ts">
  import { FORM_TYPES } from '../../model/fields/field';
  import { FORM_FIELDS } from '../../model/fields/form-specific';
  import { CONTRACT_FIELDS } from '../../model/fields/contract';
  import { INVOICE_FIELDS } from '../../model/fields/invoice';
  import { NOTE_FIELDS } from '../../model/fields/notes';
  import { SHIPMENT_FIELDS, TRANSPORT_FIELDS } from '../../model/fields/shipment';
  import { useEditor } from './editor.svelte';
  import FieldGroup from './FieldGroup.svelte';
  import RowList from './RowList.svelte';
  import TcnBuilder from './TcnBuilder.svelte';
  import Unplaced from './Unplaced.svelte';

  const editor = useEditor();
</script>

<Unplaced path="unknown" />
<FieldGroup title="Contract" fields={CONTRACT_FIELDS} />
<FieldGroup title={FORM_TYPES[editor.form]} fields={FORM_FIELDS} />
<FieldGroup title="Shipment" fields={SHIPMENT_FIELDS} />
<FieldGroup title="Transport" fields={TRANSPORT_FIELDS}>
  {#if editor.form !== 'SF1034'}<TcnBuilder />{/if}
  <RowList path="recap" noun="container summary row" isOffered={editor.form === 'DD1149'} />
</FieldGroup>
<FieldGroup title="Invoice" fields={INVOICE_FIELDS} />
<FieldGroup title="Notes and options" fields={NOTE_FIELDS} />
