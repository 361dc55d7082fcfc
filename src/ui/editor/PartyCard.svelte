<script lang="ts">
  import { PARTY_FIELDS, ROLES, type RoleName } from '../../model/fields/party';
  import { addressLines } from '../../model/shipment';
  import { learnAddresses } from '../../store/library';
  import { useEditor } from './editor.svelte';
  import FieldInput from './FieldInput.svelte';

  const { role }: { role: RoleName } = $props();

  const editor = useEditor();
  const party = $derived(editor.shipment.parties[role]);
  /** Offices that no form prints are known by their code. */
  let showsAddress = $state(false);
  $effect.pre(() => {
    showsAddress ||=
      !['inspection', 'issuedBy', 'lpo', 'acceptAt'].includes(role) || addressLines(party).length > 0;
  });
  let isChanged = false;
  function learn({ relatedTarget, currentTarget }: FocusEvent): void {
    if (!isChanged || (currentTarget as Node).contains(relatedTarget as Node)) return;
    isChanged = false;
    // The address book is a convenience; a failure to store is reported by the autosave.
    learnAddresses([editor.shipment]).catch(() => undefined);
  }
</script>

<section class="card" aria-label={ROLES[role].caption} onchange={() => (isChanged = true)} onfocusout={learn}>
  <h2>{ROLES[role].caption}</h2>
  <div class="address">
    {#each showsAddress ? Object.keys(PARTY_FIELDS) : ['code'] as key (key)}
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
  .code,
  .city,
  button {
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
  button {
    align-self: start;
    margin-top: 19px;
  }
</style>
