<script lang="ts">
  import { withValue } from '../../model/document/paths';
  import { HEADER_FIELDS, type ContractDocument } from '../../model/document/record';
  import type { Field } from '../../model/fields/field';
  import { takesOrders } from '../../model/identifiers/contract';
  import { TERM_KEYS } from '../../model/library/contracts';
  import { sharedValue, withLinesFollowing } from '../../model/library/ordered-lines';
  import ValueInput from '../parts/ValueInput.svelte';
  import { BY_LINE, type OrderEditor } from './order-editor.svelte';

  const { terms, change }: { terms: ContractDocument; change: OrderEditor['change'] } = $props();

  const COMMON_TERMS = 8;
  /** The `vsm` flag, shown as a choice because blank does not mean no. */
  const LABEL_SOURCE: Field = {
    caption: 'Shipping labels from',
    kind: 'choice',
    choices: { Y: "DLA's VSM", N: 'Dockmark' },
    help: 'While this is blank, Settings decides for a DLA order.',
  };

  let showsAll = $state(false);

  const set = (path: string, value: unknown): Promise<void> =>
    change((old) => withValue(old, `terms.${path}`, value));

  const LINE_TERMS = ['inspectionPoint', 'acceptancePoint', 'fob'] as const;
  /** A contract seldom prints these. */
  const RARE = ['contractType', 'paySystem'];

  const lineKeyOf = (name: string): (typeof LINE_TERMS)[number] | undefined =>
    LINE_TERMS.find((key) => key === name);
  function setTerm(name: string, value: string): Promise<void> {
    const key = lineKeyOf(name);
    return change((old) => ({
      ...old,
      terms: withValue(key ? withLinesFollowing(old.terms, key) : old.terms, name, value),
    }));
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
      {@const common = key ? sharedValue(terms, (line) => line[key], terms[name]) : terms[name]}
      <ValueInput
        id="term-{name}"
        field={HEADER_FIELDS[name]}
        value={common ?? ''}
        isReadOnly={common === undefined}
        findings={common === undefined ? [BY_LINE] : undefined}
        isRare={RARE.includes(name) ||
          TERM_KEYS.indexOf(name) >= COMMON_TERMS ||
          (name === 'order' && !!terms.contract && !takesOrders(terms.contract))}
        onvalue={(value) => setTerm(name, value)}
      />
    {/each}
    <ValueInput
      id="term-vsm"
      isRare
      field={LABEL_SOURCE}
      value={terms.vsm}
      onvalue={(value) => set('vsm', value)}
    />
  </div>
</section>
