<script lang="ts">
  import { withValue } from '../../model/document/paths';
  import { HEADER_FIELDS, newParty, type ContractDocument } from '../../model/document/record';
  import type { Field } from '../../model/fields/field';
  import { PARTY_FIELDS, ROLES, type RoleName } from '../../model/fields/party';
  import { TERM_KEYS } from '../../model/library/contracts';
  import { listAddresses } from '../../store/library/entries';
  import { suggested } from '../editor/suggestions';
  import { live } from '../parts/live-query.svelte';
  import ValueInput from '../parts/ValueInput.svelte';
  import { messages } from '../shell/messages.svelte';
  import { OrderEditor } from './order-editor.svelte';

  const { terms, change }: { terms: ContractDocument; change: OrderEditor['change'] } = $props();

  const COMMON_TERMS = 8;
  const OFFICES: RoleName[] = ['shipTo', 'admin', 'payOffice', 'inspection', 'issuedBy', 'lpo'];
  /** The flag as a choice, since blank differs from no. */
  const LABEL_SOURCE: Field = {
    caption: 'Shipping labels from',
    kind: 'choice',
    choices: { Y: "DLA's VSM", N: 'Dockmark' },
    help: 'While this is blank, Settings decides for a DLA order.',
  };

  const addresses = live(listAddresses);
  let showsAll = $state(false);

  const set = (path: string, value: unknown): Promise<void> =>
    change((old) => withValue(old, `terms.${path}`, value));

  /** A pay system goes with its office. */
  function setOffice(role: RoleName, code: string): Promise<void> {
    const party = addresses.current?.find((known) => known.code === code) ?? newParty({ code });
    if (role === 'payOffice' && terms.paySystem)
      messages.say('The pay office changed, so the pay system was cleared.');
    return change((old) =>
      withValue(
        { ...old, terms: role === 'payOffice' ? { ...old.terms, paySystem: '' } : old.terms },
        `terms.parties.${role}`,
        party,
      ),
    );
  }
</script>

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
    <ValueInput id="term-vsm" field={LABEL_SOURCE} value={terms.vsm} onvalue={(value) => set('vsm', value)} />
  </div>
  <div class="fields">
    {#each OFFICES as role (role)}
      {@const { code, name } = terms.parties[role]}
      <ValueInput
        id="term-{role}"
        field={{ ...PARTY_FIELDS.code, caption: ROLES[role].caption, help: name }}
        value={code}
        suggestions={suggested(addresses.current ?? [], code, (party) => [party.code, party.name])}
        onvalue={(value) => setOffice(role, value)}
      />
    {/each}
  </div>
</section>
