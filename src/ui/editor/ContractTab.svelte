<script lang="ts">
  import { CONTRACT_FIELDS } from '../../model/fields/contract';
  import { FORM_TYPES } from '../../model/fields/field';
  import { FORM_FIELDS } from '../../model/fields/form-specific';
  import { INVOICE_FIELDS } from '../../model/fields/invoice';
  import { NOTE_FIELDS } from '../../model/fields/notes';
  import { SHIPMENT_FIELDS } from '../../model/fields/shipment';
  import { WAWF_FIELDS } from '../../model/fields/wawf';
  import { SIGNATURE_FIELDS } from '../../model/fields/wawf-rare';
  import { nextNumberFor } from '../../model/library/numbering';
  import { withSignedContent } from '../../model/shipping/signature';
  import CarryForward from '../requests/CarryForward.svelte';
  import { settings } from '../shell/settings.svelte';
  import Attachments from './Attachments.svelte';
  import CompanyCard from './CompanyCard.svelte';
  import ContractGroup from './ContractGroup.svelte';
  import { useEditor } from './editor.svelte';
  import FieldGroup from './FieldGroup.svelte';
  import FinalNote from './FinalNote.svelte';
  import NextTab from './NextTab.svelte';
  import { takingNumber } from './numbering';
  import RowList from './RowList.svelte';
  import { paySystemInput } from './suggestions';
  import TransportGroup from './TransportGroup.svelte';
  import UnknownEntries from './UnknownEntries.svelte';
  import { chosenFields } from './visibility';

  const editor = useEditor();
  const next = $derived(nextNumberFor(editor.document, editor.related.otherDocuments, settings.current));

  const signing = { complete: withSignedContent };
  const signatureFields = $derived(
    editor.document.signedBy || editor.wanted === 'signedBy'
      ? chosenFields(SIGNATURE_FIELDS, ['signedBy', 'signedOn'], ['signerTitle', 'signedFor'])
      : SIGNATURE_FIELDS,
  );

  const useNext = (): Promise<void> =>
    takingNumber(editor.autosave, async () => {
      await editor.related.loadContract();
      if (next) editor.set('shipmentNumber', next);
    });
</script>

<UnknownEntries path="unknown" />
<CompanyCard />
<ContractGroup fields={CONTRACT_FIELDS} />
<FieldGroup title={FORM_TYPES[editor.form]} fields={FORM_FIELDS}>
  {#if editor.form === 'SF1034'}<CarryForward />{/if}
</FieldGroup>
<FieldGroup title="Shipment" fields={SHIPMENT_FIELDS}>
  {#if next && next !== editor.document.shipmentNumber && (!editor.document.shipmentNumber || editor.findingsAt('shipmentNumber').length)}
    <div>
      <button class="quiet small" onclick={useNext}>
        Use the next number, {next}
      </button>
    </div>
  {/if}
  <FinalNote />
</FieldGroup>
<TransportGroup />
<FieldGroup title="Invoice" fields={INVOICE_FIELDS}>
  {#snippet children(isOpen)}
    {@const isOffered = isOpen && editor.form === 'DD250'}
    <RowList path="discounts" noun="discount" {isOffered} />
    <RowList path="charges" noun="charge" {isOffered} />
    <RowList path="allowances" noun="allowance" {isOffered} />
    <RowList path="taxes" noun="tax" {isOffered} />
  {/snippet}
</FieldGroup>
<FieldGroup title="WAWF" fields={WAWF_FIELDS} inputs={{ paySystem: paySystemInput(editor.document) }}>
  <Attachments />
</FieldGroup>
<FieldGroup
  title="Signed in WAWF"
  fields={signatureFields}
  inputs={{ signedBy: signing, signedOn: signing }}
/>
<FieldGroup title="Notes and options" fields={NOTE_FIELDS} />
<NextTab after="contract" />
