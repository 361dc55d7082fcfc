<script lang="ts">
  import { withValue } from '../../model/document/paths';
  import { asCompany, companyOf } from '../../model/library/addresses';
  import { nextNumberFor } from '../../model/library/numbering';
  import { readAddressBlock } from '../../model/shipping/address-block';
  import { addressLines, isBlankParty } from '../../model/shipping/shipment';
  import SettingInput from '../settings/SettingInput.svelte';
  import { settings } from '../shell/settings.svelte';
  import { useEditor } from './editor.svelte';
  import { proposedNumbers, takingNumber } from './numbering';

  const editor = useEditor();
  const company = $derived(companyOf(settings.current));
  const prime = $derived(editor.document.parties.prime);
  const wasTyped = $derived(editor.history.past[0]?.document.parties.prime.code === '');
  const isNumbered = $derived(editor.form === 'DD250' || editor.form === 'DD1149');

  const lacksCompany = $derived(!company.code && !prime.code);
  const lacksPrefix = $derived(
    isNumbered && !settings.current.shipmentPrefix && !editor.document.shipmentNumber,
  );
  /** What was asked when the clerk began. It stays while the tab is open. */
  let begun = $state<{ asksCompany: boolean; ownsPrime: boolean }>();
  let block = $state(addressLines(companyOf(settings.current)).join('\n'));

  function begin(): void {
    const ownsPrime = isBlankParty(prime) || addressLines(prime).join() === addressLines(company).join();
    begun ??= { asksCompany: lacksCompany, ownsPrime };
  }

  function readBlock(): void {
    const party = readAddressBlock(block);
    settings.change(asCompany({ ...party, code: party.code || company.code }));
  }

  function useCompany(): void {
    if (!begun?.asksCompany) return;
    // If the document came with another contractor address, keep that and set only the code.
    const party = begun.ownsPrime ? company : { ...prime, code: company.code };
    editor.replace(withValue(editor.document, 'parties.prime', party), 'parties.prime.code');
  }

  const usePrefix = (): Promise<void> =>
    takingNumber(editor.autosave, async () => {
      await editor.related.loadContract();
      const { document, id, related } = editor;
      const next = nextNumberFor(document, related.otherDocuments, settings.current);
      if (!next || (document.shipmentNumber && document.shipmentNumber !== proposedNumbers.get(id))) return;
      proposedNumbers.set(id, next);
      editor.set('shipmentNumber', next);
    });
</script>

{#if begun || lacksCompany || (lacksPrefix && company.code)}
  <section class="card stack" aria-label="Your company" onfocusin={begin}>
    <div class="row">
      <h2>Your company</h2>
      <span class="muted small">
        Asked once. {isNumbered ? 'The prefix is any three letters, to start shipment numbers.' : ''}
      </span>
    </div>
    <div class="fields">
      {#if begun?.asksCompany ?? lacksCompany}
        <div class="field wide" oninput={useCompany}>
          <label class="caption" for="company-block">Name and address</label>
          <textarea
            id="company-block"
            rows="3"
            placeholder="Type or paste it, as on an envelope"
            bind:value={block}
            oninput={readBlock}></textarea>
        </div>
        <div oninput={useCompany}><SettingInput name="companyCode" /></div>
      {/if}
      {#if isNumbered}<div onchange={usePrefix}><SettingInput name="shipmentPrefix" /></div>{/if}
    </div>
  </section>
{:else if !company.code && prime.name && wasTyped}
  <div class="callout row">
    <span class="grow">Is {prime.name} your company?</span>
    <button onclick={() => settings.change(asCompany(prime))}>Start new documents with it</button>
  </div>
{/if}

<style>
  textarea {
    width: 100%;
    min-height: 86px;
  }
  .wide {
    grid-row: span 2;
  }
  .fields :global(input) {
    width: 100%;
  }
</style>
