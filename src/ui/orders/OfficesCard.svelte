<!-- An order's ship-to and offices: their codes, and on request their addresses. -->
<script lang="ts">
  import { withValue } from '../../model/document/paths';
  import { newParty, type ContractDocument, type Party } from '../../model/document/record';
  import { PARTY_FIELDS, ROLES, type RoleName } from '../../model/fields/party';
  import { PARTY_KEYS } from '../../model/library/addresses';
  import { placeOf, sharedValue, withLinesFollowing } from '../../model/library/ordered-lines';
  import { addressLines } from '../../model/shipping/shipment';
  import { joined } from '../../model/values/text';
  import { learnAddresses, listAddresses } from '../../store/library/entries';
  import { suggested } from '../editor/suggestions';
  import { useViewer } from '../pages/viewer.svelte';
  import { live } from '../parts/live-query.svelte';
  import ValueInput from '../parts/ValueInput.svelte';
  import { messages } from '../shell/messages.svelte';
  import { BY_LINE, type OrderEditor } from './order-editor.svelte';

  const { terms, change }: { terms: ContractDocument; change: OrderEditor['change'] } = $props();

  /** The DD 250 prints these addresses. The other offices need only their codes. */
  const PRINTED: RoleName[] = ['shipTo', 'admin', 'payOffice', 'prime'];
  const OFFICES: RoleName[] = [...PRINTED, 'inspection', 'issuedBy', 'lpo'];

  const addresses = live(listAddresses);
  const viewer = useViewer();
  let showsAddresses = $derived(!!viewer?.place);
  const hasOwnPlaces = $derived(terms.lines.some(({ destination }) => destination));

  /** The order's code for a role, or undefined when its lines have different codes. */
  function codeOf(role: RoleName): string | undefined {
    const { code } = terms.parties[role];
    if (role === 'shipTo')
      return hasOwnPlaces ? sharedValue(terms, (line) => placeOf(line, terms), code) : code;
    return role === 'inspection' ? sharedValue(terms, ({ inspectBy }) => inspectBy, code) : code;
  }

  function setParty(role: RoleName, party: Party): Promise<void> {
    const isOtherOffice = role === 'payOffice' && party.code !== terms.parties.payOffice.code;
    // A pay system goes with its office.
    if (isOtherOffice && terms.paySystem)
      messages.say('The pay office changed, so the pay system was cleared.');
    return change((old) => {
      const rest = role === 'inspection' ? withLinesFollowing(old.terms, 'inspectBy') : old.terms;
      return {
        ...old,
        terms: withValue(isOtherOffice ? { ...rest, paySystem: '' } : rest, `parties.${role}`, party),
      };
    });
  }

  /** Each card as it was when the clerk began on its code. */
  const begun: Partial<Record<RoleName, Party>> = {};

  /** Another code takes the library's address, or none. An address that had no code yet keeps its lines. */
  function setCode(role: RoleName, code: string): Promise<void> {
    const start = (begun[role] ??= terms.parties[role]);
    const isOwn = start.code ? start.code === code : !!start.name;
    const known = addresses.current?.find((party) => party.code === code);
    return setParty(role, isOwn ? { ...start, code } : (known ?? newParty({ code })));
  }

  /** A shipment takes an address from the library, so what is entered here goes there too. */
  async function remember(party: Party): Promise<void> {
    if (party.code.length >= 5 && party.name) await learnAddresses([party]);
  }

  function putAddress(role: RoleName, address: Party): void {
    const before = terms.parties[role];
    const party = { ...address, code: address.code || before.code };
    const put = (one: Party): unknown => Promise.all([setParty(role, one), remember(one)]);
    put(party);
    if (before.name || (before.code && before.code !== party.code))
      messages.say(`"${ROLES[role].caption}" was ${joined([before.code, ...addressLines(before)], ', ')}.`, {
        label: 'Undo',
        run: () => put(before),
      });
  }

  const edited = new Set<RoleName>();

  function leave(role: RoleName): void {
    const wasCodeless = begun[role] && !begun[role].code && begun[role].name;
    delete begun[role];
    if (edited.delete(role) || wasCodeless) void remember(terms.parties[role]);
  }
</script>

{#snippet codeField(role: RoleName)}
  {@const code = codeOf(role)}
  {@const isByLine = code === undefined || (role === 'shipTo' && hasOwnPlaces)}
  <ValueInput
    id="term-{role}"
    field={{ ...PARTY_FIELDS.code, caption: ROLES[role].caption, help: terms.parties[role].name }}
    value={code ?? ''}
    isReadOnly={isByLine}
    isRare={role === 'lpo'}
    findings={isByLine ? [BY_LINE] : undefined}
    suggestions={suggested(addresses.current ?? [], code ?? '', (party) => [party.code, party.name])}
    onvalue={(value) => setCode(role, value)}
    onaddress={(party) => putAddress(role, party)}
    onleave={() => leave(role)}
  />
{/snippet}

<section class="card stack" aria-label="Ship-to and offices">
  <div class="row">
    <h2 class="grow">Ship-to and offices</h2>
    <button
      class="quiet small"
      aria-expanded={showsAddresses}
      onclick={() => (showsAddresses = !showsAddresses)}
    >
      {showsAddresses ? 'Codes only' : 'Addresses'}
    </button>
  </div>
  {#each showsAddresses ? PRINTED : [] as role (role)}
    <fieldset class="fields" aria-label="Address: {ROLES[role].caption}">
      {@render codeField(role)}
      {#each role === 'shipTo' && hasOwnPlaces ? [] : PARTY_KEYS.filter((key) => key !== 'code') as key (key)}
        <ValueInput
          id="term-{role}-{key}"
          field={PARTY_FIELDS[key]}
          label="{PARTY_FIELDS[key].caption} of {ROLES[role].caption}"
          value={terms.parties[role][key]}
          isRare={key === 'country'}
          onvalue={(value) => {
            edited.add(role);
            void setParty(role, { ...terms.parties[role], [key]: value });
          }}
          onaddress={(party) => putAddress(role, party)}
          onleave={() => leave(role)}
        />
      {/each}
    </fieldset>
  {/each}
  <div class="fields">
    {#each OFFICES.filter((role) => !showsAddresses || !PRINTED.includes(role)) as role (role)}
      <fieldset>{@render codeField(role)}</fieldset>
    {/each}
  </div>
</section>

<style>
  fieldset {
    min-width: 0;
    margin: 0;
    padding: 0;
    border: 0;
  }
  fieldset.fields {
    padding-bottom: 12px;
    border-bottom: 1px solid var(--line);
  }
</style>
