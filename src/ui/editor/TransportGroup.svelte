<script lang="ts">
  import { TRACKING_TYPES } from '../../model/codes/transport';
  import { newRow, type ContractDocument } from '../../model/document/record';
  import { TRANSPORT_FIELDS } from '../../model/fields/shipment';
  import { trackingKind, withTrackingKinds } from '../../model/shipping/tracking';
  import { useEditor } from './editor.svelte';
  import FieldGroup from './FieldGroup.svelte';
  import FieldInput from './FieldInput.svelte';
  import RowList from './RowList.svelte';
  import TcnBuilder from './TcnBuilder.svelte';

  const editor = useEditor();
  const kind = $derived(trackingKind(editor.document));
  const isSent = $derived(editor.form === 'DD250' || editor.form === 'DD1149');
  /** One number of the usual kind is a field like any other. More than that is a list. */
  const isPlain = $derived(
    isSent && editor.document.tracking.every((row, i) => !i && row.type === kind && !row.description),
  );

  const complete = (shipment: ContractDocument): ContractDocument =>
    withTrackingKinds({
      ...shipment,
      tracking: shipment.tracking.filter(({ number }) => number).map((row) => newRow('tracking', row)),
    });
</script>

<FieldGroup title="Transport" fields={TRANSPORT_FIELDS}>
  {#snippet moreFields(isOpen)}
    {#if isPlain && !isOpen}<FieldInput path="tracking.0.number" {complete} />{/if}
  {/snippet}
  {#snippet children(isOpen)}
    {#if isOpen || !isPlain}
      <RowList
        path="tracking"
        noun="tracking number"
        isOffered={editor.form !== 'SF1034'}
        starting={{ type: kind }}
      />
    {:else if editor.document.tracking.length}
      <p class="muted small">
        WAWF gets the tracking number as "{TRACKING_TYPES[kind]}". For another kind or number, open More
        fields.
      </p>
    {/if}
    {#if editor.form !== 'SF1034' && (isOpen || editor.document.tcn || !editor.isSpare('tcn'))}<TcnBuilder
      />{/if}
    <RowList path="recap" noun="container summary row" isOffered={editor.form === 'DD1149'} />
  {/snippet}
</FieldGroup>
