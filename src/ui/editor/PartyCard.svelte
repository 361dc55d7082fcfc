<script lang="ts">
  import { withValue } from '../../model/document/paths';
  import type { ContractDocument, Party } from '../../model/document/record';
  import { ROLES, type RoleName } from '../../model/fields/party';
  import {
    PARTY_KEYS,
    asCompany,
    companyOf,
    isNamedByCode,
    withAddress,
    withCompany,
    withWellKnown,
  } from '../../model/library/addresses';
  import { withoutDependents } from '../../model/library/dependent-values';
  import { readAddressBlock } from '../../model/shipping/address-block';
  import { addressLines, isBlankParty } from '../../model/shipping/shipment';
  import { settings } from '../shell/settings.svelte';
  import { useEditor } from './editor.svelte';
  import { goToField } from './field-navigation';
  import FieldInput from './FieldInput.svelte';
  import { goesByCode } from './spare-fields';
  import { suggested } from './suggestions';

  const { role }: { role: RoleName } = $props();

  const editor = useEditor();
  const party = $derived(editor.document.parties[role]);
  const path = $derived(`parties.${role}`);
  let showsAddress = $state(false);
  $effect.pre(() => {
    const isAsked = (at: string): boolean => at.startsWith(`${path}.`) && at !== `${path}.code`;
    showsAddress ||=
      !goesByCode(role, editor.document) ||
      (addressLines(party).length > 0 && !isNamedByCode(party)) ||
      isAsked(editor.wanted) ||
      editor.findings.some(({ field, severity }) => severity !== 'notice' && isAsked(field));
  });
  const company = $derived(companyOf(settings.current));
  const known = $derived(withWellKnown(withCompany(editor.related.addresses, settings.current)));

  const complete = (document: ContractDocument, before: string): ContractDocument =>
    withValue(document, `parties.${role}`, withAddress(document.parties[role], before, known));

  /** Spreads a whole address over the fields. False when the text is only part of one. */
  function takeBlock(text: string, held: Party): boolean {
    const block = readAddressBlock(text);
    if (!block.city && !(block.code && block.name && text.trim().includes('\n'))) return false;
    const code = block.code || held.code;
    const name = block.name || (code === held.code ? held.name : '');
    const recoded = withoutDependents(
      withValue(editor.document, `${path}.code`, code),
      `${path}.code`,
      held.code,
    );
    const changed = withValue(recoded, path, { ...block, code, name });
    const isReplaced =
      (held.code && code !== held.code) || (addressLines(held).length && !isNamedByCode(held));
    if (isReplaced) editor.replaceAndSay(changed, 'The whole address was replaced.');
    else editor.replace(changed);
    return true;
  }

  function paste(event: ClipboardEvent): void {
    if (takeBlock(event.clipboardData?.getData('text/plain') ?? '', party)) event.preventDefault();
  }

  const nameInput = {
    placeholder: 'Or paste the whole address here',
    oncommit: (text: string, before: string) => party.city || takeBlock(text, { ...party, name: before }),
  };
</script>

<section class="card" aria-label={ROLES[role].caption} onpaste={paste}>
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
      <div class={key}><FieldInput path="parties.{role}.{key}" {...key === 'name' ? nameInput : {}} /></div>
    {/each}
    {#if !showsAddress}
      <div class="name row folded">
        {#if party.name}<span>{party.name}</span>{/if}
        <button
          class="quiet small"
          onclick={() => goToField(editor, `${path}.${party.name ? 'street' : 'name'}`)}
        >
          Add an address
        </button>
      </div>
    {/if}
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
  .code {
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
  .folded {
    align-self: start;
    min-height: 30px;
    margin-top: 19px;
  }
  @media (max-width: 700px) {
    .code,
    .name,
    .city {
      grid-column: span 12;
    }
    .state,
    .country {
      grid-column: span 3;
    }
    .postal {
      grid-column: span 6;
    }
    .folded {
      margin-top: 0;
    }
  }
</style>
