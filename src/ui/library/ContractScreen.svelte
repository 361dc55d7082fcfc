<script lang="ts">
  import { HEADER_FIELDS, newParty } from '../../model/document/record';
  import type { Field } from '../../model/fields/field';
  import { PARTY_FIELDS, ROLES, type RoleName } from '../../model/fields/party';
  import { TERM_KEYS, contractKey, type Contract } from '../../model/library/contracts';
  import { withValue } from '../../model/document/paths';
  import { joined } from '../../model/values/text';
  import { documentsOn } from '../../store/documents/documents';
  import {
    contractFor,
    forgetContract,
    listAddresses,
    loadContract,
    saveContract,
    updateContract,
  } from '../../store/library';
  import { suggested } from '../editor/suggestions';
  import Icon from '../parts/Icon.svelte';
  import IconButton from '../parts/IconButton.svelte';
  import { live } from '../parts/live-query.svelte';
  import ValueInput from '../parts/ValueInput.svelte';
  import { messages } from '../shell/messages.svelte';
  import { route } from '../shell/route.svelte';
  import AwardLink from './AwardLink.svelte';
  import ContractLines from './ContractLines.svelte';
  import { shipFromContract } from './ship';

  const { id }: { id: string } = $props();

  const COMMON_TERMS = 8;
  const OFFICES: RoleName[] = ['shipTo', 'admin', 'payOffice', 'inspection', 'issuedBy', 'lpo'];
  /** The flag as a choice, since blank differs from no. */
  const LABEL_SOURCE: Field = {
    caption: 'Shipping labels from',
    kind: 'choice',
    choices: { Y: "DLA's VSM", N: 'Dockmark' },
    help: 'While this is blank, Settings decides.',
  };
  const stored = live(async () => (await loadContract(id)) ?? null);
  const addresses = live(listAddresses);

  /** What is typed shows at once. The stored contract takes over when the writes have landed. */
  let typed = $state.raw<Contract>();
  let writes = 0;
  const contract = $derived(typed ?? stored.current);
  $effect(() => {
    if (stored.current && !writes) typed = undefined;
  });

  const key = $derived(contract ? contractKey(contract.terms) : '');
  const documents = live(
    () => documentsOn(key),
    () => [key],
  );
  const sameNumber = live(
    () => contractFor(key),
    () => [key],
  );
  const title = $derived(joined([contract?.terms.contract, contract?.terms.order], ' / ') || 'New contract');
  let showsAll = $state(false);

  async function change(how: (contract: Contract) => Contract): Promise<void> {
    if (!contract) return;
    typed = how(contract);
    writes++;
    await updateContract(id, how).finally(() => writes--);
  }

  const set = (path: string, value: unknown): Promise<void> =>
    change((old) => withValue(old, `terms.${path}`, value));

  async function remove(removed: Contract): Promise<void> {
    await forgetContract(id);
    route.go('library/contracts', { replace: true });
    messages.say('The contract was removed from the library. Its documents stay.', {
      label: 'Undo',
      run: () => saveContract(removed),
    });
  }
</script>

<svelte:head><title>{title} · Dockmark</title></svelte:head>

<div class="screen">
  <div class="row">
    <a class="button quiet" href="#/library/contracts" aria-label="Back to the contracts">
      <Icon name="previous" />
    </a>
    <h1 class="grow clip">{contract === null ? 'There is no such contract here' : title}</h1>
    {#if contract}
      <AwardLink {contract} />
      <IconButton icon="trash" label="Remove this contract" onclick={() => remove(contract)} />
      <button class="primary" disabled={!key} onclick={() => shipFromContract(contract)}>
        Ship from contract
      </button>
    {/if}
  </div>
  {#if contract}
    {@const { terms } = contract}
    {#if sameNumber.current && sameNumber.current.id !== id}
      <p class="callout warning">
        The library has <a href="#/library/contracts/{sameNumber.current.id}">this contract and order</a> already.
      </p>
    {/if}
    <section class="card stack" aria-label="Terms">
      <div class="row">
        <h2 class="grow">Terms</h2>
        <button class="quiet small" aria-expanded={showsAll} onclick={() => (showsAll = !showsAll)}>
          {showsAll ? 'Fewer fields' : 'More fields'}
        </button>
      </div>
      <div class="fields">
        {#each TERM_KEYS.filter((name, i) => name !== 'vsm' && (showsAll || i < COMMON_TERMS || terms[name])) as name (name)}
          <ValueInput
            id="term-{name}"
            field={HEADER_FIELDS[name]}
            value={terms[name]}
            onvalue={(value) => set(name, value)}
          />
        {/each}
        <ValueInput
          id="term-vsm"
          field={LABEL_SOURCE}
          value={terms.vsm}
          onvalue={(value) => set('vsm', value)}
        />
      </div>
      <div class="fields">
        {#each OFFICES as role (role)}
          {@const { code, name } = terms.parties[role]}
          <ValueInput
            id="term-{role}"
            field={{ ...PARTY_FIELDS.code, caption: ROLES[role].caption, help: name }}
            value={code}
            suggestions={suggested(addresses.current ?? [], code, (party) => [party.code, party.name])}
            onvalue={(value) =>
              set(
                `parties.${role}`,
                addresses.current?.find((party) => party.code === value) ?? newParty({ code: value }),
              )}
          />
        {/each}
      </div>
    </section>
    <ContractLines {contract} shipments={documents.current ?? []} {change} />
    {#if documents.current?.length}
      <p>
        <a href="#/?q={encodeURIComponent(joined([terms.contract, terms.order]))}">
          See its documents ({documents.current.length})
        </a>
      </p>
    {/if}
  {/if}
</div>

<style>
  @media (max-width: 700px) {
    h1 {
      flex-basis: calc(100% - 60px);
      font-size: 16px;
    }
    .primary {
      flex: 1;
    }
  }
</style>
