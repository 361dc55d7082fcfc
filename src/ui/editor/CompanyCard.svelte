<script lang="ts">
  import { asCompany, companyOf } from '../../model/library/company';
  import { withValue } from '../../model/paths';
  import { isBlankParty } from '../../model/shipment';
  import { COMPANY_SETTINGS } from '../settings/captions';
  import SettingInput from '../settings/SettingInput.svelte';
  import { settings } from '../shell/settings.svelte';
  import { useEditor } from './editor.svelte';

  const editor = useEditor();
  const company = $derived(companyOf(settings.current));
  const prime = $derived(editor.shipment.parties.prime);
  const wasTyped = $derived(editor.history.past[0]?.shipment.parties.prime.code === '');
  let isOpen = $state(false);

  function use(): void {
    const changed = withValue(editor.shipment, 'parties.prime', company);
    if (isBlankParty(prime)) editor.replace(changed);
    else editor.replaceAndSay(changed, "Your company took the place of the prime contractor's address.");
    isOpen = false;
  }
</script>

{#if isOpen}
  <section class="card stack" aria-label="Your company">
    <h2>Your company</h2>
    <div class="fields" {@attach (fields) => fields.querySelector('input')?.focus()}>
      {#each [...COMPANY_SETTINGS, 'wawfUserId', 'senderId'] as const as name (name)}<SettingInput
          {name}
        />{/each}
    </div>
    <div>
      <button class="primary" disabled={!company.code} onclick={use}>
        Use on this and every new document
      </button>
    </div>
  </section>
{:else if !company.code && !prime.code}
  <div class="callout row">
    <span class="grow">Enter your company once, for every new document.</span>
    <button onclick={() => (isOpen = true)}>Enter my company</button>
  </div>
{:else if !company.code && prime.name && wasTyped}
  <div class="callout row">
    <span class="grow">Is {prime.name} your company?</span>
    <button onclick={() => settings.change(asCompany(prime))}>Start new documents with it</button>
  </div>
{/if}
