<script lang="ts">
  import type { Shipment } from '../../model/document';
  import { ROLES, type RoleName } from '../../model/fields/party';
  import { PARTY_KEYS, withAddress } from '../../model/library/addresses';
  import { asCompany, companyOf, withCompany } from '../../model/library/company';
  import { withValue } from '../../model/paths';
  import { addressLines, isBlankParty } from '../../model/shipment';
  import { settings } from '../shell/settings.svelte';
  import { useEditor } from './editor.svelte';
  import FieldInput from './FieldInput.svelte';
  import { suggested } from './suggestions';

  const { role }: { role: RoleName } = $props();

  const editor = useEditor();
  const party = $derived(editor.shipment.parties[role]);
  /** Offices that no form prints are known by their code. */
  let showsAddress = $state(false);
  $effect.pre(() => {
    showsAddress ||=
      !['inspection', 'issuedBy', 'lpo', 'acceptAt', 'officer', 'approver'].includes(role) ||
      addressLines(party).length > 0;
  });
  const company = $derived(companyOf(settings.current));
  const known = $derived(withCompany(editor.knowledge.addresses, settings.current));

  const complete = (shipment: Shipment, before: string): Shipment =>
    withValue(shipment, `parties.${role}`, withAddress(shipment.parties[role], before, known));
</script>

<section class="card" aria-label={ROLES[role].caption}>
  <div class="row">
    <h2 class="grow">{ROLES[role].caption}</h2>
    {#if role === 'prime' && company.code && isBlankParty(party)}
      <button class="quiet small" onclick={() => editor.set('parties.prime', company)}>Use my company</button>
    {:else if role === 'prime' && !company.code && party.code}
      <button class="quiet small" onclick={() => settings.change(asCompany(party))}>
        Remember as my company
      </button>
    {/if}
  </div>
  <div class="address">
    <div class="code">
      <FieldInput
        path="parties.{role}.code"
        {complete}
        placeholder={role === 'prime'
          ? 'CAGE'
          : ['shipFrom', 'shipTo', 'markFor'].includes(role)
            ? 'DoDAAC, CAGE'
            : 'DoDAAC'}
        suggestions={suggested(known, party.code, ({ code, name }) => [code, name])}
      />
    </div>
    {#each showsAddress ? PARTY_KEYS.slice(1) : [] as key (key)}
      <div class={key}><FieldInput path="parties.{role}.{key}" /></div>
    {/each}
    {#if !showsAddress}<button class="quiet small" onclick={() => (showsAddress = true)}>
        Add an address
      </button>{/if}
  </div>
</section>

<style>
  .address {
    display: grid;
    grid-template-columns: repeat(12, minmax(0, 1fr));
    gap: 6px 10px;
    margin-top: 6px;
  }
  .row button {
    margin: -5px -6px;
  }
  .code,
  .address button {
    grid-column: span 3;
  }
  .name {
    grid-column: span 9;
  }
  .street {
    grid-column: span 12;
  }
  .city {
    grid-column: span 5;
  }
  .state,
  .country {
    grid-column: span 2;
  }
  .postal {
    grid-column: span 3;
  }
  .address button {
    align-self: start;
    margin-top: 19px;
  }
</style>
