<script lang="ts">
  import { TRACKING_TYPES } from '../../model/codes/transport';
  import { TRANSPORT_FIELDS } from '../../model/fields/shipment';
  import { hasPlainTracking, trackingKind, withPlainTracking } from '../../model/shipping/tracking';
  import { useEditor } from './editor.svelte';
  import FieldGroup from './FieldGroup.svelte';
  import FieldInput from './FieldInput.svelte';
  import RowList from './RowList.svelte';
  import TcnBuilder from './TcnBuilder.svelte';

  const editor = useEditor();
  const kind = $derived(trackingKind(editor.document));
  const isPlain = $derived(hasPlainTracking(editor.document));
</script>

<FieldGroup title="Transport" fields={TRANSPORT_FIELDS}>
  {#snippet moreFields(isOpen)}
    {#if isPlain && !isOpen}<FieldInput path="tracking.0.number" complete={withPlainTracking} />{/if}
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
