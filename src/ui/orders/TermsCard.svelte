<script lang="ts">
  import { withValue } from '../../model/document/paths';
  import { HEADER_FIELDS, newParty, type ContractDocument, type Line } from '../../model/document/record';
  import type { Field } from '../../model/fields/field';
  import { PARTY_FIELDS, ROLES, type RoleName } from '../../model/fields/party';
  import { notice } from '../../model/finding';
  import { TERM_KEYS } from '../../model/library/contracts';
  import { placeOf } from '../../model/library/ordered-lines';
  import { isGoods } from '../../model/shipping/shipment';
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

  const LINE_TERMS = ['inspectionPoint', 'acceptancePoint', 'fob', 'inspectBy'] as const;
  const BY_LINE = "Each line has its own: change it under the line's Ship to.";

  /** What the lines come to, since a line's own value outranks the order's. Nothing when they differ. */
  function shared(valueOf: (line: Line) => string, general: string): string | undefined {
    const [value = general, other] = new Set(
      terms.lines.filter(isGoods).map((line) => valueOf(line) || general),
    );
    return other === undefined ? value : undefined;
  }

  const lineKeyOf = (name: string): (typeof LINE_TERMS)[number] | undefined =>
    LINE_TERMS.find((key) => key === name);
  const followed = (own: ContractDocument, name: string): ContractDocument => {
    const key = lineKeyOf(name);
    return key
      ? { ...own, lines: own.lines.map((line) => (isGoods(line) ? { ...line, [key]: '' } : line)) }
      : own;
  };
  const setTerm = (name: string, value: string): Promise<void> =>
    change((old) => ({ ...old, terms: withValue(followed(old.terms, name), name, value) }));
  const hasOwnPlaces = $derived(terms.lines.some(({ destination }) => destination));

  function officeCode(role: RoleName): string | undefined {
    const { code } = terms.parties[role];
    if (role === 'shipTo') return shared((line) => placeOf(line, terms), code);
    return role === 'inspection' ? shared(({ inspectBy }) => inspectBy, code) : code;
  }

  /** A pay system goes with its office. */
  function setOffice(role: RoleName, code: string): Promise<void> {
    const party = addresses.current?.find((known) => known.code === code) ?? newParty({ code });
    if (role === 'payOffice' && terms.paySystem)
      messages.say('The pay office changed, so the pay system was cleared.');
    return change((old) =>
      withValue(
        {
          ...old,
          terms:
            role === 'payOffice'
              ? { ...old.terms, paySystem: '' }
              : followed(old.terms, role === 'inspection' ? 'inspectBy' : ''),
        },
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
      {@const key = lineKeyOf(name)}
      {@const common = key ? shared((line) => line[key], terms[name]) : terms[name]}
      <ValueInput
        id="term-{name}"
        field={HEADER_FIELDS[name]}
        value={common ?? ''}
        isReadOnly={common === undefined}
        findings={common === undefined ? [notice('', BY_LINE)] : undefined}
        onvalue={(value) => setTerm(name, value)}
      />
    {/each}
    <ValueInput id="term-vsm" field={LABEL_SOURCE} value={terms.vsm} onvalue={(value) => set('vsm', value)} />
  </div>
  <div class="fields">
    {#each OFFICES as role (role)}
      {@const { name } = terms.parties[role]}
      {@const common = officeCode(role)}
      {@const code = common ?? ''}
      {@const isByLine = common === undefined || (role === 'shipTo' && hasOwnPlaces)}
      <ValueInput
        id="term-{role}"
        field={{ ...PARTY_FIELDS.code, caption: ROLES[role].caption, help: name }}
        value={code}
        isReadOnly={isByLine}
        findings={isByLine ? [notice('', BY_LINE)] : undefined}
        suggestions={suggested(addresses.current ?? [], code, (party) => [party.code, party.name])}
        onvalue={(value) => setOffice(role, value)}
      />
    {/each}
  </div>
</section>
